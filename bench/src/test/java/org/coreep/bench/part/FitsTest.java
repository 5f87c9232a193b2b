package org.coreep.bench.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class FitsTest {
  private static SortedMap<Double, Double> points(DoubleUnaryOperator law) {
    SortedMap<Double, Double> points = new TreeMap<>();
    for (double x = 1; x <= 64; x *= 4) {
      points.put(x, law.applyAsDouble(x));
    }
    return points;
  }

  @Test
  void exponentIgnoresTheSmallestSizes() {
    assertThat(Fits.exponent(points(x -> x == 1 ? 100 : 7 * x * x))).isCloseTo(2, within(1e-12));
  }

  @Test
  void correlationTellsLogarithmicFromLinear() {
    SortedMap<Double, Double> linear = points(x -> 5 + 2 * x);

    assertThat(Fits.correlation(linear, x -> x)).isCloseTo(1, within(1e-12));
    assertThat(Fits.correlation(linear, Math::log)).isLessThan(0.95);
  }

  @Test
  void crossingLiesBetweenThePoints() {
    assertThat(Fits.crossing(points(x -> x * x / 100))).hasValueCloseTo(10.0, within(1e-12));
    assertThat(Fits.crossing(points(x -> x / 100))).isEmpty();
  }
}
