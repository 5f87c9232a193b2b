package org.coreep.internal.dense;

import java.util.stream.IntStream;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Side;
import org.coreep.internal.lapack.Triangle;

/** A = Q R for an n×t matrix with n ≥ t, by blocked Householder reflections and no pivoting. */
public final class Qr {
  private final Dense factors;
  private final Dense blockReflectors;

  private Qr(Scope scope, Dense a) {
    factors = a;
    blockReflectors = scope.allocate(blockSize(a.columns()), a.columns());
    scope.lapack().geqrt(factors, blockReflectors);
  }

  public static Qr of(Scope scope, Dense a) {
    return inPlace(scope, scope.copy(a));
  }

  /** Overwrites a matrix with its factors. */
  public static Qr inPlace(Scope scope, Dense a) {
    return new Qr(scope, a);
  }

  /** The columns of Q, for independent columns of A. Nothing else is kept. */
  public static Dense orthonormalised(Scope scope, Dense a) {
    return scope.keepOnly(work -> of(work, a).q().columns(work, a.columns()));
  }

  private static int blockSize(int columns) {
    // Each block is a pass over whatever Q multiplies, so a few columns make just one.
    return columns <= 80 ? columns : columns < 256 ? 32 : 96;
  }

  /** The n×t factor Q, which is never formed. */
  public Basis q() {
    return part(0, factors.columns());
  }

  /** The n − t columns that make Q square. */
  public Basis complement() {
    return part(factors.columns(), factors.rows() - factors.columns());
  }

  /** Multiplies C in place by op(Q), where Q is made square. */
  private void apply(Scope scope, Side side, Op op, Dense c) {
    scope.lapack().gemqrt(side, op, factors, blockReflectors, c);
  }

  /** R itself. */
  public Dense upper(Scope scope) {
    return Entrywise.upper(scope, square());
  }

  /** Solves with op(R). */
  public Solver r(Op op) {
    return (scope, b) -> scope.blas().trsm(Triangle.UPPER, op, square(), b);
  }

  /** Solves with a square A: A⁻¹ = R⁻¹ Q*. Unlike LU, this is always backward stable. */
  public Solver solver() {
    Solver r = r(Op.PLAIN);
    return (scope, b) -> {
      apply(scope, Side.LEFT, Op.ADJOINT, b);
      r.solveInPlace(scope, b);
    };
  }

  /** The least magnitude on R's diagonal: how much of a column at least was new. */
  public double leastPivot() {
    return IntStream.range(0, factors.columns())
        .mapToDouble(i -> factors.magnitude(i, i))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Dense square() {
    return factors.corner(factors.columns(), factors.columns());
  }

  /** Some columns of the square unitary matrix: B is padded to n, or the product cut to them. */
  private Basis part(int first, int count) {
    int n = factors.rows();
    return (scope, side, op, b) -> {
      boolean left = side == Side.LEFT;
      boolean expands = left == (op == Op.PLAIN);
      Dense c =
          !expands ? scope.copy(b) : left ? scope.zeros(n, b.columns()) : scope.zeros(b.rows(), n);
      Dense part = left ? c.rows(first, count) : c.columns(first, count);
      if (expands) {
        scope.blas().lacpy(b, part);
      }
      apply(scope, side, op, c);
      return expands ? c : part;
    };
  }
}
