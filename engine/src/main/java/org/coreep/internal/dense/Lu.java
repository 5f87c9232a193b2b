package org.coreep.internal.dense;

import java.util.Optional;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Lapack;

/** LU with partial pivoting. Fast, but pivot growth can spoil it, so its results need a check. */
public final class Lu {
  private Lu() {}

  /** Overwrites a square matrix with its factors. Empty if a pivot is exactly zero. */
  public static Optional<Solver> inPlace(Scope scope, Dense a) {
    Lapack lapack = scope.lapack();
    return lapack.getrf2(a, scope.arena()).map(pivots -> b -> lapack.getrs(a, pivots, b));
  }
}
