package org.coreep;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable matrix in one column-major array. */
final class HeapMatrix extends Matrix {
  private final double[] data;

  /** Takes over the array. */
  HeapMatrix(int rows, int columns, Field field, double[] data) {
    super(rows, columns, field);
    this.data = data;
  }

  /** The entries themselves, not to be changed. */
  double[] data() {
    return data;
  }

  @Override
  double part(int row, int column, int part) {
    return data[(column * rows() + row) * field().width() + part];
  }

  @Override
  void copyBlock(int row, int column, int height, int width, double[] target) {
    int parts = height * field().width();
    for (int j = 0; j < width && parts > 0; j++) {
      System.arraycopy(
          data, ((column + j) * rows() + row) * field().width(), target, j * parts, parts);
    }
  }

  @Override
  public Matrix toHeap() {
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HeapMatrix that
        && rows() == that.rows()
        && columns() == that.columns()
        && field() == that.field()
        && Arrays.equals(data, that.data);
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows(), columns(), field(), Arrays.hashCode(data));
  }
}
