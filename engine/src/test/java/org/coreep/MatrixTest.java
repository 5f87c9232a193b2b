package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

class MatrixTest {
  private static final double[][] REAL = {{1, 2, 3}, {4, 5, 6}};
  private static final double[][] IMAGINARY = {{-1, -2, -3}, {-4, -5, -6}};

  @Test
  void laysEntriesOutByColumns() {
    assertThat(Matrix.ofRows(REAL).toColumnMajor()).containsExactly(1, 4, 2, 5, 3, 6);
    assertThat(Matrix.ofRows(REAL, IMAGINARY))
        .isEqualTo(
            Matrix.ofColumnMajor(
                2, 3, Field.COMPLEX, new double[] {1, -1, 4, -4, 2, -2, 5, -5, 3, -3, 6, -6}));
  }

  @Test
  void givesItsParts() {
    Matrix complex = Matrix.ofRows(REAL, IMAGINARY);
    assertThat(complex.realPart().toRows()).isDeepEqualTo(REAL);
    assertThat(complex.imaginaryPart().toRows()).isDeepEqualTo(IMAGINARY);
    assertThat(complex.imaginary(1, 2)).isEqualTo(-6);
    assertThat(Matrix.ofRows(REAL).imaginaryPart().toRows()).isDeepEqualTo(new double[2][3]);
    assertThatIllegalStateException().isThrownBy(complex::toRows).withMessageContaining("realPart");
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    double[] entries = {1, 2};
    Matrix matrix = Matrix.ofColumnMajor(1, 2, Field.REAL, entries);
    entries[0] = 9;
    matrix.toColumnMajor()[1] = 9;
    assertThat(matrix.toColumnMajor()).containsExactly(1, 2);
  }

  @Test
  void refusesAnIndexThatWouldWrapIntoTheNextColumn() {
    assertThatExceptionOfType(IndexOutOfBoundsException.class)
        .isThrownBy(() -> Matrix.ofRows(REAL).real(2, 0));
  }

  @Test
  void refusesArraysThatMakeNoMatrix() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.ofRows(new double[][] {{1, 2}, {3}}))
        .withMessageContaining("row 1 has 1 entries");
    assertThatIllegalArgumentException().isThrownBy(() -> Matrix.ofRows(REAL, new double[3][3]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.ofRows(REAL, new double[2][2]))
        .withMessageContaining("row 0 of the imaginary parts");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.ofColumnMajor(2, 2, Field.COMPLEX, new double[4]))
        .withMessageContaining("needs 8 doubles");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.ofColumnMajor(-1, -1, Field.REAL, new double[1]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Matrix.ofColumnMajor(65536, 65536, Field.REAL, new double[0]))
        .withMessageContaining("too large");
  }
}
