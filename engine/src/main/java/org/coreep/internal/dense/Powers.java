package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;

/** Powers by repeated squaring: ⌊log₂ l⌋ squares, and a product for each further bit of l. */
public final class Powers {
  private Powers() {}

  private interface Multiplication {
    Scaled apply(Scope scope, Scaled left, Scaled right);
  }

  /** Rescales each product, so that none overflows. Entries far below the largest may vanish. */
  public static Scaled of(Scope scope, Scaled base, int exponent) {
    return of(scope, base, exponent, (owner, left, right) -> left.times(owner, right));
  }

  /** Keeps every entry that a double can hold, and is not finite if a product overflows. */
  public static Dense unscaled(Scope scope, Dense base, int exponent) {
    return of(
            scope,
            new Scaled(base, 0),
            exponent,
            (owner, left, right) -> new Scaled(owner.product(left.matrix(), right.matrix()), 0))
        .matrix();
  }

  private static Scaled of(Scope scope, Scaled base, int exponent, Multiplication times) {
    if (exponent <= 1) {
      return exponent == 0 ? new Scaled(scope.identity(base.matrix().rows()), 0) : base;
    }
    Scaled power = base;
    Scope owner = scope.nested();
    for (int bit = Integer.highestOneBit(exponent) >>> 1; bit != 0; bit >>>= 1) {
      Scope nextOwner = scope.nested();
      power = times.apply(nextOwner, power, power);
      owner.close();
      owner = nextOwner;
      if ((exponent & bit) != 0) {
        power = times.apply(owner, power, base);
      }
    }
    return power;
  }
}
