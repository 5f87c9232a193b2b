package org.coreep;

import org.coreep.internal.lapack.Scalar;

/** The numbers that a matrix holds, in double precision. */
public enum Field {
  /** One double an entry. */
  REAL,
  /** Two doubles an entry: the real part, then the imaginary part. */
  COMPLEX;

  int width() {
    return scalar().width();
  }

  Scalar scalar() {
    return this == REAL ? Scalar.REAL : Scalar.COMPLEX;
  }

  static Field of(Scalar scalar) {
    return scalar == Scalar.REAL ? REAL : COMPLEX;
  }
}
