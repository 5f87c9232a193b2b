package org.coreep.io.internal;

import java.io.IOException;
import org.coreep.Field;
import org.coreep.NativeMatrix;

/** A matrix while it is being read. It starts as zero and takes only finite values. */
public final class Entries {
  private final NativeMatrix matrix;

  Entries(NativeMatrix matrix) {
    this.matrix = matrix;
  }

  public Filler filler(Order order) {
    return filler(Tile.of(matrix), order);
  }

  public Filler filler(Tile tile, Order order) {
    return new Filler(matrix, tile, order);
  }

  public void fill(Values values, Order order) throws IOException {
    filler(order).put(values, Tile.of(matrix).entries());
  }

  public void set(int row, int column, double real, double imaginary) throws Malformed {
    if (!Double.isFinite(real) || !Double.isFinite(imaginary)) {
      throw notFinite(row, column, Double.isFinite(real) ? imaginary : real);
    }
    if (matrix.field() == Field.REAL) {
      matrix.set(row, column, real);
    } else {
      matrix.set(row, column, real, imaginary);
    }
  }

  /** Adds to an entry, whose place is as a file gives it: counted from {@code base}, unchecked. */
  public void add(long row, long column, int base, double real, double imaginary) throws Malformed {
    if (row < base
        || column < base
        || row - base >= matrix.rows()
        || column - base >= matrix.columns()) {
      throw new Malformed(
          ("entry (" + row + ", " + column + ") is outside the ")
              + new Shape(matrix.rows(), matrix.columns(), matrix.field())
              + (", whose indices start at " + base));
    }
    int i = (int) (row - base);
    int j = (int) (column - base);
    set(i, j, matrix.real(i, j) + real, matrix.imaginary(i, j) + imaginary);
  }

  /** Adds a sparse matrix that lists the row and the column of each value. */
  public void addCoordinates(
      NumberStream rows, NumberStream columns, int base, Values values, long count)
      throws IOException {
    for (long k = 0; k < count; k++) {
      add(rows.nextIndex(), columns.nextIndex(), base, values.nextReal(), values.nextImaginary());
    }
  }

  /** Adds a sparse matrix in compressed columns or rows, each of which begins at its start. */
  public void addCompressed(NumberStream starts, NumberStream indices, Values values, Order order)
      throws IOException {
    boolean byRows = order == Order.BY_ROWS;
    int lines = byRows ? matrix.rows() : matrix.columns();
    if (starts.remaining() != lines + 1L || starts.nextIndex() != 0) {
      throw damagedStarts();
    }
    long done = 0;
    for (int line = 0; line < lines; line++) {
      long end = starts.nextIndex();
      if (end < done || end - done > indices.remaining()) {
        throw damagedStarts();
      }
      for (; done < end; done++) {
        long index = indices.nextIndex();
        add(
            byRows ? line : index,
            byRows ? index : line,
            0,
            values.nextReal(),
            values.nextImaginary());
      }
    }
  }

  private static Malformed damagedStarts() {
    return new Malformed("the sparse matrix is damaged: its index does not fit its entries");
  }

  static Malformed notFinite(int row, int column, double value) {
    return new Malformed(
        ("the entry in row " + (row + 1) + ", column " + (column + 1))
            + (" is " + value + ", but every entry must be finite"));
  }
}
