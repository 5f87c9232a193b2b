package org.coreep.internal.staircase;

import java.util.function.UnaryOperator;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.jspecify.annotations.Nullable;

/** An m×n matrix A with its n×m weight W, or a square A alone. */
public record Pair(Operand a, @Nullable Operand w) {
  int rows() {
    return a.matrix().rows();
  }

  int columns() {
    return a.matrix().columns();
  }

  /** The caller's X is 2^this times the X of the scaled operands, since X ~ (WAW)⁻¹. */
  public int resultExponent() {
    return -a.exponent() - (w == null ? 0 : 2 * w.exponent());
  }

  /** A relative singular value up to this may be nothing but the rounding of the input. */
  double roundingLevel() {
    return Math.max(rows(), columns()) * Math.ulp(1.0);
  }

  /** (W, A) for (A, W). A pair without a weight is its own. */
  Pair exchanged() {
    return w == null ? this : new Pair(w, a);
  }

  Pair map(UnaryOperator<Operand> change) {
    return new Pair(change.apply(a), w == null ? null : change.apply(w));
  }

  /** W A W B. */
  Dense wawTimes(Scope scope, Dense b) {
    return w == null
        ? scope.product(a.matrix(), b)
        : scope.product(w.matrix(), scope.product(a.matrix(), scope.product(w.matrix(), b)));
  }
}
