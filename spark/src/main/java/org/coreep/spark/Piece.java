package org.coreep.spark;

import java.io.Serializable;
import java.util.List;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;

/**
 * Adjacent columns of a wide matrix, as they travel between executors. It is no record, since Kryo
 * could not write one.
 */
final class Piece implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The index of a slice, or the number of the node that made this. */
  final long position;

  final int rows;
  final int columns;

  /** Column after column. Not to be changed. */
  final double[] entries;

  Piece(long position, int rows, int columns, double[] entries) {
    this.position = position;
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  static Piece of(long position, Dense matrix) {
    return new Piece(position, matrix.rows(), matrix.columns(), matrix.toArray());
  }

  Dense load(Scope scope) {
    return sideBySide(scope, List.of(this));
  }

  static Dense sideBySide(Scope scope, List<Piece> pieces) {
    Dense all =
        scope.allocate(pieces.get(0).rows, pieces.stream().mapToInt(piece -> piece.columns).sum());
    int first = 0;
    for (Piece piece : pieces) {
      all.columns(first, piece.columns).copyFrom(piece.entries);
      first += piece.columns;
    }
    return all;
  }
}
