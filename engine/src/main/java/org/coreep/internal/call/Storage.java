package org.coreep.internal.call;

import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Scalar;

/**
 * The entries of a caller's matrix, in column-major order. A part is one double of an entry: 0 for
 * the real part, and 1 for the imaginary. Indices are checked by the API, not here.
 */
public abstract class Storage {
  private final int rows;
  private final int columns;
  private final Scalar scalar;

  Storage(int rows, int columns, Scalar scalar) {
    this.rows = rows;
    this.columns = columns;
    this.scalar = scalar;
  }

  /** Such as "2x3 real matrix". */
  public static String describe(int rows, int columns, Scalar scalar) {
    return rows + "x" + columns + (scalar == Scalar.REAL ? " real" : " complex") + " matrix";
  }

  public final int rows() {
    return rows;
  }

  public final int columns() {
    return columns;
  }

  public final Scalar scalar() {
    return scalar;
  }

  /** One part of an entry. The imaginary parts of a real matrix are 0. */
  public final double get(int row, int column, int part) {
    retain();
    try {
      return part < scalar.width() ? part(row, column, part) : 0;
    } finally {
      release();
    }
  }

  public final void getBlock(int row, int column, int height, int width, double[] target) {
    retain();
    try {
      copyBlock(row, column, height, width, target);
    } finally {
      release();
    }
  }

  @Override
  public final String toString() {
    return describe(rows, columns, scalar);
  }

  /**
   * Throws if the matrix is closed. Otherwise the three methods below stay valid until {@link
   * #release}, even if another thread closes it.
   */
  void retain() {}

  void release() {}

  abstract double part(int row, int column, int part);

  abstract void copyBlock(int row, int column, int height, int width, double[] target);

  /** The entries for a scope of the same scalar. Without {@code copy}, they may be a view. */
  abstract Dense toDense(Scope scope, boolean copy);
}
