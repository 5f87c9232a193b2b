package org.coreep.internal.staircase;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.dense.SpectralNorm;
import org.coreep.internal.lapack.Dense;

/** A change of units: entry (i, j) is multiplied by 2^(rows[i] + columns[j]), which is exact. */
final class Scaling {
  /** Units that differ by less than 2^this hide no rank. */
  private static final int SIGNIFICANT_BITS = 4;

  private static final int NONE = Integer.MIN_VALUE;

  private final Dense a;
  private final int[] rows;
  private final int[] columns;

  /** Takes over the arrays, and shifts the rows so that the largest scaled entry is about 1. */
  Scaling(Dense a, int[] rows, int[] columns) {
    this.a = a;
    this.rows = rows;
    this.columns = columns;
    int largest = Arrays.stream(largestExponents(true)).max().orElse(NONE);
    Arrays.setAll(rows, i -> largest == NONE ? 0 : rows[i] - largest);
  }

  /** Keeps the units as they are. */
  static Scaling none(Dense a) {
    return new Scaling(a, new int[a.rows()], new int[a.columns()]);
  }

  /**
   * Ways to bring every row and column of A to size 1, leaving out those that change little. The
   * first goes by largest entries. The second starts from all entries, which undoes any units
   * exactly, but which a few tiny entries can mislead.
   */
  static List<Scaling> equilibrations(Scope scope, Dense a) {
    if (Magnitudes.areEven(scope, a)) {
      return List.of();
    }
    return Stream.of(none(a), Balance.alone(scope, a))
        .map(Scaling::equilibrated)
        .filter(Scaling::isSignificant)
        .toList();
  }

  /** These units, changed so that the largest entry of every row and column has size 1. */
  Scaling equilibrated() {
    Scaling result = new Scaling(a, rows.clone(), columns.clone());
    subtract(result.rows, result.largestExponents(true));
    subtract(result.columns, result.largestExponents(false));
    return result;
  }

  private static void subtract(int[] exponents, int[] largest) {
    Arrays.setAll(exponents, i -> largest[i] == NONE ? exponents[i] : exponents[i] - largest[i]);
  }

  /** The exponent of the largest scaled entry of each row, or of each column. */
  private int[] largestExponents(boolean ofRows) {
    int[] largest = new int[ofRows ? rows.length : columns.length];
    Arrays.fill(largest, NONE);
    Magnitudes.forEachColumn(
        a,
        (j, magnitudes) -> {
          for (int i = 0; i < rows.length; i++) {
            if (magnitudes[i] != 0) {
              int line = ofRows ? i : j;
              largest[line] =
                  Math.max(largest[line], Entrywise.exponent(magnitudes[i]) + rows[i] + columns[j]);
            }
          }
        });
    return largest;
  }

  /** The most by which the ratio of two entries changes, in bits. */
  int spread() {
    return spread(rows) + spread(columns);
  }

  private static int spread(int[] exponents) {
    var range = Arrays.stream(exponents).summaryStatistics();
    return exponents.length == 0 ? 0 : range.getMax() - range.getMin();
  }

  boolean isSignificant() {
    return spread() >= SIGNIFICANT_BITS;
  }

  /** The matrix in the new units. */
  Operand apply(Scope scope) {
    Dense scaled = applyTo(scope, a);
    return new Operand(scaled, scaled, 0, SpectralNorm.estimate(scope, scaled));
  }

  /** Another matrix of the same shape in the new units. */
  Dense applyTo(Scope scope, Dense other) {
    Dense scaled = scope.copy(other);
    Entrywise.scale(scaled, (i, j) -> rows[i] + columns[j]);
    return scaled;
  }

  /** The inverse of a square matrix from that of its scaled form: A⁻¹ = C (R A C)⁻¹ R. */
  Solver undo(Solver scaled) {
    return (scope, b) -> {
      Entrywise.scale(b, (i, j) -> rows[i]);
      scaled.solveInPlace(scope, b);
      Entrywise.scale(b, (i, j) -> columns[i]);
    };
  }
}
