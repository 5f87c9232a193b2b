package org.coreep;

import java.util.Arrays;
import java.util.Locale;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.staircase.Analysis;

/** Brings X back to the heap and to the caller's scale, and judges it. */
final class Output {
  private Output() {}

  /** {@code scaled} is the caller's X times 2^-exponent. */
  static Inverse of(Dense scaled, int exponent, Field field, Analysis analysis, double maxError) {
    double[] data = scaled.toArray();
    double largest = Doubles.largestMagnitude(data);
    if (!Double.isFinite(largest)) {
      throw new IllegalArgumentException(
          "the inverse overflows double precision: " + analysis.cause().get());
    }
    if (Math.scalb(largest, exponent) == Double.POSITIVE_INFINITY) {
      throw new IllegalArgumentException(
          "the inverse overflows double precision, with entries near "
              + powerOfTen(largest, exponent)
              + ": scale A or W up");
    }
    if (exponent != 0) {
      Arrays.setAll(data, i -> Math.scalb(data[i], exponent));
    }

    // Below the normal range, each entry is rounded to a multiple of the least double.
    double underflow =
        largest == 0
            ? 0
            : Math.min(
                1, Math.sqrt(data.length) * (Double.MIN_VALUE / Math.scalb(largest, exponent)));
    double estimate = Math.max(analysis.errorEstimate(), underflow);
    Inverse inverse =
        new Inverse(
            new Matrix(scaled.rows(), scaled.columns(), field, data),
            new Report(new Structure(analysis), estimate));
    if (estimate > maxError) {
      String cause =
          underflow > analysis.errorEstimate()
              ? "the inverse underflows double precision, with entries near "
                  + powerOfTen(largest, exponent)
                  + "; scale A or W down"
              : analysis.cause().get();
      throw new DoubtfulResultException(
          String.format(
              Locale.ROOT,
              "the error estimate %.1e is above the limit of %.1e because %s",
              estimate,
              maxError,
              cause),
          inverse);
    }
    return inverse;
  }

  private static String powerOfTen(double value, int exponent) {
    return "1e" + Math.round(Math.log10(value) + exponent * Math.log10(2));
  }
}
