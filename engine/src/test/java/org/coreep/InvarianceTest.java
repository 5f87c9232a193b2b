package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.testing.Grids.product;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.testing.Case;
import org.coreep.testing.Grids;
import org.coreep.testing.Plan;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded properties: a change of the problem changes the planted answer in a known way. */
class InvarianceTest {
  private static final double LIMIT = 1e-11;

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  private static Case planted(Random random, boolean weighted) {
    return Stream.generate(() -> Plan.random(random, random.nextInt(1, 12), 3, 3))
        .filter(plan -> plan.weighted() == weighted)
        .findFirst()
        .orElseThrow()
        .plant(random.nextLong());
  }

  private static Case changed(Case original, Matrix a, Matrix w, Matrix x) {
    return new Case(a, w, x, original.ranksAW(), original.ranksWA());
  }

  private static Matrix between(SimpleMatrix left, Matrix middle, SimpleMatrix right) {
    return Grids.toMatrix(
        product(left, Grids.of(middle), right.transposeConjugate()), Field.COMPLEX);
  }

  private static Case scaled(Case c, double ofA, double ofW, double ofX) {
    return changed(c, times(c.a(), ofA), times(c.w(), ofW), times(c.x(), ofX));
  }

  private static Matrix times(Matrix matrix, double factor) {
    return Grids.toMatrix(Grids.of(matrix).scale(factor), matrix.field());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void followsUnitaryChangesOfBasis(int seed) {
    Random random = new Random(7919L * seed);
    Case c = planted(random, true);
    SimpleMatrix p = Grids.unitary(random, c.a().rows(), Field.COMPLEX);
    SimpleMatrix q = Grids.unitary(random, c.a().columns(), Field.COMPLEX);
    changed(c, between(p, c.a(), q), between(q, c.w(), p), between(p, c.x(), q))
        .assertSolvedWithin(LIMIT);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void scalesAsTheInverseOfWaw(int seed) {
    Random random = new Random(7919L * seed);
    Case c = planted(random, true);
    double alpha = -Math.pow(10, random.nextDouble(-80, 80));
    double beta = Math.pow(10, random.nextDouble(-40, 40));
    scaled(c, alpha, beta, 1 / (alpha * beta * beta)).assertSolvedWithin(LIMIT);
  }

  @ParameterizedTest
  @CsvSource({
    "1000, -500",
    "-1000, 500",
    "950, 0",
    "-950, 0",
    "0, 480",
    "-700, 700",
    "39, 39",
    "-39, -39"
  })
  void survivesScalesWhosePowersLeaveTheRange(int ofA, int ofW) {
    for (String chain : List.of("A", "W", "AWAWA")) {
      Case c = Plan.weighted(Field.COMPLEX, 6, 3, chain).plant(5);
      scaled(c, Math.scalb(1.0, ofA), Math.scalb(1.0, ofW), Math.scalb(1.0, -ofA - 2 * ofW))
          .assertSolvedWithin(LIMIT);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void takesTheIdentityForNoWeight(int seed) {
    Case c = planted(new Random(7919L * seed), false);
    c.assertSolvedWithin(LIMIT);
    changed(c, c.a(), Grids.toMatrix(Grids.identity(c.a().rows()), Field.REAL), c.x())
        .assertSolvedWithin(LIMIT);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void repeatsItselfAndLeavesItsInputAlone(int seed) {
    Case c = planted(new Random(7919L * seed), true);
    double[] a = c.a().toColumnMajor();
    double[] w = c.w().toColumnMajor();
    Inverse first = c.solve();
    Inverse second = c.solve();
    assertThat(second.matrix()).isEqualTo(first.matrix());
    assertThat(second.report().errorEstimate()).isEqualTo(first.report().errorEstimate());
    assertThat(c.a().toColumnMajor()).isEqualTo(a);
    assertThat(c.w().toColumnMajor()).isEqualTo(w);
  }
}
