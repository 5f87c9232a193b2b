package org.coreep;

/** A computed matrix with its report. It has nothing to close. */
public sealed class Answer permits Inverse {
  private final Matrix matrix;
  private final Report report;

  Answer(Matrix matrix, Report report) {
    this.matrix = matrix;
    this.report = report;
  }

  /**
   * {@return the result: an immutable matrix on the heap, or the target that the call was given}
   */
  public final Matrix matrix() {
    return matrix;
  }

  /** {@return its rank, indices and error estimate} */
  public final Report report() {
    return report;
  }

  @Override
  public final String toString() {
    return matrix + ", " + report;
  }
}
