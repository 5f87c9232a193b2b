package org.coreep.internal.formula;

import org.coreep.internal.lapack.Dense;

/** Equation (2.9): X = A (WA)^l [(WA)^(l+2)]†. */
public final class WaPower {
  private WaPower() {}

  public static Dense of(Terms terms) {
    Dense wa = terms.wa();
    Dense power = terms.power(wa);
    Dense higher = terms.product(power, terms.product(wa, wa));
    return terms.product(terms.product(terms.a(), power), terms.pinv(higher));
  }
}
