package org.coreep.internal.staircase;

import java.util.Arrays;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Scalar;

/** Passes over the sizes of a matrix's entries, a column at a time. */
final class Magnitudes {
  /** An entry this far below the root mean square still counts as being of the usual size. */
  private static final double USUAL = 1.0 / 32;

  interface ColumnVisitor {
    /** Each magnitude is the larger part of an entry. The array is reused, and may be longer. */
    void visit(int column, double[] magnitudes);
  }

  private Magnitudes() {}

  /** |A|, entry by entry. */
  static Dense of(Scope scope, Dense a) {
    Dense sizes = scope.zeros(a.rows(), a.columns());
    forEachColumn(
        a,
        (j, magnitudes) -> {
          for (int i = 0; i < a.rows(); i++) {
            sizes.setPart(i * a.scalar().width(), j, magnitudes[i]);
          }
        });
    return sizes;
  }

  static void forEachColumn(Dense a, ColumnVisitor visitor) {
    double[] parts = new double[a.isEmpty() ? 0 : a.parts()];
    for (int j = 0; j < a.columns(); j++) {
      a.columns(j, 1).copyTo(parts);
      if (a.scalar() == Scalar.REAL) {
        for (int i = 0; i < parts.length; i++) {
          parts[i] = Math.abs(parts[i]);
        }
      } else {
        for (int i = 0; i < a.rows(); i++) {
          double real = Math.abs(parts[2 * i]);
          double imaginary = Math.abs(parts[2 * i + 1]);
          // Math.max is several times slower, as it must care for NaN and −0.
          parts[i] = real > imaginary ? real : imaginary;
        }
      }
      visitor.visit(j, parts);
    }
  }

  /**
   * Whether most entries of every row and every column are of the usual size. Any two rows then
   * share a column where both are, and so do any two columns, so no other units suit the matrix
   * better.
   */
  static boolean areEven(Scope scope, Dense a) {
    double usual = USUAL * scope.norm(a) / Math.sqrt((double) a.rows() * a.columns());
    int[] inRows = new int[a.rows()];
    int[] inColumns = new int[a.columns()];
    forEachColumn(
        a,
        (j, magnitudes) -> {
          int count = 0;
          for (int i = 0; i < inRows.length; i++) {
            int counts = magnitudes[i] > usual ? 1 : 0;
            inRows[i] += counts;
            count += counts;
          }
          inColumns[j] = count;
        });
    return Arrays.stream(inRows).allMatch(count -> count > a.columns() / 2)
        && Arrays.stream(inColumns).allMatch(count -> count > a.rows() / 2);
  }
}
