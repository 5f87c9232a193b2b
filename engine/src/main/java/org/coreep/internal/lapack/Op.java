package org.coreep.internal.lapack;

import org.bytedeco.openblas.global.openblas;

/** Whether a matrix acts as it is or as its conjugate transpose. */
public enum Op {
  PLAIN,
  ADJOINT;

  public int rows(Dense a) {
    return this == PLAIN ? a.rows() : a.columns();
  }

  public int columns(Dense a) {
    return this == PLAIN ? a.columns() : a.rows();
  }

  public Op adjoint() {
    return this == PLAIN ? ADJOINT : PLAIN;
  }

  /** The real CBLAS routines take a conjugate transpose for a transpose. */
  int cblas() {
    return this == PLAIN ? openblas.CblasNoTrans : openblas.CblasConjTrans;
  }

  byte letter() {
    return (byte) (this == PLAIN ? 'N' : 'C');
  }
}
