package org.coreep.internal.formula;

import org.coreep.internal.dense.PivotedQr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/** Corollary 2.9, from the pivoted QR decomposition G P = Q R. */
public final class QrForm {
  private QrForm() {}

  /** Part (2): X = Q₁ (R₁P* WAW Q₁)⁻¹ R₁P*. */
  public static Dense of(Terms terms) {
    Scope scope = terms.scope();
    PivotedQr qr = PivotedQr.of(scope, terms.g());
    int s = terms.held(qr.rank());
    return terms.outer(qr.q(scope, s), qr.p().ofColumns(scope, qr.r(scope, s), Op.ADJOINT));
  }

  /** Part (4): X = Q₁ (Q₁* G WAW Q₁)⁻¹ Q₁* G. */
  public static Dense projected(Terms terms) {
    Scope scope = terms.scope();
    Dense g = terms.g();
    PivotedQr qr = PivotedQr.of(scope, g);
    Dense q1 = qr.q(scope, terms.held(qr.rank()));
    return terms.outer(q1, scope.product(Op.ADJOINT, q1, Op.PLAIN, g));
  }
}
