package org.coreep;

/** Scans of heap arrays. */
final class Doubles {
  private Doubles() {}

  /** The largest absolute value, which is not finite if some value is not. */
  static double largestMagnitude(double[] values) {
    // Without the sign, the bits are ordered as the numbers are, with NaN last.
    long largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
    }
    return Double.longBitsToDouble(largest);
  }
}
