package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Decides ranks by measuring the noise. Each step of the staircase magnifies it, so no fixed cut
 * works; but a real singular value is the same in the twins, and a noise value grows with their
 * noise.
 */
public record TwinRule(double roundingLevel) implements RankRule {
  /** A value this close to the rounding level cannot be told from noise in the caller's data. */
  public static final double MARGIN = 16;

  /** Noise is assumed to stay below this. */
  private static final double CERTAIN = 1e-5;

  /** A real value moves by at most this fraction of itself. */
  private static final double STEADY = 0.125;

  /** A noise value is at least this much larger in some twin. */
  private static final double GROWTH = 5;

  /** Noise above this is enough to hide a real value of an ill-conditioned core. */
  private static final double BLINDING = 3e-9;

  /** A core whose inverse is this uncertain may have more values, too small to see in the noise. */
  private static final double FRAGILE = 1e-5;

  /** One singular value, and the range that it spans with its counterparts in the twins. */
  private record Evidence(double value, double lowest, double highest) {
    static Evidence at(List<double[]> family, int index) {
      var range = family.stream().mapToDouble(values -> values[index]).summaryStatistics();
      return new Evidence(family.get(0)[index], range.getMin(), range.getMax());
    }

    boolean isSteady() {
      return Math.max(highest - value, value - lowest) <= STEADY * value;
    }

    boolean isUnlikeATwin() {
      return highest > 2 * value || value > 2 * lowest;
    }
  }

  @Override
  public RankDecision decide(String product, List<double[]> family) {
    double[] values = family.get(0);
    OptionalDouble contested = OptionalDouble.empty();
    for (int i = 0; i < values.length; i++) {
      Evidence evidence = Evidence.at(family, i);
      boolean zero = seemsZero(evidence);
      if (contested.isEmpty() && !(zero ? isClearlyZero(evidence) : isClearlyReal(evidence))) {
        contested = OptionalDouble.of(values[i]);
      }
      if (zero) {
        return RankDecision.of(product, values, i, contested);
      }
    }
    return RankDecision.of(product, values, values.length, contested);
  }

  /** Whether an open decision may be the bad luck of twins whose noise all came out small. */
  boolean moreTwinsMaySettle(RankDecision open) {
    double value = open.contested().orElseThrow();
    return value > roundingLevel && value < BLINDING;
  }

  /** The first decision that took magnified noise for zero, if the core is too fragile for that. */
  Optional<RankDecision> reopened(List<RankDecision> decisions, double errorEstimate) {
    return decisions.stream()
        .filter(decision -> errorEstimate > FRAGILE && decision.largestDropped() > roundingLevel)
        .findFirst()
        .map(RankDecision::withDroppedValueContested);
  }

  private boolean seemsZero(Evidence e) {
    return e.value() <= roundingLevel || (e.value() < CERTAIN && e.isUnlikeATwin());
  }

  private boolean isClearlyZero(Evidence e) {
    // In a large matrix the rounding level is far above the twins' noise, so they can overrule it.
    return e.value() <= roundingLevel
        ? e.value() <= Twins.SHAKE || !e.isSteady()
        : e.highest() >= GROWTH * e.value() && e.value() < BLINDING;
  }

  private boolean isClearlyReal(Evidence e) {
    return e.value() > MARGIN * roundingLevel && e.isSteady();
  }
}
