package org.coreep.internal.call;

import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Scalar;

/** Entries in one Java array, which never changes. */
public final class HeapStorage extends Storage {
  /** The length of the longest Java array. */
  public static final int MAX_DOUBLES = Integer.MAX_VALUE - 8;

  private final double[] data;

  /** Takes over the array. */
  public HeapStorage(int rows, int columns, Scalar scalar, double[] data) {
    super(rows, columns, scalar);
    this.data = data;
  }

  /** The doubles in such a matrix. Throws if no array can hold it. */
  public static int length(int rows, int columns, Scalar scalar) {
    if (rows < 0 || columns < 0) {
      throw new IllegalArgumentException("a matrix cannot be " + rows + "x" + columns);
    }
    long length = (long) rows * columns * scalar.width();
    if (length > MAX_DOUBLES) {
      throw new IllegalArgumentException(
          "a "
              + describe(rows, columns, scalar)
              + " is too large for the heap: the limit is "
              + MAX_DOUBLES
              + " doubles");
    }
    return (int) length;
  }

  /** The entries themselves, not to be changed. */
  public double[] data() {
    return data;
  }

  @Override
  double part(int row, int column, int part) {
    return data[(column * rows() + row) * scalar().width() + part];
  }

  @Override
  void copyBlock(int row, int column, int height, int width, double[] target) {
    int parts = height * scalar().width();
    for (int j = 0; j < width && parts > 0; j++) {
      System.arraycopy(
          data, ((column + j) * rows() + row) * scalar().width(), target, j * parts, parts);
    }
  }

  @Override
  Dense toDense(Scope scope, boolean copy) {
    Dense dense = scope.allocate(rows(), columns());
    dense.copyFrom(data);
    return dense;
  }
}
