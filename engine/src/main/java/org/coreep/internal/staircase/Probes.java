package org.coreep.internal.staircase;

import org.coreep.internal.dense.Noise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;

/**
 * A few fixed pseudo-random vectors G. Since ‖M G‖² averages COUNT·‖M‖² in the Frobenius norm, they
 * measure any operator that can be applied at O(n²).
 */
public final class Probes {
  /** With eight, a norm comes out ten times too small about once in ten million. */
  private static final int COUNT = 8;

  private Probes() {}

  public static Dense of(Scope scope, int length) {
    return new Noise().next(scope, length, COUNT);
  }

  /** An estimate of the Frobenius norm of M, from M G. */
  public static double norm(Scope scope, Dense image) {
    return scope.norm(image) / Math.sqrt(COUNT);
  }
}
