package org.coreep.bench.timing;

import java.util.Arrays;

/**
 * The time of one run, in milliseconds.
 *
 * @param low the lower quartile of the samples
 * @param high the upper quartile
 */
public record Timing(double median, double low, double high, int samples) {
  public static Timing of(double... samples) {
    double[] sorted = Arrays.stream(samples).sorted().toArray();
    int last = sorted.length - 1;
    double median = (sorted[last / 2] + sorted[(last + 1) / 2]) / 2;
    return new Timing(median, sorted[last / 4], sorted[last - last / 4], sorted.length);
  }

  /** Whether this is the faster by more than the noise of both. */
  public boolean beats(Timing other) {
    return high < other.low;
  }

  public double over(Timing other) {
    return median / other.median;
  }
}
