package org.coreep;

import java.util.Locale;

/** What the engine knows about a result. Immutable. */
public final class Report {
  private final Structure structure;
  private final double errorEstimate;

  Report(Structure structure, double errorEstimate) {
    this.structure = structure;
    this.errorEstimate = errorEstimate;
  }

  /** {@return the rank of the result} */
  public int rank() {
    return structure.rank();
  }

  /** {@return k, the larger of the two indices} */
  public int index() {
    return structure.index();
  }

  /** {@return ind(AW), or ind(A) without a weight} */
  public int indexAW() {
    return structure.indexAW();
  }

  /** {@return ind(WA), or ind(A) without a weight} */
  public int indexWA() {
    return structure.indexWA();
  }

  /** {@return the ranks of all the powers} */
  public Structure structure() {
    return structure;
  }

  /**
   * Estimates the relative error of the result in the Frobenius norm, on the high side. It covers
   * rounding in the input and in the computation, not errors of measurement.
   *
   * @return a finite number, which is at least 1 if a rank decision stayed open
   */
  public double errorEstimate() {
    return errorEstimate;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%s, error estimate %.1e", structure, errorEstimate);
  }
}
