package org.coreep.io.internal;

/** The sequence in which a file lists the entries of a matrix. */
public enum Order {
  BY_COLUMNS,
  BY_ROWS;

  /** Turns {@code runs} runs of {@code length} entries into {@code length} runs of {@code runs}. */
  static void transpose(double[] from, double[] to, int runs, int length, int parts) {
    int next = 0;
    for (int k = 0; k < length; k++) {
      for (int run = 0, at = k * parts; run < runs; run++, at += length * parts) {
        to[next++] = from[at];
        if (parts == 2) {
          to[next++] = from[at + 1];
        }
      }
    }
  }
}
