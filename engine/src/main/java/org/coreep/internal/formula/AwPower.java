package org.coreep.internal.formula;

import org.coreep.internal.lapack.Dense;

/** Equation (2.8): X = (AW)^l [W (AW)^(l+1)]†. Without a weight, Corollary 2.11. */
public final class AwPower {
  private AwPower() {}

  public static Dense of(Terms terms) {
    Dense aw = terms.aw();
    Dense power = terms.power(aw);
    Dense weighted = terms.wTimes(terms.product(power, aw));
    return terms.product(power, terms.pinv(weighted));
  }
}
