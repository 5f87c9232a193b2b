package org.coreep.internal.formula;

import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;

/**
 * The general algebraic structure (2.6): A = P diag(A₁₁, A₂₂) Q⁻¹ and W = Q diag(W₁₁, W₂₂) P⁻¹.
 *
 * @param p [P₁ P₂], bases of the range and the null space of (AW)^l
 * @param q [L₁ L₂], the same for (WA)^l
 * @param rank the size of A₁₁ and W₁₁
 */
public record AlgebraicStructure(Dense p, Dense q, int rank) {
  /** Equation (2.7): X = P₁ (L₁* WAW P₁)⁻¹ L₁*. */
  public static Dense of(Terms terms) {
    AlgebraicStructure structure = find(terms);
    Dense p1 = structure.p.columns(0, structure.rank);
    Dense l1 = structure.q.columns(0, structure.rank);
    return terms.outer(p1, terms.scope().adjoint(l1));
  }

  static AlgebraicStructure find(Terms terms) {
    Svd aw = terms.svd(terms.power(terms.aw()));
    Svd wa = terms.svd(terms.power(terms.wa()));
    int rank = terms.held(Math.min(aw.rank(), wa.rank()));
    return new AlgebraicStructure(
        split(terms.scope(), aw, rank), split(terms.scope(), wa, rank), rank);
  }

  private static Dense split(Scope scope, Svd power, int rank) {
    return scope.beside(power.u(rank), scope.adjoint(power.nullSpaceAdjoint(rank)));
  }
}
