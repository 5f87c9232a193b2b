package org.coreep.io.internal;

import java.util.Iterator;
import java.util.stream.LongStream;
import org.coreep.Matrix;

/** A rectangle of a matrix. */
public record Tile(int row, int column, int height, int width) {
  /** Small enough for the cache, and for the smallest heap. */
  private static final int MOST_ENTRIES = 1 << 16;

  public static Tile of(Matrix matrix) {
    return new Tile(0, 0, matrix.rows(), matrix.columns());
  }

  public long entries() {
    return (long) height * width;
  }

  /** The most entries in one of the {@link #pieces}. */
  int largestPiece() {
    return (int) Math.min(entries(), MOST_ENTRIES);
  }

  /** Pieces whose entries, one piece after the other, are this tile's in the given order. */
  Iterator<Tile> pieces(Order order) {
    boolean byRows = order == Order.BY_ROWS;
    int length = byRows ? width : height;
    int lines = byRows ? height : width;
    int pieceLength = Math.max(1, Math.min(length, MOST_ENTRIES));
    int pieceLines = MOST_ENTRIES / pieceLength;
    long along = (length + pieceLength - 1L) / pieceLength;
    long across = (lines + pieceLines - 1L) / pieceLines;
    return LongStream.range(0, along * across)
        .mapToObj(
            k -> {
              int start = (int) (k % along) * pieceLength;
              int line = (int) (k / along) * pieceLines;
              int run = Math.min(pieceLength, length - start);
              int runs = Math.min(pieceLines, lines - line);
              return byRows
                  ? new Tile(row + line, column + start, runs, run)
                  : new Tile(row + start, column + line, run, runs);
            })
        .iterator();
  }
}
