package org.coreep.internal.dense;

/** Powers by repeated squaring: ⌊log₂ l⌋ squares, and a product for each further bit of l. */
public final class Powers {
  private Powers() {}

  public static Scaled of(Scope scope, Scaled base, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? new Scaled(scope.identity(base.matrix().rows()), 0) : base;
    }
    Scaled power = base;
    Scope owner = scope.nested();
    for (int bit = Integer.highestOneBit(exponent) >>> 1; bit != 0; bit >>>= 1) {
      Scope nextOwner = scope.nested();
      power = power.times(nextOwner, power);
      owner.close();
      owner = nextOwner;
      if ((exponent & bit) != 0) {
        power = power.times(owner, base);
      }
    }
    return power;
  }
}
