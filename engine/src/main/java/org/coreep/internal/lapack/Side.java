package org.coreep.internal.lapack;

/** The side from which an operator multiplies. */
public enum Side {
  LEFT,
  RIGHT;

  byte letter() {
    return (byte) (this == LEFT ? 'L' : 'R');
  }
}
