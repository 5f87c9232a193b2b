package org.coreep;

/**
 * A P = Q R for an m×n matrix, by Householder reflections. With s = min(m, n), Q is m×s. Immutable.
 */
public final class QrFactors {
  private final Matrix q;
  private final Matrix r;
  private final int[] order;

  QrFactors(Matrix q, Matrix r, int[] order) {
    this.q = q;
    this.r = r;
    this.order = order;
  }

  /** {@return Q, whose columns are orthonormal whatever the rank of A} */
  public Matrix q() {
    return q;
  }

  /** {@return R, which is s×n and upper trapezoidal} */
  public Matrix r() {
    return r;
  }

  /** {@return P, as the column of A that each column of Q R equals} */
  public int[] columnOrder() {
    return order.clone();
  }
}
