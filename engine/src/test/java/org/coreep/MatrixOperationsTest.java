package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.coreep.testing.Algebra.adjoint;
import static org.coreep.testing.Algebra.assertEqual;
import static org.coreep.testing.Algebra.part;
import static org.coreep.testing.Grids.product;
import static org.coreep.testing.Grids.real;
import static org.coreep.testing.Grids.realDiagonal;
import static org.coreep.testing.Grids.row;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.coreep.testing.Algebra;
import org.coreep.testing.Grids;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MatrixOperationsTest {
  private final Engine engine = Engine.shared();
  private final Random random = new Random(8);

  @ParameterizedTest
  @EnumSource(Field.class)
  void multipliesAndRaisesToPowers(Field field) {
    SimpleMatrix a = Grids.gaussian(random, 5, 5, field);
    SimpleMatrix b = Grids.gaussian(random, 5, 2, Field.REAL);
    Matrix square = Grids.toMatrix(a, field);
    assertEqual(Grids.of(engine.product(square, Grids.toMatrix(b, Field.REAL))), product(a, b));
    for (int exponent = 0; exponent < 14; exponent++) {
      assertEqual(Grids.of(engine.power(square, exponent)), Algebra.power(a, exponent));
    }
  }

  @Test
  void aProductKeepsEntriesOfAnySize() {
    assertThat(engine.product(realDiagonal(0x1p900, 0x1p-900), realDiagonal(0x1p-900, 0x1p900)))
        .isEqualTo(realDiagonal(1, 1));
    // Each term overflows, but their sum does not.
    assertThat(engine.product(real(row(0x1p1023, -0x1p1023)), real(row(5), row(4))))
        .isEqualTo(real(row(0x1p1023)));
  }

  @Test
  void aPowerKeepsSmallEntriesAndRefusesAnOverflow() {
    assertThat(engine.power(real(row(1, 1), row(0, 1)), Integer.MAX_VALUE))
        .isEqualTo(real(row(1, Integer.MAX_VALUE), row(0, 1)));
    assertThat(engine.power(real(row(1, 1e200), row(0, 1)), 4))
        .isEqualTo(real(row(1, 4e200), row(0, 1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.power(real(row(1, 1e308), row(0, 1)), 4))
        .withMessageContaining("overflows double precision");
  }

  @ParameterizedTest
  @CsvSource({"REAL, 7, 4, 4", "COMPLEX, 4, 7, 4", "COMPLEX, 6, 6, 2", "REAL, 3, 5, 0"})
  void factorsWithColumnPivoting(Field field, int rows, int columns, int rank) {
    SimpleMatrix a =
        product(
            Grids.gaussian(random, rows, rank, field),
            Grids.gaussian(random, rank, columns, field));
    QrFactors qr = engine.pivotedQr(Grids.toMatrix(a.scale(0x1p600), field));
    SimpleMatrix q = Grids.of(qr.q());
    SimpleMatrix r = Grids.of(qr.r()).scale(0x1p-600);
    int steps = Math.min(rows, columns);
    assertEqual(product(adjoint(q), q), Grids.identity(steps));
    assertThat(qr.columnOrder()).hasSize(columns).doesNotHaveDuplicates();
    for (int j = 0; j < columns; j++) {
      int height = Math.min(j + 1, steps);
      assertEqual(product(q, part(r, 0, j, steps, 1)), part(a, 0, qr.columnOrder()[j], rows, 1));
      assertThat(part(r, height, j, steps - height, 1).normF()).isZero();
    }
    assertThat(
            IntStream.range(0, steps)
                .mapToObj(i -> part(r, i, i, 1, 1).normF())
                .filter(size -> size > Algebra.ZERO))
        .hasSize(rank)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void takesEmptyMatrices() {
    Matrix tall = Matrix.ofRows(new double[2][0]);
    Matrix wide = Matrix.ofColumnMajor(0, 2, Field.REAL, new double[0]);
    assertThat(engine.product(tall, wide)).isEqualTo(realDiagonal(0, 0));
    assertThat(engine.power(engine.product(wide, tall), 3)).hasToString("0x0 real matrix");
    assertThat(engine.pivotedQr(wide).columnOrder()).containsExactly(0, 1);
    assertThat(engine.pivotedQr(tall).q()).isEqualTo(tall);
    assertThat(CoreEp.pseudoinverse(tall).matrix()).isEqualTo(wide);
  }

  @Test
  void namesShapesThatDoNotFit() {
    Matrix wide = real(row(1, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.product(wide, wide))
        .withMessage("a 1x2 matrix cannot multiply a 1x2 one");
    assertThatIllegalArgumentException().isThrownBy(() -> engine.power(wide, 2));
    assertThatIllegalArgumentException().isThrownBy(() -> engine.power(realDiagonal(1), -1));
  }
}
