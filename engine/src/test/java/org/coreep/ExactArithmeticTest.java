package org.coreep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.testing.Grids.real;
import static org.coreep.testing.Grids.row;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.testing.Case;
import org.coreep.testing.Exact;
import org.coreep.testing.Grids;
import org.coreep.testing.Honesty;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Integer problems, against rational arithmetic and against closed forms. */
class ExactArithmeticTest {
  static Stream<Arguments> closedForms() {
    return Stream.of(
        arguments(real(row(4)), null, real(row(0.25))),
        arguments(real(row(2, 1), row(1, 1)), null, real(row(1, -1), row(-1, 2))),
        // Idempotent, so X is the orthogonal projector on its range. The Drazin inverse is A
        // itself.
        arguments(real(row(1, 1), row(0, 0)), null, real(row(1, 0), row(0, 0))),
        arguments(
            real(row(2, 1, 1), row(0, 0, 1), row(0, 0, 0)),
            null,
            real(row(0.5, 0, 0), row(0, 0, 0), row(0, 0, 0))),
        arguments(
            real(row(-1, 1, 0), row(1, -1, 1), row(4, -4, 2)),
            null,
            Matrix.ofRows(new double[3][3])),
        // AW = 5, so X = W† / 5.
        arguments(
            real(row(3, 1, 2)), real(row(1), row(2), row(0)), real(row(1 / 25.0, 2 / 25.0, 0))),
        // WA = 5, so X = A / 25.
        arguments(
            real(row(3), row(1), row(2)),
            real(row(1, 2, 0)),
            real(row(3 / 25.0), row(1 / 25.0), row(2 / 25.0))),
        arguments(real(row(3, 1, 2)), real(row(1), row(-1), row(-1)), real(row(0, 0, 0))),
        // X = 1 / (i · 2 · i).
        arguments(real(row(2)), complex(0, 1), complex(-0.5, 0)),
        arguments(complex(0, 2), real(row(1)), complex(0, -0.5)));
  }

  private static Matrix complex(double real, double imaginary) {
    return Matrix.ofRows(new double[][] {{real}}, new double[][] {{imaginary}});
  }

  @ParameterizedTest
  @MethodSource("closedForms")
  void matchesClosedForms(Matrix a, Matrix w, Matrix x) {
    Case exact = Exact.solve(a, w);
    assertThat(Grids.error(exact.x(), x)).as("the rational reference").isZero();
    exact.assertSolvedWithin(20 * Grids.EPS);
  }

  static Stream<Arguments> shapes() {
    List<Arguments> shapes = new ArrayList<>();
    for (Field field : Field.values()) {
      for (int seed = 0; seed < 6; seed++) {
        for (int[] shape : new int[][] {{2, 2}, {2, 5}, {5, 2}, {6, 6}, {7, 10}, {10, 7}}) {
          shapes.add(arguments(field, shape[0], shape[1], seed));
        }
      }
    }
    return shapes.stream();
  }

  @ParameterizedTest
  @MethodSource("shapes")
  void matchesRationalArithmetic(Field field, int m, int n, int seed) {
    Random random = new Random(7919L * seed + 31L * m + n);
    SimpleMatrix[] left = unimodular(random, m);
    SimpleMatrix[] right = unimodular(random, n);
    Matrix a = Grids.toMatrix(Grids.product(left[0], sparse(random, m, n, field), right[1]), field);
    Matrix w = Grids.toMatrix(Grids.product(right[0], sparse(random, n, m, field), left[1]), field);
    Matrix square =
        Grids.toMatrix(Grids.product(left[0], sparse(random, m, m, field), left[1]), field);
    Exact.solve(a, w).assertSolvedWithin(1e-10);
    Exact.solve(square, null).assertSolvedWithin(1e-10);
    if (seed < 2) {
      assertKind(Problem.of(a, w), Kind.DRAZIN, Exact.drazin(a, w));
      assertKind(Problem.of(square), Kind.DRAZIN, Exact.drazin(square, null));
      assertKind(Problem.of(a), Kind.PINV, Exact.pseudoinverse(a));
    }
  }

  private static void assertKind(Problem problem, Kind kind, Matrix truth) {
    Inverse x = Engine.shared().inverse(problem.withKind(kind));
    assertThat(Honesty.error(x, truth)).isLessThan(1e-10);
  }

  /** (AW)⁻² is far larger than (AW)⁻² A here, so the errors of an explicit one would not cancel. */
  @Test
  void findsTheDrazinInverseOfAWidePairWithNearlyParallelRows() {
    Matrix a =
        real(
            row(89, -201, 112, -145, 99, 0, 89, 56, 23, 33, 112, -89),
            row(151, -341, 190, -246, 168, 0, 151, 95, 39, 56, 190, -151));
    Matrix w =
        real(
            row(151, -89),
            row(0, 0),
            row(0, 0),
            row(56, -33),
            row(-95, 56),
            row(-39, 23),
            row(0, 0),
            row(-190, 112),
            row(0, 0),
            row(0, 0),
            row(-95, 56),
            row(151, -89));
    Inverse x = Engine.shared().inverse(Problem.of(a, w).withKind(Kind.DRAZIN));
    assertThat(Honesty.error(x, Exact.drazin(a, w))).isLessThan(x.report().errorEstimate() / 10);
  }

  /** Rates from 1 down to 1e-9 make a chain nearly fall apart, and its rows sum to exactly 0. */
  @Test
  void findsTheGroupInversesOfStiffMarkovChains() {
    Random random = new Random(9);
    for (int chain = 0; chain < 30; chain++) {
      int states = random.nextInt(2, 7);
      double[][] rates = new double[states][states];
      for (int i = 0; i < states; i++) {
        for (int move = 0; move < 2; move++) {
          double rate = Math.scalb(1.0, -random.nextInt(30));
          rates[i][random.nextInt(states)] += rate;
          rates[i][i] -= rate;
        }
      }
      Matrix generator = Matrix.ofRows(rates);
      Inverse x = CoreEp.inverse(generator, Options.defaults().withKind(Kind.GROUP));
      Honesty.error(x, Exact.drazin(generator, null));
    }
  }

  @Test
  void findsAnIndexOfForty() {
    double[][] shift = new double[40][40];
    IntStream.range(0, 39).forEach(i -> shift[i][i + 1] = 1);
    List<Integer> ranks = IntStream.rangeClosed(0, 40).mapToObj(power -> 40 - power).toList();
    new Case(Matrix.ofRows(shift), null, Matrix.ofRows(new double[40][40]), ranks, ranks)
        .assertSolvedWithin(Double.MIN_VALUE);
  }

  /** One entry a column: the matrix of a random map, whose trees give a high index. */
  private static SimpleMatrix sparse(Random random, int rows, int columns, Field field) {
    SimpleMatrix map = Grids.zeros(rows, columns);
    for (int j = 0; j < columns; j++) {
      int real = random.nextInt(1, 3) * (random.nextBoolean() ? 1 : -1);
      map.set(random.nextInt(rows), j, real, field == Field.REAL ? 0 : random.nextInt(-1, 2));
    }
    return map;
  }

  /** An integer matrix and its integer inverse. */
  private static SimpleMatrix[] unimodular(Random random, int size) {
    SimpleMatrix matrix = Grids.identity(size);
    SimpleMatrix inverse = Grids.identity(size);
    for (int i = 0; i < size; i++) {
      int j = (i + random.nextInt(1, size)) % size;
      SimpleMatrix shear = Grids.identity(size);
      shear.set(i, j, 1, 0);
      matrix = shear.mult(matrix);
      shear.set(i, j, -1, 0);
      inverse = inverse.mult(shear);
    }
    return new SimpleMatrix[] {matrix, inverse};
  }
}
