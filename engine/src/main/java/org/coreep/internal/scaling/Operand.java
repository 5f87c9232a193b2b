package org.coreep.internal.scaling;

import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.SpectralNorm;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.thresholds.Thresholds;

/**
 * A or W, in a range where no intermediate overflows.
 *
 * @param given the caller's entries
 * @param matrix the caller's entries times 2^-exponent
 * @param norm an estimate of the 2-norm of {@code matrix}
 */
public record Operand(Dense given, Dense matrix, int exponent, double norm) {
  /** The entries must be finite. */
  public static Operand of(Scope scope, Dense given) {
    // The Frobenius norm is quick, and will do for the largest entry unless it overflows.
    double size = scope.norm(given);
    Scaled scaled = Scaled.of(scope, given, Double.isFinite(size) ? size : Double.MAX_VALUE);
    double norm = size == 0 ? 0 : SpectralNorm.estimate(scope, scaled.matrix());
    return new Operand(given, scaled.matrix(), (int) scaled.exponent(), norm);
  }

  /** What singular values are measured against. */
  public double unit() {
    return norm == 0 ? 1 : norm;
  }

  /** A relative singular value up to this may be nothing but the rounding of the input. */
  public double roundingLevel() {
    return Math.max(matrix.rows(), matrix.columns()) * Thresholds.EPS;
  }

  /**
   * The size τ of the entries of noise with this relative 2-norm. An m×n matrix of them has a
   * 2-norm of about τ(√m + √n).
   */
  public double noiseEntry(double relativeNorm) {
    return norm == 0
        ? 0
        : relativeNorm * norm / (Math.sqrt(matrix.rows()) + Math.sqrt(matrix.columns()));
  }
}
