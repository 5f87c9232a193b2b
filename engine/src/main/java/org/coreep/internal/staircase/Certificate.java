package org.coreep.internal.staircase;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.coreep.internal.dense.Factored;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;

/** What a fast route must show before its answer counts. Each comparison fails on a NaN. */
final class Certificate {
  /** Up to here the error is small enough for a first-order estimate to hold. */
  static final double LARGEST_ESTIMATE = 1e-4;

  /** Covers the chance that probes underestimate the norm of an inverse. */
  private static final double TOLERANCE_MARGIN = 10;

  /** The first-order error that comes from the turning of U and V. */
  interface Turning {
    /** {@code x} is X z. */
    double error(Scope scope, Sensitivity sensitivity, Dense z, Dense x);
  }

  private Certificate() {}

  /** A relative singular value above this is clearly real. */
  static double cut(Operand operand, OptionalDouble tolerance) {
    return tolerance.isPresent()
        ? TOLERANCE_MARGIN * tolerance.getAsDouble()
        : 2 * TwinRule.MARGIN * operand.roundingLevel();
  }

  /**
   * The error estimate of a core, if it is clearly nonsingular and a residual confirms its factors.
   */
  static Optional<Trust> ofCore(Scope parent, Pair pair, Core core, double cut, Turning turning) {
    if (core.rank() == 0) {
      return Optional.of(Trust.of(0));
    }
    try (Scope scope = parent.nested()) {
      Sensitivity sensitivity = new Sensitivity(scope, pair, core);
      if (!(sensitivity.condition() * cut < 1)) {
        return Optional.empty();
      }
      Factored inverse = core.coreEp();
      Dense z = Probes.of(scope, pair.columns());
      Dense x = inverse.times(scope, z);
      double distance = sensitivity.ofCore() + turning.error(scope, sensitivity, z, x);
      double predicted = Twins.estimate(distance, pair.rows(), pair.columns(), core.rank());
      // The rounding errors of a healthy LU grow about linearly with its size.
      double allowed = predicted * (1 + core.rank() / 256.0);
      return of(predicted, measuredError(scope, pair, z, x, b -> inverse.times(scope, b)), allowed);
    }
  }

  static Optional<Trust> of(double predicted, double measured, double allowed) {
    return predicted < LARGEST_ESTIMATE && measured < allowed
        ? Optional.of(Trust.of(Math.max(predicted, 4 * measured)))
        : Optional.empty();
  }

  /**
   * The relative error of x = X z. As X WAW X = X, the residual WAW x − z, taken with the original
   * matrices, is mapped by X to that error.
   */
  static double measuredError(
      Scope scope, Pair pair, Dense z, Dense x, UnaryOperator<Dense> inverse) {
    Dense residual = pair.wawTimes(scope, x);
    scope.blas().axpy(-1, z, residual);
    return scope.norm(inverse.apply(residual)) / scope.norm(x);
  }
}
