package org.coreep.io;

import org.coreep.Field;
import org.coreep.Matrix;

/** A matrix while it is being read. It starts as zero and takes only finite values. */
final class Entries {
  private final int rows;
  private final int columns;
  private final Field field;
  private final int width;
  private final double[] data;

  /** Refuses a shape that cannot fit before allocating anything. */
  Entries(long rows, long columns, Field field) throws Malformed {
    this.field = field;
    width = field == Field.REAL ? 1 : 2;
    double doubles = (double) rows * (double) columns * width;
    String tooLarge = "a " + rows + "x" + columns + " matrix is too large: ";
    if (Math.max(doubles, (double) Math.max(rows, columns)) > Matrix.MAX_DOUBLES) {
      throw new Malformed(tooLarge + "the limit is " + Matrix.MAX_DOUBLES + " doubles");
    }
    // These entries and the finished matrix are on the heap together.
    long needed = 2L * Double.BYTES * (long) doubles;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new Malformed(
          tooLarge
              + "reading it needs "
              + (needed >> 20)
              + " MiB, and the Java heap (-Xmx) is "
              + (heap >> 20)
              + " MiB");
    }
    this.rows = (int) rows;
    this.columns = (int) columns;
    data = new double[(int) doubles];
  }

  void set(int row, int column, double real, double imaginary) throws Malformed {
    if (!Double.isFinite(real) || !Double.isFinite(imaginary)) {
      throw new Malformed(
          "the entry in row "
              + (row + 1)
              + ", column "
              + (column + 1)
              + " is "
              + (Double.isFinite(real) ? imaginary : real)
              + ", but every entry must be finite");
    }
    int index = index(row, column);
    data[index] = real;
    if (field == Field.COMPLEX) {
      data[index + 1] = imaginary;
    }
  }

  void add(int row, int column, double real, double imaginary) throws Malformed {
    int index = index(row, column);
    set(row, column, data[index] + real, field == Field.COMPLEX ? data[index + 1] + imaginary : 0);
  }

  Matrix toMatrix() {
    return Matrix.ofColumnMajor(rows, columns, field, data);
  }

  private int index(int row, int column) {
    return (column * rows + row) * width;
  }
}
