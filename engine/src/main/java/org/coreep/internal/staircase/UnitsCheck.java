package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import org.coreep.internal.dense.Noise;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;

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
    if (given.decisions().stream().noneMatch(RankDecision::dropsAny) || isEven(scope, pair)) {
      return Optional.empty();
    }
    return inFirstMatrix(scope, pair, given.fromA().decisions().get(0))
        .or(
            () ->
                pair.w() == null
                    ? Optional.empty()
                    : inFirstMatrix(scope, pair.exchanged(), given.fromW().decisions().get(0)))
        .or(() -> inProducts(scope, pair, given))
        .or(() -> GradedPowers.hiddenRank(scope, pair, given.ranks()));
  }

  /** The advice if the rank of A alone, as decided, rises in other units. */
  public static Optional<String> inFirstMatrix(Scope parent, Pair pair, RankDecision decision) {
    if (!decision.dropsAny()) {
      return Optional.empty();
    }
    for (Scaling scaling : Scaling.equilibrations(parent, pair.a().given())) {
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
    RankRule rule = new TwinRule(pair.roundingLevel());
    return parent.briefly(
        scope ->
            balanced(scope, pair)
                .map(
                    balanced ->
                        Staircase.descend(scope, balanced, rule, Twins.COUNT, clearLevel(pair)))
                .flatMap(
                    scaled ->
                        firstRise(pair, given.fromA(), scaled.fromA())
                            .or(() -> firstRise(pair, given.fromW(), scaled.fromW()))));
  }

  /** Whether the fast route finds the same ranks, just as clearly, in every other set of units. */
  static boolean confirms(Scope parent, Pair pair, Ascent.Summary given) {
    Operand w = pair.w();
    if (isEven(parent, pair)) {
      return true;
    }
    return GradedPowers.hiddenRank(parent, pair, given.ofPowers()).isEmpty()
        && confirms(parent, pair.a(), given.rankA())
        && (w == null || confirms(parent, w, given.rankW()))
        && parent.briefly(
            scope ->
                balanced(scope, pair).stream()
                    .allMatch(
                        balanced ->
                            Ascent.of(scope, balanced)
                                .filter(other -> other.summary().equals(given))
                                .isPresent()));
  }

  private static boolean confirms(Scope parent, Operand operand, int rank) {
    Dense given = operand.given();
    return rank == Math.min(given.rows(), given.columns())
        || Scaling.equilibrations(parent, given).stream()
            .allMatch(
                scaling ->
                    parent.briefly(
                        scope ->
                            Preimages.start(scope, scaling.apply(scope), new Noise())
                                .filter(other -> other.rank() == rank)
                                .isPresent()));
  }

  private static boolean isEven(Scope scope, Pair pair) {
    Operand w = pair.w();
    return Magnitudes.areEven(scope, pair.a().given())
        && (w == null || Magnitudes.areEven(scope, w.given()));
  }

  /** The pair in the units that even out its entries, if those differ much from its own. */
  private static Optional<Pair> balanced(Scope scope, Pair pair) {
    Operand w = pair.w();
    List<Scaling> scalings = Balance.together(scope, pair);
    return scalings.stream().anyMatch(Scaling::isSignificant)
        ? Optional.of(
            new Pair(scalings.get(0).apply(scope), w == null ? null : scalings.get(1).apply(scope)))
        : Optional.empty();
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
    return Advice.units(
        decision.product(),
        decision.rank(),
        scaledRank,
        Math.min(100 * dropped, Math.sqrt(dropped * kept)));
  }
}
