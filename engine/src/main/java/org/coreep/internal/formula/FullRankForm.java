package org.coreep.internal.formula;

import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;

/** Equation (2.5): X = U (V WAW U)⁻¹ V, with the full-rank decomposition G = U V from G's SVD. */
public final class FullRankForm {
  private FullRankForm() {}

  public static Dense of(Terms terms) {
    Svd g = terms.svd(terms.g());
    int rank = terms.held(g.rank());
    return terms.outer(g.timesSigma(terms.scope(), g.u(rank), 1), g.vAdjoint(rank));
  }
}
