package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;

/** The inverse of a square matrix M, held as factors. */
@FunctionalInterface
public interface Solver {
  Solver IDENTITY = (scope, b) -> {};

  /** B ← M⁻¹ B. A singular M leaves huge or non-finite entries. */
  void solveInPlace(Scope scope, Dense b);

  /** M⁻¹ B. */
  default Dense solve(Scope scope, Dense b) {
    Dense x = scope.copy(b);
    solveInPlace(scope, x);
    return x;
  }

  /** M⁻¹. */
  default Dense inverse(Scope scope, int size) {
    Dense inverse = scope.identity(size);
    solveInPlace(scope, inverse);
    return inverse;
  }
}
