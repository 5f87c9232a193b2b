package org.coreep.internal.staircase;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Tells singular values that are real from those that are zero. */
@FunctionalInterface
public interface RankRule {
  /** {@code family} holds the descending relative singular values of a block, then its twins'. */
  RankDecision decide(String product, List<double[]> family);

  /** The caller's rule if there is a tolerance, and otherwise that of the twins. */
  static RankRule of(OptionalDouble tolerance, double roundingLevel) {
    return tolerance.isPresent() ? cutAt(tolerance.getAsDouble()) : new TwinRule(roundingLevel);
  }

  /** The caller's rule, which leaves nothing open. */
  static RankRule cutAt(double tolerance) {
    return (product, family) -> {
      double[] values = family.get(0);
      int rank = (int) Arrays.stream(values).filter(value -> value > tolerance).count();
      return RankDecision.of(product, values, rank, OptionalDouble.empty());
    };
  }
}
