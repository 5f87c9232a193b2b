package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Triangle;

/** Inverses of triangular factors. */
final class Triangles {
  private static final int PANEL = 128;

  private Triangles() {}

  /**
   * Turns a zero matrix into op(T)⁻¹, where op(T) is lower triangular. Solving with the identity a
   * panel at a time skips its zeros, and is faster than OpenBLAS's {@code trtri}.
   */
  static void invertLower(Scope scope, Triangle part, Op op, Dense t, Dense inverse) {
    int n = t.rows();
    Entrywise.setDiagonal(inverse, 1);
    for (int j = 0; j < n; j += PANEL) {
      Dense panel = inverse.view(j, j, n - j, Math.min(PANEL, n - j));
      scope.blas().trsm(part, op, t.view(j, j, n - j, n - j), panel);
    }
  }
}
