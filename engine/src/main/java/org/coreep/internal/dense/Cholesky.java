package org.coreep.internal.dense;

import java.util.Optional;
import org.coreep.internal.lapack.Dense;

/** A* A = R* R. This squares the condition of A, so it suits only a well-conditioned one. */
public final class Cholesky {
  private Cholesky() {}

  /** R⁻¹, unless the columns of A are dependent to working precision. */
  public static Optional<Dense> inverseFactor(Scope scope, Dense a) {
    // The routines leave the zeros below the diagonal as they are.
    Dense r = scope.zeros(a.columns(), a.columns());
    scope.blas().herk(a, r);
    if (!scope.lapack().potrf(r)) {
      return Optional.empty();
    }
    scope.lapack().trtri(r);
    return Optional.of(r);
  }
}
