package org.coreep.internal.staircase;

import org.coreep.internal.dense.Lu;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.SpectralNorm;
import org.coreep.internal.lapack.Dense;
import org.jspecify.annotations.Nullable;

/**
 * A or W, in a range where no intermediate overflows.
 *
 * @param given the caller's entries
 * @param matrix the caller's entries times 2^-exponent
 * @param norm an estimate of the 2-norm of {@code matrix}
 * @param knownLu the factors of {@code matrix}, if several routes are to share them
 */
public record Operand(Dense given, Dense matrix, int exponent, double norm, @Nullable Lu knownLu) {
  Operand(Dense given, Dense matrix, int exponent, double norm) {
    this(given, matrix, exponent, norm, null);
  }

  /** The entries must be finite. */
  public static Operand of(Scope scope, Dense given) {
    double largest = scope.blas().amax(given);
    if (largest == 0) {
      return new Operand(given, given, 0, 0);
    }
    Scaled scaled = Scaled.of(scope, given, largest);
    int exponent = (int) scaled.exponent();
    double norm = SpectralNorm.estimate(scope, scaled.matrix());
    return new Operand(
        given, scaled.matrix(), exponent, Math.max(norm, Math.scalb(largest, -exponent)));
  }

  /** What singular values are measured against. */
  public double unit() {
    return norm == 0 ? 1 : norm;
  }

  /** A relative singular value up to this may be nothing but the rounding of the input. */
  public double roundingLevel() {
    return Math.max(matrix.rows(), matrix.columns()) * Math.ulp(1.0);
  }

  /** The size of an entry of a twin's noise: an m×n matrix of them has a 2-norm of τ(√m + √n). */
  public double noise() {
    return Twins.SHAKE * norm / (Math.sqrt(matrix.rows()) + Math.sqrt(matrix.columns()));
  }

  Lu lu(Scope scope) {
    return knownLu != null ? knownLu : Lu.inPlace(scope, scope.copy(matrix));
  }

  Operand withLu(Scope scope) {
    return new Operand(given, matrix, exponent, norm, lu(scope));
  }

  Operand adjoint(Scope scope) {
    Dense adjoint = scope.adjoint(matrix);
    return new Operand(exponent == 0 ? adjoint : scope.adjoint(given), adjoint, exponent, norm);
  }
}
