package org.coreep;

import java.util.Locale;
import org.coreep.internal.family.Equations;

/** How far a candidate is from satisfying one equation, in the 2-norm. Immutable. */
public final class Residual {
  private final Equations.Misfit misfit;

  Residual(Equations.Misfit misfit) {
    this.misfit = misfit;
  }

  /** {@return the equation, such as {@code AWXWX = X}} */
  public String equation() {
    return misfit.equation();
  }

  /** {@return the norm of the difference of its sides, or the largest double if that is less} */
  public double plain() {
    return misfit.plain();
  }

  /**
   * {@return the same, divided by the product of the factors' norms on the side where it is larger}
   */
  public double scaled() {
    return misfit.scaled();
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s: %.1e, scaled %.1e", equation(), plain(), scaled());
  }
}
