package org.coreep.internal.lapack;

import java.util.Objects;
import org.bytedeco.javacpp.DoublePointer;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.memory.Block;

/**
 * A view of a column-major matrix in native memory. It owns nothing.
 *
 * <p>Code that treats both fields alike sees a column as {@link #parts()} doubles.
 */
public final class Dense {
  private final Block block;
  private final Scalar scalar;
  private final long offset;
  private final int rows;
  private final int columns;
  private final int stride;

  private Dense(Block block, Scalar scalar, long offset, int rows, int columns, int stride) {
    this.block = block;
    this.scalar = scalar;
    this.offset = offset;
    this.rows = rows;
    this.columns = columns;
    this.stride = stride;
  }

  /** A new matrix with undefined entries, owned by the arena. */
  public static Dense allocate(Arena arena, Scalar scalar, int rows, int columns) {
    if (rows < 0 || columns < 0 || (long) rows * scalar.width() > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a " + rows + "x" + columns + " matrix is beyond LAPACK's 32-bit sizes");
    }
    Block block = arena.doubles((long) rows * columns * scalar.width());
    return new Dense(block, scalar, 0, rows, columns, Math.max(1, rows));
  }

  public Scalar scalar() {
    return scalar;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The doubles in one column. */
  public int parts() {
    return rows * scalar.width();
  }

  public boolean isEmpty() {
    return rows == 0 || columns == 0;
  }

  /** A view of the leading {@code height}×{@code width} block. */
  public Dense corner(int height, int width) {
    return view(0, 0, height, width);
  }

  /** A view of the block whose first entry is at ({@code row}, {@code column}). */
  public Dense view(int row, int column, int height, int width) {
    Objects.checkFromIndexSize(row, height, rows);
    Objects.checkFromIndexSize(column, width, columns);
    return new Dense(block, scalar, index(row * scalar.width(), column), height, width, stride);
  }

  public double part(int part, int column) {
    return block.get(index(part, column));
  }

  public void setPart(int part, int column, double value) {
    block.set(index(part, column), value);
  }

  /** The larger of the entry's parts: within √2 of its modulus, and unable to overflow. */
  public double magnitude(int row, int column) {
    return scalar == Scalar.REAL
        ? Math.abs(part(row, column))
        : Math.max(Math.abs(part(2 * row, column)), Math.abs(part(2 * row + 1, column)));
  }

  /** Fills this matrix from column-major doubles. */
  public void copyFrom(double[] source) {
    for (int j = 0; j < columns && rows > 0; j++) {
      block.write(index(0, j), source, j * parts(), parts());
    }
  }

  /** The entries as column-major doubles. */
  public double[] toArray() {
    double[] target = new double[Math.multiplyExact(parts(), columns)];
    for (int j = 0; j < columns && rows > 0; j++) {
      block.read(index(0, j), target, j * parts(), parts());
    }
    return target;
  }

  @Override
  public String toString() {
    return rows + "x" + columns + " " + scalar;
  }

  DoublePointer pointer() {
    return block.doubles(offset);
  }

  /** The leading dimension, in entries. */
  int stride() {
    return stride;
  }

  /** The leading dimension, in doubles. */
  int partStride() {
    return stride * scalar.width();
  }

  private long index(int part, int column) {
    return offset + (long) column * partStride() + part;
  }
}
