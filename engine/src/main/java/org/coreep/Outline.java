package org.coreep;

/** A problem without its entries, so that keeping it keeps none of the caller's matrices alive. */
record Outline(int rows, int columns, Field field, boolean weighted, Options options) {
  int inverseRows() {
    return options.kind() == Kind.PINV ? columns : rows;
  }

  int inverseColumns() {
    return options.kind() == Kind.PINV ? rows : columns;
  }

  /** The same problem for another kind, if its matrices suit that. */
  Outline as(Kind kind) {
    Outline other = new Outline(rows, columns, field, weighted, options.withKind(kind));
    other.requireValid();
    return other;
  }

  void requireValid() {
    options.requireConsistent(weighted);
    if (!weighted && rows != columns && options.kind() != Kind.PINV) {
      throw new IllegalArgumentException(
          "A is "
              + rows
              + "x"
              + columns
              + (options.kind().takesWeight()
                  ? ", so it needs a "
                      + weightShape()
                      + " weight: only a square matrix does without"
                  : ", but only a square matrix has a " + options.kind().title()));
    }
  }

  String weightShape() {
    return columns + "x" + rows;
  }
}
