package org.coreep.internal.staircase;

import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.lapack.Dense;

/**
 * The nonsingular core of a pair: A V = U A₁ and W U = V W₁, where U (m×t) spans R((AW)^k), V (n×t)
 * spans R((WA)^k), and both are orthonormal. Then X = U (W₁ A₁ W₁)⁻¹ V*.
 */
public record Core(int rank, Basis u, Basis v, Solver a1, Solver w1) {
  /** X. */
  public Dense inverse(Scope scope) {
    Dense middle = scope.identity(rank);
    solveInPlace(middle);
    return u.expandColumns(scope, v.expandRows(scope, middle));
  }

  /** X B, without forming X. */
  Dense times(Scope scope, Dense b) {
    Dense y = scope.copy(v.reduceColumns(scope, b));
    solveInPlace(y);
    return u.expandColumns(scope, y);
  }

  /** One factor at a time: their product would be far worse conditioned than the problem. */
  private void solveInPlace(Dense y) {
    w1.solveInPlace(y);
    a1.solveInPlace(y);
    w1.solveInPlace(y);
  }
}
