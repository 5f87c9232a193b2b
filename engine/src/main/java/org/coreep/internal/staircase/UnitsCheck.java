package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;

/**
 * Looks for a rank that only the units hid. diag(1, 1e-20, 0) has rank 1 by its norm, but rank 2
 * entry by entry, and nothing in the data says which the user means.
 */
public final class UnitsCheck {
  /**
   * A relative singular value above this is real in any units. It is well above rounding, since
   * scaling up a small row also scales up the errors of whatever computed it.
   */
  private static final double CLEAR = 1e-12;

  private UnitsCheck() {}

  static double clearLevel(Pair pair) {
    return Math.max(CLEAR, TwinRule.MARGIN * pair.roundingLevel());
  }

  /** The advice for the first rank that rises in other units, if there is one. */
  static Optional<String> hiddenRank(Scope scope, Pair pair, Staircase given) {
    if (given.decisions().stream().noneMatch(RankDecision::dropsAny)) {
      return Optional.empty();
    }
    return inFirstMatrix(scope, pair, given.fromA().decisions().get(0))
        .or(
            () ->
                pair.w() == null
                    ? Optional.empty()
                    : inFirstMatrix(scope, pair.exchanged(), given.fromW().decisions().get(0)))
        .or(() -> inProducts(scope, pair, given));
  }

  /** The advice if the rank of A alone, as decided, rises in other units. */
  public static Optional<String> inFirstMatrix(Scope parent, Pair pair, RankDecision decision) {
    if (!decision.dropsAny()) {
      return Optional.empty();
    }
    for (Scaling scaling : Scaling.equilibrations(pair.a().given())) {
      try (Scope scope = parent.nested()) {
        Operand scaled = scaling.apply(scope);
        double[] values = Svd.values(scope, scaled.matrix(), scaled.unit());
        int rank =
            RankRule.cutAt(clearLevel(pair)).decide(decision.product(), List.of(values)).rank();
        if (rank > decision.rank()) {
          return Optional.of(advice(pair, decision, rank));
        }
      }
    }
    return Optional.empty();
  }

  /** Repeats the descents on the balanced pair, with twins shaken hard enough to prove a value. */
  private static Optional<String> inProducts(Scope parent, Pair pair, Staircase given) {
    List<Scaling> scalings = Balance.together(pair);
    if (scalings.stream().noneMatch(Scaling::isSignificant)) {
      return Optional.empty();
    }
    try (Scope scope = parent.nested()) {
      Pair balanced =
          new Pair(
              scalings.get(0).apply(scope), pair.w() == null ? null : scalings.get(1).apply(scope));
      RankRule rule = new TwinRule(pair.roundingLevel());
      Staircase scaled = Staircase.descend(scope, balanced, rule, Twins.COUNT, clearLevel(pair));
      return firstRise(pair, given.fromA(), scaled.fromA())
          .or(() -> firstRise(pair, given.fromW(), scaled.fromW()));
    }
  }

  private static Optional<String> firstRise(Pair pair, Descent given, Descent balanced) {
    int steps = Math.min(given.decisions().size(), balanced.decisions().size());
    for (int step = 0; step < steps; step++) {
      RankDecision before = given.decisions().get(step);
      RankDecision after = balanced.decisions().get(step);
      if (after.isOpen() || after.rank() < before.rank()) {
        break;
      }
      if (after.rank() > before.rank()) {
        return Optional.of(advice(pair, before, after.rank()));
      }
    }
    return Optional.empty();
  }

  private static String advice(Pair pair, RankDecision decision, int scaledRank) {
    double dropped = Math.max(decision.largestDropped(), pair.roundingLevel());
    double kept = Math.min(decision.smallestKept(), 1);
    return Advice.units(decision, scaledRank, Math.min(100 * dropped, Math.sqrt(dropped * kept)));
  }
}
