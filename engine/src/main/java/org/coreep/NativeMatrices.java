package org.coreep;

import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.memory.Block;
import org.coreep.internal.memory.OverBudget;
import org.coreep.nativeconfig.OpenBlas;

/** The ways to make a {@link NativeMatrix}. */
final class NativeMatrices {
  /** The most entries that a copy holds on the heap at a time. */
  private static final int PIECE = 1 << 15;

  private NativeMatrices() {}

  static NativeMatrix zeros(Resources resources, int rows, int columns, Field field) {
    long length = Dense.length(field.scalar(), rows, columns);
    String name = Matrix.describe(rows, columns, field);
    OpenBlas.load();
    return resources.hold(
        name,
        true,
        (holding, arena) -> {
          Block block;
          try {
            block = arena.exactly(length);
          } catch (OverBudget e) {
            throw new MemoryLimitException(
                "a " + name + " needs", e.requested(), e.inUse(), resources.budget().limit());
          }
          block.clear();
          return new NativeMatrix(
              holding,
              Dense.over(block, field.scalar(), rows, columns),
              field,
              false,
              length * Double.BYTES);
        });
  }

  static NativeMatrix copy(Resources resources, Matrix source) {
    NativeMatrix copy = zeros(resources, source.rows(), source.columns(), source.field());
    try {
      int height = Math.min(source.rows(), PIECE);
      int width = Math.min(source.columns(), PIECE / Math.max(1, height));
      double[] piece = new double[height * width * source.field().width()];
      for (long column = 0; column < source.columns() && height > 0; column += width) {
        for (long row = 0; row < source.rows(); row += height) {
          int h = (int) Math.min(height, source.rows() - row);
          int w = (int) Math.min(width, source.columns() - column);
          source.getBlock((int) row, (int) column, h, w, piece);
          copy.setBlock((int) row, (int) column, h, w, piece);
        }
      }
      return copy;
    } catch (RuntimeException | Error e) {
      copy.close();
      throw e;
    }
  }

  static NativeMatrix wrap(
      Resources resources, DoubleBuffer buffer, int rows, int columns, Field field) {
    long length = Dense.length(field.scalar(), rows, columns);
    String name = Matrix.describe(rows, columns, field);
    if (!buffer.isDirect() || !buffer.order().equals(ByteOrder.nativeOrder())) {
      throw new IllegalArgumentException(
          "the buffer must be direct and in the machine's byte order: make it with"
              + " ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer()");
    }
    if (buffer.remaining() < length) {
      throw new IllegalArgumentException(
          "a "
              + name
              + " needs "
              + length
              + " doubles, but the buffer has "
              + buffer.remaining()
              + " left");
    }
    OpenBlas.load();
    Block block = Block.of(buffer.slice(buffer.position(), (int) length));
    Dense entries = Dense.over(block, field.scalar(), rows, columns);
    return resources.hold(
        name,
        false,
        (holding, arena) -> new NativeMatrix(holding, entries, field, buffer.isReadOnly(), 0));
  }
}
