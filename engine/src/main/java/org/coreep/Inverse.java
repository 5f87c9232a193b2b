package org.coreep;

/** A computed inverse with its report. Immutable, with nothing to close. */
public final class Inverse {
  private final Matrix matrix;
  private final Report report;

  Inverse(Matrix matrix, Report report) {
    this.matrix = matrix;
    this.report = report;
  }

  /** {@return X, which has the shape of A and is complex if A or W is} */
  public Matrix matrix() {
    return matrix;
  }

  /** {@return its rank, indices and error estimate} */
  public Report report() {
    return report;
  }

  @Override
  public String toString() {
    return matrix + ", " + report;
  }
}
