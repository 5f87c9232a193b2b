package org.coreep.internal.staircase;

import org.coreep.internal.dense.Entrywise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.SpectralNorm;
import org.coreep.internal.lapack.Dense;

/**
 * A or W, in a range where no intermediate overflows.
 *
 * @param given the caller's entries
 * @param matrix the caller's entries times 2^-exponent
 * @param norm an estimate of the 2-norm of {@code matrix}
 */
public record Operand(Dense given, Dense matrix, int exponent, double norm) {
  /** Matrices with entries up to about 2^±40 are used as they are. */
  private static final int SAFE_EXPONENT = 40;

  /** {@code largest} is the largest absolute value among the parts of the finite entries. */
  public static Operand of(Scope scope, Dense given, double largest) {
    if (largest == 0) {
      return new Operand(given, given, 0, 0);
    }
    int magnitude = Entrywise.exponent(largest);
    int exponent = Math.abs(magnitude) > SAFE_EXPONENT ? magnitude : 0;
    Dense matrix = given;
    if (exponent != 0) {
      matrix = scope.copy(given);
      Entrywise.scale(matrix, (i, j) -> -exponent);
    }
    double norm = Math.max(SpectralNorm.estimate(scope, matrix), Math.scalb(largest, -exponent));
    return new Operand(given, matrix, exponent, norm);
  }

  /** What singular values are measured against. */
  double unit() {
    return norm == 0 ? 1 : norm;
  }
}
