package org.coreep;

/** The numbers that a matrix holds, in double precision. */
public enum Field {
  /** One double an entry. */
  REAL,
  /** Two doubles an entry: the real part, then the imaginary part. */
  COMPLEX;

  int width() {
    return this == REAL ? 1 : 2;
  }
}
