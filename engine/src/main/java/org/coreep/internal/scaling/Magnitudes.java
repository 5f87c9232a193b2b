package org.coreep.internal.scaling;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Scalar;
import org.coreep.internal.thresholds.Thresholds;

/** Passes over the sizes of a matrix's entries, a column at a time. */
public final class Magnitudes {
  private static final int SAMPLE = 49;

  interface ColumnVisitor {
    /** Each magnitude is the larger part of an entry. The array is reused, and may be longer. */
    void visit(int column, double[] magnitudes);
  }

  private Magnitudes() {}

  /** |A|, entry by entry. */
  public static Dense of(Scope scope, Dense a) {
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
   * Whether every row is of the usual size in most of some fixed columns, every column likewise,
   * and the norm is not far above what entries of that size can give. Any two rows then share a
   * column where both are of that size, and so do any two columns, so no other units suit the
   * matrix better.
   */
  public static boolean areEven(Operand operand) {
    Dense a = operand.matrix();
    if (a.isEmpty()) {
      return true;
    }
    double spread = Thresholds.USUAL_SPREAD;
    double usual = median(a);
    if (!(operand.norm() <= spread * Math.max(a.rows(), a.columns()) * usual)) {
      return false;
    }
    double least = usual / spread;
    int[] inRows = new int[a.rows()];
    int[] columns = spaced(a.columns());
    for (int j : columns) {
      forEachColumn(
          a.columns(j, 1),
          (unused, magnitudes) -> {
            for (int i = 0; i < inRows.length; i++) {
              inRows[i] += magnitudes[i] > least ? 1 : 0;
            }
          });
    }
    int[] rows = spaced(a.rows());
    for (int j = 0; j < a.columns(); j++) {
      int count = 0;
      for (int i = 0; i < rows.length && count <= rows.length / 2; i++) {
        count += a.magnitude(rows[i], j) > least ? 1 : 0;
      }
      if (count <= rows.length / 2) {
        return false;
      }
    }
    return Arrays.stream(inRows).allMatch(count -> count > columns.length / 2);
  }

  /** Evenly spaced numbers below {@code count}, or all if they are few. */
  private static int[] spaced(int count) {
    int[] some = new int[Math.min(count, SAMPLE)];
    Arrays.setAll(some, i -> (int) ((long) i * count / some.length));
    return some;
  }

  /** That of a fixed random sample of the entries, or of all if they are few. */
  private static double median(Dense a) {
    int entries = a.rows() * a.columns();
    SplittableRandom random = new SplittableRandom(entries);
    double[] sample = new double[Math.min(SAMPLE, entries)];
    for (int i = 0; i < sample.length; i++) {
      int at = entries <= SAMPLE ? i : random.nextInt(entries);
      sample[i] = a.magnitude(at % a.rows(), at / a.rows());
    }
    Arrays.sort(sample);
    return sample[sample.length / 2];
  }
}
