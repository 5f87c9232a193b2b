package org.coreep.internal.scaling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;

/**
 * Finds the units in which the nonzero entries are closest to one size, by least squares on their
 * exponents (the criterion of Curtis and Reid, 1972). The result does not depend on the units
 * given, even for triangular and reducible matrices.
 *
 * <p>Each coordinate has an unknown p, and each matrix an unknown level. Entry (i, j) asks that
 * exponent + p[row i] − p[column j] + level = 0.
 */
public final class Balance {
  private static final int MOST_STEPS = 200;
  private static final double SETTLED = 1e-4;

  /** A matrix, where the unknowns of its rows, columns and level are, and its nonzero entries. */
  private record Term(Dense matrix, int firstRow, int firstColumn, int level, BitSet pattern) {
    Term(Dense matrix, int firstRow, int firstColumn, int level) {
      this(matrix, firstRow, firstColumn, level, new BitSet());
    }
  }

  private final Scope scope;
  private final List<Term> terms;
  private final int unknowns;

  private Balance(Scope scope, int coordinates, Term... terms) {
    this.scope = scope;
    this.terms = List.of(terms);
    this.unknowns = coordinates + terms.length;
  }

  /**
   * Ways to bring every row and column of A to size 1, leaving out those that change little. The
   * first goes by largest entries. The second starts from all entries, which undoes any units
   * exactly, but which a few tiny entries can mislead.
   */
  public static List<Scaling> equilibrations(Scope scope, Dense a) {
    return Stream.of(Scaling.none(a), alone(scope, a))
        .map(Scaling::equilibrated)
        .filter(Scaling::isSignificant)
        .toList();
  }

  /** Scales rows and columns independently, which keeps the rank of A. */
  private static Scaling alone(Scope scope, Dense a) {
    int coordinates = a.rows() + a.columns();
    return new Balance(scope, coordinates, new Term(a, 0, a.rows(), coordinates)).scalings().get(0);
  }

  /** D A E⁻¹ and E W D⁻¹, or D A D⁻¹ without a weight, which keep the ranks of all products. */
  public static List<Scaling> together(Scope scope, Pair pair) {
    int m = pair.rows();
    int both = m + pair.columns();
    Dense a = pair.a().given();
    Operand w = pair.w();
    return w == null
        ? new Balance(scope, m, new Term(a, 0, 0, m)).scalings()
        : new Balance(scope, both, new Term(a, 0, m, both), new Term(w.given(), m, 0, both + 1))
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
    double[] ofExponents = new double[unknowns];
    double[] x = new double[unknowns];
    for (Term term : terms) {
      read(term, entries, ofExponents);
      // Starting from each matrix's mean level leaves uniform entries unscaled.
      x[term.level()] = -ofExponents[term.level()] / Math.max(1, entries[term.level()]);
    }
    Arrays.setAll(entries, i -> Math.max(1, entries[i]));
    double[] gradient = ofUnknowns(x);
    Arrays.setAll(gradient, i -> gradient[i] + ofExponents[i]);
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
      double[] change = ofUnknowns(direction);
      double length =
          size / IntStream.range(0, unknowns).mapToDouble(i -> direction[i] * change[i]).sum();
      Arrays.setAll(x, i -> x[i] + length * direction[i]);
      Arrays.setAll(gradient, i -> gradient[i] + length * change[i]);
      previous = size;
    }
    return x;
  }

  /** Notes a term's pattern, and adds its share of the entries and the gradient of each unknown. */
  private static void read(Term term, double[] entries, double[] gradient) {
    int rows = term.matrix().rows();
    Magnitudes.forEachColumn(
        term.matrix(),
        (j, magnitudes) -> {
          int count = 0;
          double sum = 0;
          for (int i = 0; i < rows; i++) {
            if (magnitudes[i] != 0) {
              int exponent = Entrywise.exponent(magnitudes[i]);
              term.pattern().set(j * rows + i);
              entries[term.firstRow() + i]++;
              gradient[term.firstRow() + i] += exponent;
              count++;
              sum += exponent;
            }
          }
          entries[term.firstColumn() + j] += count;
          entries[term.level()] += count;
          gradient[term.firstColumn() + j] -= sum;
          gradient[term.level()] += sum;
        });
  }

  /** The part of the gradient of half the squared misfit that depends on the unknowns x. */
  private double[] ofUnknowns(double[] x) {
    scope.checkpoint();
    double[] gradient = new double[unknowns];
    for (Term term : terms) {
      int rows = term.matrix().rows();
      int at = term.pattern().nextSetBit(0);
      while (at >= 0) {
        int start = at - at % rows;
        int column = term.firstColumn() + at / rows;
        double sum = 0;
        for (; at >= 0 && at - start < rows; at = term.pattern().nextSetBit(at + 1)) {
          int row = term.firstRow() + at - start;
          double misfit = x[row] - x[column] + x[term.level()];
          gradient[row] += misfit;
          sum += misfit;
        }
        gradient[column] -= sum;
        gradient[term.level()] += sum;
      }
    }
    return gradient;
  }
}
