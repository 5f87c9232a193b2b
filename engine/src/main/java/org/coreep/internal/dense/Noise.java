package org.coreep.internal.dense;

import java.util.SplittableRandom;
import org.coreep.internal.lapack.Dense;

/** Pseudo-random matrices from a fixed seed, so that the same input gives the same answer. */
public final class Noise {
  /** About this many doubles pass through the heap at a time. */
  private static final int PIECE = 4096;

  private final SplittableRandom random;

  public Noise() {
    this("");
  }

  /** Matrices that meet in one product must be independent, and so need different purposes. */
  public Noise(String purpose) {
    random = new SplittableRandom(0x636f72656570L + purpose.hashCode());
  }

  /** Independent entries with mean 0 and variance 1. */
  public Dense next(Scope scope, int rows, int columns) {
    return next(scope, rows, columns, 1);
  }

  /** Independent entries with mean 0 and this standard deviation. */
  public Dense next(Scope scope, int rows, int columns, double deviation) {
    Dense noise = scope.allocate(rows, columns);
    double bound = deviation * Math.sqrt(3.0 / noise.scalar().width());
    int step = Math.min(columns, Math.max(1, PIECE / Math.max(1, noise.parts())));
    double[] piece = new double[noise.parts() * step];
    for (int j = 0; j < columns; j += step) {
      int width = Math.min(step, columns - j);
      for (int p = 0; p < width * noise.parts(); p++) {
        piece[p] = bound * (2 * random.nextDouble() - 1);
      }
      noise.columns(j, width).copyFrom(piece);
    }
    return noise;
  }
}
