package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.coreep.testing.Algebra.assertEqual;
import static org.coreep.testing.Grids.product;
import static org.coreep.testing.Grids.real;
import static org.coreep.testing.Grids.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.coreep.testing.Algebra;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Honesty;
import org.coreep.testing.Plan;
import org.coreep.testing.Planted;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SolveTest {
  private final Engine engine = Engine.shared();
  private final Random random = new Random(5);

  @ParameterizedTest
  @CsvSource({"REAL, REAL", "REAL, COMPLEX", "COMPLEX, REAL", "COMPLEX, COMPLEX"})
  void givesTheLeastSquaresSolutionWithinTheRange(Field ofPair, Field ofB) {
    Planted planted = Plan.weighted(ofPair, 4, 3, "AWA", "A").build(1);
    Case known = planted.asCase();
    SimpleMatrix b = Grids.gaussian(random, known.a().columns(), 3, ofB);
    SimpleMatrix w = Grids.of(known.w());
    SimpleMatrix restricted =
        product(w, Grids.of(known.a()), w, Grids.of(planted.rangeProjector()));
    Answer x = engine.solve(known.problem(), Grids.toMatrix(b, ofB));
    assertEqual(Grids.of(x.matrix()), product(Algebra.pinv(restricted), b));
    Field field = ofPair == Field.REAL ? ofB : ofPair;
    try (NativeMatrix sides = engine.copyOf(Grids.toMatrix(b, ofB));
        NativeMatrix target = engine.allocate(known.a().rows(), 3, field)) {
      assertThat(engine.solve(known.problem(), sides, target).matrix()).isSameAs(target);
      assertThat(target.toHeap()).isEqualTo(x.matrix());
    }
  }

  @Test
  void neverFormsTheInverse() {
    Case known = Plan.unweighted(Field.REAL, 4, 3, 2).plant(1);
    List<String> steps = new ArrayList<>();
    Problem problem =
        known.problem(Options.defaults().withListener(p -> steps.add(p.description())));
    engine.solve(problem, known.a());
    assertThat(steps).isNotEmpty().doesNotContain("forming the inverse");
    engine.inverse(problem);
    assertThat(steps).contains("forming the inverse");
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void takesNoColumnsZeroColumnsAndAnyScale(Kind kind) {
    Problem tiny = Problem.of(Grids.realDiagonal(2e-310, 0)).withKind(kind);
    for (int columns : new int[] {0, 2}) {
      Matrix zero = Matrix.ofRows(new double[2][columns]);
      assertThat(Honesty.error(engine.solve(tiny, zero), zero)).isZero();
    }
    // X itself would overflow.
    Answer x = engine.solve(tiny, real(row(1e-300), row(1e-300)));
    assertThat(Honesty.error(x, real(row(1e-300 / 2e-310), row(0)))).isLessThan(1e-15);
  }

  /** X b is then nothing but rounding, although X is accurate. */
  @Test
  void flagsARightHandSideInTheNullSpace() {
    Planted planted = Plan.unweighted(Field.REAL, 4, 3, 1).build(1);
    assertThatExceptionOfType(DoubtfulResultException.class)
        .isThrownBy(() -> engine.solve(planted.asCase().problem(), planted.nullSpace()))
        .withMessageContaining("nearly annihilates the right-hand side");
  }

  @Test
  void namesWhatIsWrongWithItsInput() {
    Problem problem = Problem.of(Grids.realDiagonal(1, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.solve(problem, real(row(1, 2))))
        .withMessageContaining("must have 2 rows, but it is 1x2 and may need transposing");
    Matrix complex = Matrix.ofRows(new double[2][1], new double[][] {{0}, {Double.NaN}});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.solve(problem, complex))
        .withMessageStartingWith("B[1][0] is NaN");
    Problem byFormula = problem.withOptions(Options.defaults().withMethod(Method.QR));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.solve(byFormula, real(row(1), row(2))))
        .withMessage("solve uses only the default method, not qr");
  }
}
