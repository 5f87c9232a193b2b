package org.coreep.internal.staircase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiFunction;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast path takes ordinary input, agrees with the staircase, and gives up when it must. */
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
}
