package org.coreep.internal.lapack;

import org.bytedeco.openblas.global.openblas;

/** The part of a square matrix that a factorisation left a factor in. */
public enum Triangle {
  UPPER,
  /** Below the diagonal, with ones on it. */
  UNIT_LOWER;

  int cblasPart() {
    return this == UPPER ? openblas.CblasUpper : openblas.CblasLower;
  }

  int cblasDiagonal() {
    return this == UPPER ? openblas.CblasNonUnit : openblas.CblasUnit;
  }
}
