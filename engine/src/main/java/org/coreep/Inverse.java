package org.coreep;

/** An answer that is an inverse X. It is complex if A or W is. */
public final class Inverse extends Answer {
  Inverse(Matrix matrix, Report report) {
    super(matrix, report);
  }
}
