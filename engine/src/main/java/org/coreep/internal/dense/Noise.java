package org.coreep.internal.dense;

import java.util.SplittableRandom;
import org.coreep.internal.lapack.Dense;

/** Pseudo-random matrices from a fixed seed, so that the same input gives the same answer. */
public final class Noise {
  private final SplittableRandom random = new SplittableRandom(0x636f72656570L);

  /** Independent entries with mean 0 and variance 1. */
  public Dense next(Scope scope, int rows, int columns) {
    Dense noise = scope.allocate(rows, columns);
    fill(noise);
    return noise;
  }

  public void fill(Dense noise) {
    double bound = Math.sqrt(3.0 / noise.scalar().width());
    double[] column = new double[noise.parts()];
    for (int j = 0; j < noise.columns(); j++) {
      for (int p = 0; p < column.length; p++) {
        column[p] = bound * (2 * random.nextDouble() - 1);
      }
      noise.columns(j, 1).copyFrom(column);
    }
  }
}
