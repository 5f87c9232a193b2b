package org.coreep.internal.staircase;

import java.util.function.UnaryOperator;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.jspecify.annotations.Nullable;

/** An m×n matrix A with its n×m weight W, or a square A alone. */
public record Pair(Operand a, @Nullable Operand w) {
  public int rows() {
    return a.matrix().rows();
  }

  public int columns() {
    return a.matrix().columns();
  }

  /** The caller's X is 2^this times the X of the scaled operands, since X ~ (WAW)⁻¹. */
  public int resultExponent() {
    return -a.exponent() - (w == null ? 0 : 2 * w.exponent());
  }

  double roundingLevel() {
    return a.roundingLevel();
  }

  /** Whether the long side of A is at most this many times the short one. */
  boolean isAtMostAsOblongAs(double ratio) {
    return Math.max(rows(), columns()) <= ratio * Math.min(rows(), columns());
  }

  /** Whether A or W is zero or empty. */
  boolean hasZero() {
    return a.norm() == 0 || (w != null && w.norm() == 0);
  }

  /** (W, A) for (A, W). A pair without a weight is its own. */
  Pair exchanged() {
    return w == null ? this : new Pair(w, a);
  }

  /** (W*, A*), whose V spans the left invariant subspace of WA. Without a weight, A*. */
  public Pair adjoint(Scope scope) {
    return exchanged().map(operand -> operand.adjoint(scope));
  }

  Pair map(UnaryOperator<Operand> change) {
    return new Pair(change.apply(a), w == null ? null : change.apply(w));
  }

  /** W B. */
  public Dense wTimes(Scope scope, Dense b) {
    return w == null ? b : scope.product(w.matrix(), b);
  }

  /** W A W B. */
  public Dense wawTimes(Scope scope, Dense b) {
    return wTimes(scope, scope.product(a.matrix(), wTimes(scope, b)));
  }
}
