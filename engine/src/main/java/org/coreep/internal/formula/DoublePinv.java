package org.coreep.internal.formula;

import org.coreep.internal.lapack.Dense;

/** Equation (1.3): X = [W (AW)^(l+1) [(AW)^l]†]†. */
public final class DoublePinv {
  private DoublePinv() {}

  public static Dense of(Terms terms) {
    Dense aw = terms.aw();
    Dense power = terms.power(aw);
    Dense weighted = terms.wTimes(terms.product(power, aw));
    return terms.pinv(terms.product(weighted, terms.pinv(power)));
  }
}
