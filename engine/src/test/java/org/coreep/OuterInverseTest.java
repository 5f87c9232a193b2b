package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.coreep.testing.Grids.real;
import static org.coreep.testing.Grids.realDiagonal;
import static org.coreep.testing.Grids.row;

import java.util.Random;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Honesty;
import org.coreep.testing.Plan;
import org.coreep.testing.Planted;
import org.junit.jupiter.api.Test;

/** Existence, estimates and edge cases. The definitions are tested with the paper's results. */
class OuterInverseTest {
  private static final Matrix FIRST = real(row(1), row(0));
  private static final Matrix SECOND = real(row(0), row(1));
  private static final Problem SWAP = Problem.of(real(row(0, 1), row(1, 0)));

  private final Engine engine = Engine.shared();

  @Test
  void doesNotExistIfTheRangeIsMappedIntoTheNullSpace() {
    assertThatExceptionOfType(NoSuchInverseException.class)
        .isThrownBy(() -> engine.outerInverse(SWAP, FIRST, SECOND))
        .withMessageStartingWith("the outer inverse does not exist")
        .withMessageContaining("maps 1 of the 1 dimensions");
    assertThatExceptionOfType(NoSuchInverseException.class)
        .isThrownBy(() -> engine.inverseAlong(SWAP, realDiagonal(1, 0)))
        .withMessageStartingWith("the inverse along D does not exist");
    assertThat(Honesty.error(engine.outerInverse(SWAP, FIRST, FIRST), real(row(0, 1), row(0, 0))))
        .isLessThan(1e-15);
  }

  @Test
  void doesNotExistIfTheDimensionsDiffer() {
    assertThatExceptionOfType(NoSuchInverseException.class)
        .isThrownBy(() -> engine.bcInverse(SWAP, realDiagonal(1, 1), realDiagonal(1, 0)))
        .withMessageStartingWith("the (B,C)-inverse does not exist")
        .withMessageContaining("dimension 2");
  }

  /** V* A U is then rounding noise, which must not be inverted. */
  @Test
  void doesNotExistAlongANilpotentPart() {
    Planted planted = Plan.unweighted(Field.COMPLEX, 3, 3, 1).build(1);
    Problem problem = planted.asCase().problem();
    Matrix everything = Grids.toMatrix(Grids.identity(4), Field.REAL);
    assertThatExceptionOfType(NoSuchInverseException.class)
        .isThrownBy(() -> engine.inverseAlong(problem, everything))
        .withMessageContaining("maps 1 of the 4 dimensions");
  }

  @Test
  void takesTrivialSpacesAndAnyScale() {
    Matrix zero = realDiagonal(0, 0);
    assertThat(Honesty.error(engine.inverseAlong(SWAP, zero), zero)).isZero();
    Matrix none = Matrix.ofRows(new double[2][0]);
    assertThat(Honesty.error(engine.outerInverse(SWAP, none, realDiagonal(1, 1)), zero)).isZero();
    Inverse whole =
        engine.outerInverse(
            Problem.of(realDiagonal(2e-300, 4e-300)), realDiagonal(1e300, 1e300), none);
    assertThat(Honesty.error(whole, realDiagonal(5e299, 2.5e299))).isLessThan(1e-15);
  }

  @Test
  void flagsASpaceWhoseDimensionDependsOnUnits() {
    assertThatExceptionOfType(DoubtfulResultException.class)
        .isThrownBy(
            () -> engine.inverseAlong(Problem.of(realDiagonal(1, 1)), realDiagonal(1, 1e-20)))
        .withMessageContaining("units");
  }

  /** Along the orthogonal projector onto R(A^k), it is the core-EP inverse. */
  @Test
  void estimatesItsErrorWhenIllConditioned() {
    Random random = new Random(7);
    for (int seed = 0; seed < 40; seed++) {
      Field field = seed % 2 == 0 ? Field.REAL : Field.COMPLEX;
      Planted planted =
          Plan.unweighted(field, 5, Math.pow(10, random.nextDouble(9)), 3, 1).build(seed);
      Case known = planted.asCase();
      Inverse x = engine.inverseAlong(known.problem(), planted.rangeProjector());
      assertThat(Honesty.error(x, known.x())).isLessThan(1e-13 * planted.plan().condition());
    }
  }

  @Test
  void namesShapesAndOptionsThatDoNotFit() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.outerInverse(SWAP, real(row(1, 0)), SECOND))
        .withMessage("A is 2x2, so the range must have 2 rows, but it is 1x2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.inverseAlong(SWAP, FIRST))
        .withMessageStartingWith("A is 2x2, so D must be 2x2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.bcInverse(SWAP, FIRST, FIRST))
        .withMessage("A is 2x2, so C must have 2 columns, but it is 2x1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.inverseAlong(Problem.of(FIRST, real(row(1, 0))), FIRST))
        .withMessageContaining("takes no weight");
  }
}
