package org.coreep.internal.staircase;

import java.util.Optional;
import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Factored;
import org.coreep.internal.dense.Lu;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.lapack.Dense;

/**
 * The nonsingular core of a pair: A V = U A₁ and W U = V W₁, where U (m×t) spans R((AW)^k), V (n×t)
 * spans R((WA)^k), and both are orthonormal.
 */
public record Core(int rank, Basis u, Basis v, Solver a1, Solver w1) {
  /** A₁ = U* A V and W₁ = V* W U, factored by LU. Empty if a pivot is zero. */
  static Optional<Core> restricting(Scope scope, Pair pair, int rank, Basis u, Basis v) {
    Operand w = pair.w();
    Optional<? extends Solver> w1 =
        w == null ? Optional.of(Solver.IDENTITY) : block(scope, v, w, u);
    return w1.flatMap(
        solver -> block(scope, u, pair.a(), v).map(a1 -> new Core(rank, u, v, a1, solver)));
  }

  private static Optional<Lu> block(Scope scope, Basis left, Operand operand, Basis right) {
    if (left.equals(Basis.IDENTITY) && right.equals(Basis.IDENTITY)) {
      return operand.lu(scope).ifPivotsExceed(0);
    }
    Dense block =
        scope.keepOnly(work -> left.reduceColumns(work, right.reduceRows(work, operand.matrix())));
    return Lu.inPlace(scope, block).ifPivotsExceed(0);
  }

  /** X = U (W₁ A₁ W₁)⁻¹ V*. */
  public Factored coreEp() {
    return Factored.of(rank, u, v, w1, a1, w1);
  }
}
