package org.coreep;

import java.util.List;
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

  /** The field that holds the entries of all these matrices. */
  static Field common(List<Matrix> matrices) {
    for (Matrix matrix : matrices) {
      if (matrix.field() == COMPLEX) {
        return COMPLEX;
      }
    }
    return REAL;
  }
}
