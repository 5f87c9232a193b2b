package org.coreep.internal.scaling;

import java.util.Arrays;
import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.dense.SpectralNorm;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.thresholds.Thresholds;

/** A change of units: entry (i, j) is multiplied by 2^(rows[i] + columns[j]), which is exact. */
public final class Scaling {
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
  public static Scaling none(Dense a) {
    return new Scaling(a, new int[a.rows()], new int[a.columns()]);
  }

  /** These units, changed so that the largest entry of every row and column has size 1. */
  public Scaling equilibrated() {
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
  public int spread() {
    return spread(rows) + spread(columns);
  }

  private static int spread(int[] exponents) {
    var range = Arrays.stream(exponents).summaryStatistics();
    return exponents.length == 0 ? 0 : range.getMax() - range.getMin();
  }

  public boolean isSignificant() {
    return spread() >= Thresholds.SIGNIFICANT_BITS;
  }

  /** The matrix in the new units. */
  public Operand apply(Scope scope) {
    Dense scaled = applyTo(scope, a);
    return new Operand(scaled, scaled, 0, SpectralNorm.estimate(scope, scaled));
  }

  /** Another matrix of the same shape in the new units. */
  public Dense applyTo(Scope scope, Dense other) {
    Dense scaled = scope.copy(other);
    Entrywise.scale(scaled, (i, j) -> rows[i] + columns[j]);
    return scaled;
  }

  /** The same change for 2^-exponent A. */
  public Scaling ofScaled(Dense scaled, int exponent) {
    return new Scaling(scaled, Arrays.stream(rows).map(row -> row + exponent).toArray(), columns);
  }

  /** The inverse of a square matrix from that of its scaled form: A⁻¹ = C (R A C)⁻¹ R. */
  public Solver undo(Solver scaled) {
    return (scope, op, b) -> {
      int[] first = op == Op.PLAIN ? rows : columns;
      int[] last = op == Op.PLAIN ? columns : rows;
      Entrywise.scale(b, (i, j) -> first[i]);
      Dense x = scaled.overwrite(scope, op, b);
      Entrywise.scale(x, (i, j) -> last[i]);
      return x;
    };
  }

  /** C⁻¹ X: vectors that A multiplies, in the new units. */
  public Dense ofArguments(Scope scope, Dense x) {
    Dense scaled = scope.copy(x);
    Entrywise.scale(scaled, (i, j) -> -columns[i]);
    return scaled;
  }

  /** B ← R⁻¹ B: images of the scaled matrix, in the old units. Returns B. */
  public Dense undoOnImages(Dense b) {
    Entrywise.scale(b, (i, j) -> -rows[i]);
    return b;
  }
}
