package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.coreep.testing.Grids.real;
import static org.coreep.testing.Grids.row;

import java.util.List;
import org.coreep.testing.Case;
import org.coreep.testing.Exact;
import org.coreep.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Degenerate shapes are ordinary, and mistakes are named. */
class InputTest {
  private static Matrix zeros(int rows, int columns, Field field) {
    return Grids.toMatrix(Grids.zeros(rows, columns), field);
  }

  private static List<Integer> fallingToZero(int size) {
    return size == 0 ? List.of(0) : List.of(size, 0);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 3", "3, 0", "1, 1", "2, 3", "3, 3"})
  void takesEmptyAndZeroMatrices(int m, int n) {
    for (Field field : Field.values()) {
      Matrix a = zeros(m, n, field);
      new Case(a, zeros(n, m, field), a, fallingToZero(m), fallingToZero(n))
          .assertSolvedWithin(Double.MIN_VALUE);
      Matrix square = zeros(m, m, field);
      new Case(square, null, square, fallingToZero(m), fallingToZero(m))
          .assertSolvedWithin(Double.MIN_VALUE);
    }
  }

  @Test
  void takesAZeroWeightOrAZeroMatrix() {
    Matrix a = real(row(1, 2, 3), row(4, 5, 6));
    Exact.solve(a, zeros(3, 2, Field.REAL)).assertSolvedWithin(Double.MIN_VALUE);
    Exact.solve(zeros(3, 2, Field.REAL), a).assertSolvedWithin(Double.MIN_VALUE);
  }

  @Test
  void promotesMixedInput() {
    Matrix real = real(row(1, 2, 0), row(0, 1, 1));
    Matrix complex =
        Matrix.ofRows(
            new double[][] {{0, 1}, {2, 0}, {1, 0}}, new double[][] {{1, 0}, {0, 0}, {0, -1}});
    Exact.solve(real, complex).assertSolvedWithin(1e-14);
    Exact.solve(complex, real).assertSolvedWithin(1e-14);
  }

  @Test
  void namesShapesThatDoNotFit() {
    Matrix a = zeros(2, 3, Field.REAL);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoreEp.inverse(a))
        .withMessageContainingAll("2x3", "3x2 weight");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoreEp.structure(a, a))
        .withMessageContaining("transposing");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoreEp.inverse(a, zeros(3, 4, Field.REAL)))
        .withMessage("A is 2x3, so W must be 3x2, but it is 3x4");
  }

  /** LAPACK's SVD never returns from a matrix with an infinity. */
  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void namesAnEntryThatIsNotFinite(double bad) {
    double[][] good = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}};
    double[][] spoilt = {{1, 2, 3}, {4, 5, bad}, {7, 8, 9}};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoreEp.inverse(Matrix.ofRows(spoilt)))
        .withMessageStartingWith("A[1][2] is " + bad);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CoreEp.structure(Matrix.ofRows(good), Matrix.ofRows(good, spoilt)))
        .withMessageStartingWith("W[1][2] is " + bad);
  }

  @Test
  void refusesOptionsOutOfRange() {
    for (double bad : new double[] {-1e-9, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> Options.defaults().withMaxError(bad));
      assertThatIllegalArgumentException().isThrownBy(() -> Options.defaults().withTolerance(bad));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Options.defaults().withTolerance(1));
  }

  @Test
  void keepsOneOptionWhileSettingAnother() {
    Options options = Options.defaults().withMaxError(0.5).withTolerance(1e-9);
    assertThat(options).isEqualTo(Options.defaults().withTolerance(1e-9).withMaxError(0.5));
    assertThat(options.maxError()).isEqualTo(0.5);
    assertThat(options.tolerance()).hasValue(1e-9);
    assertThat(Options.defaults().maxError()).isEqualTo(1e-3);
    assertThat(Options.defaults().tolerance()).isEmpty();
  }
}
