package org.coreep.io.internal.numpy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.coreep.Matrix;
import org.coreep.io.internal.Blocks;
import org.coreep.io.internal.Content;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.NumberStream;
import org.coreep.io.internal.Order;
import org.coreep.io.internal.Shape;
import org.coreep.io.internal.Target;
import org.coreep.io.internal.Values;

/** NumPy's file for one array. */
public final class Npy {
  private Npy() {}

  /** Tells whether a range of the array's file exists. */
  interface Extent {
    boolean holds(long position, long length) throws IOException;
  }

  public static void read(Content content, Target target) throws IOException {
    read(content.stream(), content::holds, target);
  }

  static void read(InputStream in, Extent extent, Target target) throws IOException {
    NpyHeader header = NpyHeader.read(in);
    NpyType type = header.type();
    Shape shape = header.shape();
    target.requireFits(shape);
    if (!extent.holds(header.length(), shape.bytes(type.part().bytes()))) {
      throw shape.tooShort();
    }
    NumberStream numbers = type.numbers(in, shape.rows() * shape.columns());
    target
        .allocate(shape)
        .fill(
            Values.interleaved(numbers, type.field()),
            header.columnMajor() ? Order.BY_COLUMNS : Order.BY_ROWS);
    if (in.read() >= 0) {
      throw new Malformed("the file is too long for the " + shape + " that it declares");
    }
  }

  public static void write(Matrix matrix, OutputStream out) throws IOException {
    out.write(NpyHeader.of(matrix));
    Blocks.writeDoubles(matrix, 0, 1, out);
  }
}
