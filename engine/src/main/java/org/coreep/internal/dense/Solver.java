package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;

/** The inverse of a square matrix M, held as factors. */
@FunctionalInterface
public interface Solver {
  Solver IDENTITY = b -> {};

  /** B ← M⁻¹ B. A singular M leaves huge or non-finite entries. */
  void solveInPlace(Dense b);
}
