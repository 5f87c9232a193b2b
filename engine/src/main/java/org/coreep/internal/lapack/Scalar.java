package org.coreep.internal.lapack;

/** The type of an entry. A complex one is its real part followed by its imaginary part. */
public enum Scalar {
  REAL,
  COMPLEX;

  /** The doubles in one entry. */
  public int width() {
    return this == REAL ? 1 : 2;
  }
}
