package org.coreep.internal.staircase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.testing.Grids.row;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Scalar;
import org.coreep.internal.lapack.Supervisor;
import org.coreep.internal.memory.Budget;
import org.coreep.testing.Case;
import org.coreep.testing.Exact;
import org.coreep.testing.Grids;
import org.coreep.testing.Plan;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fast route takes ordinary input, agrees with the staircase, and gives up when it must. */
class RoutesTest {
  private static final OptionalDouble FROM_DATA = OptionalDouble.empty();

  private static Operand load(Scope scope, Matrix matrix) {
    double[] entries = matrix.toColumnMajor();
    Dense dense = scope.allocate(matrix.rows(), matrix.columns());
    dense.copyFrom(entries);
    return Operand.of(scope, dense);
  }

  private static <T> T run(Matrix a, Matrix w, BiFunction<Scope, Pair, T> route) {
    return Scope.run(
        Budget.unlimited(),
        Scalar.valueOf(a.field().name()),
        Supervisor.NONE,
        scope -> route.apply(scope, new Pair(load(scope, a), w == null ? null : load(scope, w))));
  }

  private record Answer(Matrix x, List<Integer> ranksAW, List<Integer> ranksWA, double estimate) {
    static Answer of(Scope scope, Analysis analysis) {
      return new Answer(
          Grids.toMatrix(analysis.core().coreEp().matrix(scope)),
          analysis.ranks().ofAW(),
          analysis.ranks().ofWA(),
          analysis.trust().errorEstimate());
    }
  }

  private static Optional<Answer> fast(Matrix a, Matrix w) {
    return run(
        a,
        w,
        (scope, pair) ->
            FullRank.analyze(scope, pair, FROM_DATA).map(found -> Answer.of(scope, found)));
  }

  private static Optional<Answer> byComplements(Matrix a, Matrix w) {
    return run(
        a,
        w,
        (scope, pair) ->
            Complements.analyze(scope, pair, FROM_DATA).map(found -> Answer.of(scope, found)));
  }

  private static Optional<Answer> byShortProduct(Matrix a, Matrix w) {
    return run(
        a,
        w,
        (scope, pair) ->
            ShortProduct.ifNonsingular(scope, pair)
                .flatMap(product -> product.inverse(FROM_DATA))
                .map(
                    x ->
                        new Answer(
                            Grids.toMatrix(x.value().matrix()),
                            x.ranks().ofAW(),
                            x.ranks().ofWA(),
                            x.trust().errorEstimate())));
  }

  private static void assertAgree(Answer fast, Answer plain) {
    assertThat(fast.ranksAW()).isEqualTo(plain.ranksAW());
    assertThat(fast.ranksWA()).isEqualTo(plain.ranksWA());
    assertThat(Grids.error(fast.x(), plain.x())).isLessThanOrEqualTo(fast.estimate());
    assertThat(fast.estimate()).isBetween(plain.estimate() / 30, plain.estimate() * 30);
  }

  private static Answer plain(Matrix a, Matrix w) {
    return run(a, w, (scope, pair) -> Answer.of(scope, Staircase.analyze(scope, pair, FROM_DATA)));
  }

  private static Matrix uniform(Random random, int rows, int columns, Field field) {
    long length = (long) rows * columns * (field == Field.REAL ? 1 : 2);
    return Matrix.ofColumnMajor(rows, columns, field, random.doubles(length).toArray());
  }

  /** The input of Gao, Chen and Patrício's Table 4, whose powers lose every digit. */
  @ParameterizedTest
  @CsvSource({
    "100, 200, REAL",
    "200, 100, REAL",
    "90, 90, REAL",
    "30, 70, COMPLEX",
    "70, 30, COMPLEX",
    "1, 9, REAL",
    "9, 1, COMPLEX"
  })
  void takesUniformInputAndAgreesWithTheStaircase(int m, int n, Field field) {
    Random random = new Random(m);
    Matrix a = uniform(random, m, n, field);
    Matrix w = uniform(random, n, m, field);
    Answer fast = fast(a, w).orElseThrow();
    Answer plain = plain(a, w);
    assertThat(fast.ranksAW())
        .isEqualTo(plain.ranksAW())
        .isEqualTo(m > n ? List.of(m, n) : List.of(m));
    assertThat(fast.ranksWA())
        .isEqualTo(plain.ranksWA())
        .isEqualTo(n > m ? List.of(n, m) : List.of(n));
    assertThat(Grids.error(fast.x(), plain.x())).isLessThan(fast.estimate());
    assertThat(fast.estimate() / plain.estimate())
        .as("first order against twins")
        .isBetween(0.1, 30.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AW", "WA", "AWA", "WAW"})
  void leavesASingularProductToTheStaircase(String chain) {
    Case planted = Plan.weighted(Field.REAL, 20, 3, chain).plant(1);
    assertThat(fast(planted.a(), planted.w())).isEmpty();
  }

  /** Wilkinson's matrix is well conditioned, but its LU factors grow by 2^n. */
  @Test
  void noticesPivotGrowth() {
    int n = 60;
    Random random = new Random(1);
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(rows[i], 0, i, -1);
      rows[i][i] = 1;
      rows[i][n - 1] = random.nextDouble(0.5, 1);
    }
    Matrix a = Matrix.ofRows(rows);
    assertThat(fast(a, null)).isEmpty();
    Exact.solve(a, null).assertSolvedWithin(1e-13);
  }

  /** The common mean of the entries must not cost the digits that forming W*W or WA would. */
  @ParameterizedTest
  @CsvSource({
    "60, 150, REAL",
    "150, 60, REAL",
    "30, 70, COMPLEX",
    "70, 30, COMPLEX",
    "1, 9, REAL",
    "9, 1, COMPLEX"
  })
  void theShortProductIsAsAccurateAsTheStaircase(int m, int n, Field field) {
    Random random = new Random(m);
    Matrix a = uniform(random, m, n, field);
    Matrix w = uniform(random, n, m, field);
    Answer fast = byShortProduct(a, w).orElseThrow();
    Answer plain = plain(a, w);
    assertAgree(fast, plain);
    assertThat(Grids.error(fast.x(), plain.x())).isLessThan(plain.estimate() / 10);
  }

  @Test
  void theShortProductGivesUpWhereItWouldLoseDigits() {
    Random random = new Random(1);
    SimpleMatrix q = Grids.unitary(random, 30, Field.REAL).extractMatrix(0, 30, 0, 4);
    SimpleMatrix rotation = Grids.unitary(random, 4, Field.REAL);
    Matrix w =
        Grids.toMatrix(Grids.product(q, Grids.diagonal(1, 1, 1, 1e-4), rotation), Field.REAL);
    Matrix a = Grids.toMatrix(q.transposeConjugate(), Field.REAL);
    assertThat(byShortProduct(a, w)).isEmpty();
    Exact.solve(a, w).assertSolvedWithin(1e-10);
  }

  static Stream<Plan> singularPlans() {
    return Stream.of(Field.values())
        .flatMap(
            field ->
                Stream.of(
                    Plan.unweighted(field, 40, 10, 1, 1, 1),
                    Plan.unweighted(field, 30, 2, 9, 4, 4, 1),
                    Plan.unweighted(field, 0, 1, 5, 2),
                    Plan.weighted(field, 20, 3, "AWAWA", "AWA", "A"),
                    Plan.weighted(field, 20, 3, "WAWAW", "WA", "W", "W"),
                    Plan.weighted(field, 12, 30, "AW"),
                    Plan.weighted(field, 12, 30, "WA")));
  }

  @ParameterizedTest
  @MethodSource("singularPlans")
  void theComplementsAgreeWithTheStaircaseAndWithWhatWasPlanted(Plan plan) {
    for (int seed = 0; seed < 3; seed++) {
      Case planted = plan.plant(seed);
      Answer fast = byComplements(planted.a(), planted.w()).orElseThrow();
      assertAgree(fast, plain(planted.a(), planted.w()));
      assertThat(List.of(fast.ranksAW(), fast.ranksWA()))
          .containsExactly(planted.ranksAW(), planted.ranksWA());
      assertThat(Grids.error(fast.x(), planted.x())).isLessThanOrEqualTo(fast.estimate());
    }
  }

  /** The first column is zero, so elimination in the given order stops at once. */
  @Test
  void theComplementsPivotWhereTheColumnsComeInABadOrder() {
    Matrix a = Grids.real(row(0, 2, 0, 1), row(0, 0, 0, 3), row(0, 1, 5, 0), row(0, 0, 0, 0));
    Case exact = Exact.solve(a, null);
    Answer fast = byComplements(a, null).orElseThrow();
    assertThat(fast.ranksAW()).isEqualTo(exact.ranksAW());
    assertThat(Grids.error(fast.x(), exact.x())).isLessThan(1e-14);
  }

  @Test
  void theComplementsLeaveSmallRealValuesAndOddUnitsToTheStaircase() {
    Random random = new Random(2);
    SimpleMatrix q = Grids.unitary(random, 4, Field.REAL);
    SimpleMatrix nearlyRankTwo =
        Grids.product(q, Grids.diagonal(1, 0.5, 1e-12, 0), q.transposeConjugate());
    assertThat(byComplements(Grids.toMatrix(nearlyRankTwo, Field.REAL), null)).isEmpty();
    assertThat(byComplements(Grids.realDiagonal(3, 2, 0), null)).isPresent();
    assertThat(byComplements(Grids.realDiagonal(3, 2e-25, 0), null)).isEmpty();
  }

  /** Kahan's matrix is singular to working precision, though no pivot of its QR is small. */
  @Test
  void isNotFooledByPivotsThatHideASingularValue() {
    int n = 120;
    double[][] rows = new double[n + 1][n + 1];
    for (int i = 0; i < n; i++) {
      double scale = Math.pow(0.96, i);
      Arrays.fill(rows[i], i, n, -0.28 * scale);
      rows[i][i] = scale * (1 + 1e-9 * (n - i));
    }
    assertThat(byComplements(Matrix.ofRows(rows), null)).isEmpty();
  }
}
