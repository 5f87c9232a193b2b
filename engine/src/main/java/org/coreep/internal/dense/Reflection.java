package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Side;

/** H = I − v v*, with ‖v‖² = 2. It is unitary, and its own inverse. */
public final class Reflection implements Basis {
  private final Dense v;

  private Reflection(Dense v) {
    this.v = v;
  }

  /** The reflection between a column x, which it takes over, and the first axis. */
  public static Reflection toFirstAxis(Scope scope, Dense x) {
    double length = scope.norm(x);
    double first = scope.norm(x.rows(0, 1));
    // Lengthening the first entry, rather than shortening it, avoids cancellation.
    if (first > length * Math.ulp(1.0)) {
      scope.blas().scal(1 + length / first, x.rows(0, 1));
    } else {
      x.setPart(0, 0, length == 0 ? 1 : length);
    }
    scope.blas().scal(Math.sqrt(2) / scope.norm(x), x);
    return new Reflection(x);
  }

  @Override
  public Dense multiply(Scope scope, Side side, Op op, Dense b) {
    Dense c = scope.copy(b);
    if (side == Side.LEFT) {
      // B* v is a gemv, where v* B would be a gemm that first copies B.
      scope.blas().gemmSubtract(v, Op.ADJOINT, scope.product(Op.ADJOINT, b, Op.PLAIN, v), c);
    } else {
      scope.blas().gemmSubtract(scope.product(b, v), Op.ADJOINT, v, c);
    }
    return c;
  }
}
