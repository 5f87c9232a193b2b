package org.coreep.internal.staircase;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.lapack.Dense;

/**
 * Finds the units in which the nonzero entries are closest to one size, by least squares on their
 * exponents (the criterion of Curtis and Reid). The result does not depend on the units given, even
 * for triangular and reducible matrices.
 *
 * <p>Each coordinate has an unknown p, and each matrix an unknown level. Entry (i, j) asks that
 * exponent + p[row i] − p[column j] + level = 0.
 */
final class Balance {
  private static final int MOST_STEPS = 200;
  private static final double SETTLED = 1e-4;

  /** A matrix, and where the unknowns of its rows, columns and level are. */
  private record Term(Dense matrix, int firstRow, int firstColumn, int level) {}

  /** Takes the three unknowns of one nonzero entry, and its magnitude. */
  private interface Equation {
    void accept(int row, int column, int level, double magnitude);
  }

  private final List<Term> terms;
  private final int unknowns;

  private Balance(int coordinates, Term... terms) {
    this.terms = List.of(terms);
    this.unknowns = coordinates + terms.length;
  }

  /** Scales rows and columns independently, which keeps the rank of A. */
  static Scaling alone(Dense a) {
    int coordinates = a.rows() + a.columns();
    return new Balance(coordinates, new Term(a, 0, a.rows(), coordinates)).scalings().get(0);
  }

  /** D A E⁻¹ and E W D⁻¹, or D A D⁻¹ without a weight, which keep the ranks of all products. */
  static List<Scaling> together(Pair pair) {
    int m = pair.rows();
    int both = m + pair.columns();
    Dense a = pair.a().given();
    Operand w = pair.w();
    return w == null
        ? new Balance(m, new Term(a, 0, 0, m)).scalings()
        : new Balance(both, new Term(a, 0, m, both), new Term(w.given(), m, 0, both + 1))
            .scalings();
  }

  private List<Scaling> scalings() {
    double[] p = solve();
    return terms.stream()
        .map(
            t ->
                new Scaling(
                    t.matrix(),
                    rounded(p, t.firstRow(), t.matrix().rows(), 1),
                    rounded(p, t.firstColumn(), t.matrix().columns(), -1)))
        .toList();
  }

  private static int[] rounded(double[] p, int from, int count, int sign) {
    return Arrays.stream(p, from, from + count).mapToInt(x -> sign * (int) Math.rint(x)).toArray();
  }

  /** Conjugate gradients on the normal equations, scaled by their diagonal. */
  private double[] solve() {
    double[] entries = new double[unknowns];
    double[] x = new double[unknowns];
    forEachEntry(
        (row, column, level, magnitude) -> {
          entries[row]++;
          entries[column]++;
          entries[level]++;
          x[level] -= Entrywise.exponent(magnitude);
        });
    // Starting from each matrix's mean level leaves uniform entries unscaled.
    Arrays.setAll(entries, i -> Math.max(1, entries[i]));
    Arrays.setAll(x, i -> x[i] / entries[i]);

    double[] gradient = gradient(x, true);
    double[] direction = new double[unknowns];
    double previous = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MOST_STEPS; step++) {
      double size =
          IntStream.range(0, unknowns)
              .mapToDouble(i -> gradient[i] * gradient[i] / entries[i])
              .sum();
      if (size < SETTLED) {
        break;
      }
      double kept = size / previous;
      Arrays.setAll(direction, i -> kept * direction[i] - gradient[i] / entries[i]);
      double[] change = gradient(direction, false);
      double length =
          size / IntStream.range(0, unknowns).mapToDouble(i -> direction[i] * change[i]).sum();
      Arrays.setAll(x, i -> x[i] + length * direction[i]);
      Arrays.setAll(gradient, i -> gradient[i] + length * change[i]);
      previous = size;
    }
    return x;
  }

  /** The gradient of half the squared misfit at x, or its linear part alone. */
  private double[] gradient(double[] x, boolean withExponents) {
    double[] gradient = new double[unknowns];
    forEachEntry(
        (row, column, level, magnitude) -> {
          double misfit =
              x[row] - x[column] + x[level] + (withExponents ? Entrywise.exponent(magnitude) : 0);
          gradient[row] += misfit;
          gradient[column] -= misfit;
          gradient[level] += misfit;
        });
    return gradient;
  }

  private void forEachEntry(Equation equation) {
    for (Term term : terms) {
      for (int j = 0; j < term.matrix().columns(); j++) {
        for (int i = 0; i < term.matrix().rows(); i++) {
          double magnitude = term.matrix().magnitude(i, j);
          if (magnitude != 0) {
            equation.accept(term.firstRow() + i, term.firstColumn() + j, term.level(), magnitude);
          }
        }
      }
    }
  }
}
