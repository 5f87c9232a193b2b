package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Lapack;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Side;

/** A = Q R for an n×t matrix with n ≥ t, by blocked Householder reflections and no pivoting. */
public final class Qr {
  private final Lapack lapack;
  private final Dense factors;
  private final Dense blockReflectors;

  private Qr(Scope scope, Dense a) {
    lapack = scope.lapack();
    factors = scope.copy(a);
    blockReflectors = scope.allocate(blockSize(a.columns()), a.columns());
    lapack.geqrt(factors, blockReflectors);
  }

  public static Qr of(Scope scope, Dense a) {
    return new Qr(scope, a);
  }

  private static int blockSize(int columns) {
    return Math.min(columns, columns < 256 ? 32 : 96);
  }

  /** The n×t factor Q, which is never formed. */
  public Basis q() {
    return this::multiply;
  }

  /** Solves with op(R). */
  public Solver r(Op op) {
    Dense upper = factors.corner(factors.columns(), factors.columns());
    return b -> lapack.trsm(op, upper, b);
  }

  /** Solves with a square A: A⁻¹ = R⁻¹ Q*. Unlike LU, this is always backward stable. */
  public Solver solver() {
    Solver r = r(Op.PLAIN);
    return b -> {
      lapack.gemqrt(Side.LEFT, Op.ADJOINT, factors, blockReflectors, b);
      r.solveInPlace(b);
    };
  }

  /** Q is the first t columns of a square unitary matrix, so pad B to n or cut the product to t. */
  private Dense multiply(Scope scope, Side side, Op op, Dense b) {
    int n = factors.rows();
    boolean left = side == Side.LEFT;
    Dense c = left ? scope.padded(b, n, b.columns()) : scope.padded(b, b.rows(), n);
    lapack.gemqrt(side, op, factors, blockReflectors, c);
    return left ? c.corner(op.rows(factors), c.columns()) : c.corner(c.rows(), op.columns(factors));
  }
}
