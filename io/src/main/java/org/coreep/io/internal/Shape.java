package org.coreep.io.internal;

import org.coreep.Field;

/** The matrix that a file declares, which may be too large to exist. */
public record Shape(long rows, long columns, Field field) {
  public Shape(long rows, long columns, boolean complex) {
    this(rows, columns, complex ? Field.COMPLEX : Field.REAL);
  }

  /** The doubles in one entry. */
  public static int parts(Field field) {
    return field == Field.REAL ? 1 : 2;
  }

  /** The bytes of all entries at so many for each part, or {@link Long#MAX_VALUE} if more. */
  public long bytes(int bytesPerPart) {
    return (long) ((double) rows * (double) columns * parts(field) * bytesPerPart);
  }

  public Malformed tooShort() {
    return new Malformed("the file is too short for the " + this + " that it declares");
  }

  @Override
  public String toString() {
    return rows + "x" + columns + (field == Field.REAL ? "" : " complex") + " matrix";
  }
}
