package org.coreep;

import java.util.Arrays;
import java.util.Objects;
import org.coreep.internal.call.HeapStorage;
import org.jspecify.annotations.Nullable;

/** An immutable matrix in one column-major array. */
final class HeapMatrix extends Matrix {
  private final HeapStorage storage;

  HeapMatrix(HeapStorage storage) {
    super(storage);
    this.storage = storage;
  }

  /** Takes over the array. */
  HeapMatrix(int rows, int columns, Field field, double[] data) {
    this(new HeapStorage(rows, columns, field.scalar(), data));
  }

  @Override
  HeapStorage storage() {
    return storage;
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
        && Arrays.equals(storage.data(), that.storage.data());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rows(), columns(), field(), Arrays.hashCode(storage.data()));
  }
}
