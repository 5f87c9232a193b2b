package org.coreep;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The settings of a call, as one immutable value. */
public final class Options {
  private static final Options DEFAULTS = new Options(1e-3, OptionalDouble.empty());

  private final double maxError;
  private final OptionalDouble tolerance;

  private Options(double maxError, OptionalDouble tolerance) {
    this.maxError = maxError;
    this.tolerance = tolerance;
  }

  /** {@return ranks decided from the data, and a largest error of 1e-3} */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with another limit on the error estimate}
   *
   * @param maxError the largest estimate that is not doubtful; infinity accepts every result
   * @throws IllegalArgumentException if it is negative or NaN
   */
  public Options withMaxError(double maxError) {
    if (!(maxError >= 0)) {
      throw new IllegalArgumentException("the largest error must be at least 0, not " + maxError);
    }
    return new Options(maxError, tolerance);
  }

  /**
   * Replaces the engine's rank decisions by a fixed cut. Only singular values above tolerance ×
   * ‖A‖₂ then count, or tolerance × ‖W‖₂ for a part of W; both norms are estimated. The result and
   * its error estimate are those of the problem with these values set to zero.
   *
   * @param tolerance the relative cut
   * @return these options with that tolerance
   * @throws IllegalArgumentException unless it is at least 0 and below 1
   */
  public Options withTolerance(double tolerance) {
    if (!(tolerance >= 0 && tolerance < 1)) {
      throw new IllegalArgumentException(
          "the tolerance must be at least 0 and below 1, not " + tolerance);
    }
    return new Options(maxError, OptionalDouble.of(tolerance));
  }

  /** {@return the largest error estimate that is not doubtful} */
  public double maxError() {
    return maxError;
  }

  /** {@return the fixed cut for singular values, or nothing if ranks are decided from the data} */
  public OptionalDouble tolerance() {
    return tolerance;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options that
        && Double.compare(maxError, that.maxError) == 0
        && tolerance.equals(that.tolerance);
  }

  @Override
  public int hashCode() {
    return Objects.hash(maxError, tolerance);
  }

  @Override
  public String toString() {
    return "maxError "
        + maxError
        + (tolerance.isPresent() ? ", tolerance " + tolerance.getAsDouble() : "");
  }
}
