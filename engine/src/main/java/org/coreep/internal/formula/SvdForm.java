package org.coreep.internal.formula;

import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/**
 * Equation (2.3): X = U₁ Σ₁H₁ [(Σ₂R₁Σ₁H₁)^⊕]² S₁*, where A = U₁Σ₁V₁* and W = S₁Σ₂T₁* are the SVDs
 * (2.2) without their zero blocks, R₁ = T₁*U₁ and H₁ = V₁*S₁.
 */
public final class SvdForm {
  private SvdForm() {}

  public static Dense of(Terms terms) {
    Scope scope = terms.scope();
    Dense w = terms.w();
    Svd ofA = terms.svd(terms.a());
    Svd ofW = terms.svd(w == null ? scope.identity(terms.a().rows()) : w);
    int r = ofA.rank();
    int s = ofW.rank();
    Dense r1 = terms.product(ofW.vAdjoint(s), ofA.u(r));
    Dense h1 = terms.product(ofA.vAdjoint(r), ofW.u(s));
    Dense sigma1H1 = terms.product(sigma(scope, ofA, r), h1);
    Dense inner =
        AwPower.of(terms.of(terms.product(terms.product(sigma(scope, ofW, s), r1), sigma1H1)));
    Dense block = terms.product(sigma1H1, terms.product(inner, inner));
    return scope.product(Op.PLAIN, terms.product(ofA.u(r), block), Op.ADJOINT, ofW.u(s));
  }

  private static Dense sigma(Scope scope, Svd svd, int rank) {
    return svd.timesSigma(scope, scope.identity(rank), 1);
  }
}
