package org.coreep.internal.staircase;

import org.coreep.internal.dense.Basis;
import org.coreep.internal.dense.Factored;
import org.coreep.internal.dense.Solver;

/**
 * The nonsingular core of a pair: A V = U A₁ and W U = V W₁, where U (m×t) spans R((AW)^k), V (n×t)
 * spans R((WA)^k), and both are orthonormal.
 */
public record Core(int rank, Basis u, Basis v, Solver a1, Solver w1) {
  /** X = U (W₁ A₁ W₁)⁻¹ V*. */
  public Factored coreEp() {
    return Factored.of(rank, u, v, w1, a1, w1);
  }
}
