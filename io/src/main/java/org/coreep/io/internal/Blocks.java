package org.coreep.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import org.coreep.Matrix;

/** Gives a writer the entries of a matrix in its order, a block at a time. */
public final class Blocks {
  private Blocks() {}

  public interface Sink {
    /** The first {@code count} doubles are the next entries, with complex parts side by side. */
    void accept(double[] doubles, int count) throws IOException;
  }

  public static void forEach(Matrix matrix, Order order, Sink sink) throws IOException {
    int parts = Shape.parts(matrix.field());
    double[] columnMajor = new double[Tile.of(matrix).largestPiece() * parts];
    double[] ordered = order == Order.BY_COLUMNS ? columnMajor : new double[columnMajor.length];
    for (Iterator<Tile> pieces = Tile.of(matrix).pieces(order); pieces.hasNext(); ) {
      Tile piece = pieces.next();
      matrix.getBlock(piece.row(), piece.column(), piece.height(), piece.width(), columnMajor);
      if (order == Order.BY_ROWS) {
        Order.transpose(columnMajor, ordered, piece.width(), piece.height(), parts);
      }
      sink.accept(ordered, (int) piece.entries() * parts);
    }
  }

  /** Writes every {@code step}-th double from {@code first}, by columns and little-endian. */
  public static void writeDoubles(Matrix matrix, int first, int step, OutputStream out)
      throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * Double.BYTES * Tile.of(matrix).largestPiece())
            .order(ByteOrder.LITTLE_ENDIAN);
    forEach(
        matrix,
        Order.BY_COLUMNS,
        (doubles, count) -> {
          bytes.clear();
          for (int k = first; k < count; k += step) {
            bytes.putDouble(doubles[k]);
          }
          out.write(bytes.array(), 0, bytes.position());
        });
  }
}
