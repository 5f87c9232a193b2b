package org.coreep.internal.dense;

import org.coreep.internal.lapack.Dense;
import org.coreep.internal.thresholds.Thresholds;

/**
 * A few fixed pseudo-random vectors G. The mean square of the columns of M G estimates the square
 * of the Frobenius norm of M (Gudmundsson, Kenney and Laub, 1995), so they measure any operator
 * that can be applied at O(n²).
 */
public final class Probes {
  private Probes() {}

  public static Dense of(Scope scope, int length) {
    return new Noise("probes").next(scope, length, Thresholds.PROBES);
  }

  /** An estimate of the Frobenius norm of M, from M G. */
  public static double norm(Scope scope, Dense image) {
    return scope.norm(image) / Math.sqrt(image.columns());
  }
}
