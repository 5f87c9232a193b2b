package org.coreep.internal.reduction;

import java.util.List;
import java.util.Optional;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.rank.Advice;
import org.coreep.internal.rank.RankDecision;
import org.coreep.internal.rank.RankRule;
import org.coreep.internal.rank.TwinRule;
import org.coreep.internal.scaling.Balance;
import org.coreep.internal.scaling.Magnitudes;
import org.coreep.internal.scaling.Operand;
import org.coreep.internal.scaling.Pair;
import org.coreep.internal.scaling.Scaling;
import org.coreep.internal.thresholds.Thresholds;

/**
 * Looks for a rank that only the units hid. diag(1, 1e-20, 0) has rank 1 by its norm, but rank 2
 * entry by entry, and nothing in the data says which the user means.
 */
public final class UnitsCheck {
  private UnitsCheck() {}

  /** Whether other units could give a higher rank, or an inverse that these units spoil. */
  static boolean isNeeded(Scope scope, Pair pair, List<RankDecision> decisions, double estimate) {
    boolean spoiled = pair.rows() == pair.columns() && !(estimate < Thresholds.TRUSTED_ESTIMATE);
    return (spoiled || decisions.stream().anyMatch(RankDecision::dropsAny))
        && !pair.operands().stream().allMatch(operand -> Magnitudes.areEven(scope, operand));
  }

  /** The other units that are worth trying for a matrix by itself. */
  public static List<Scaling> equilibrations(Scope scope, Operand operand) {
    return Magnitudes.areEven(scope, operand)
        ? List.of()
        : Balance.equilibrations(scope, operand.given());
  }

  /** The advice for the first rank that rises in other units, given those of each operand. */
  static Optional<String> hiddenRank(
      Scope scope, Pair pair, Descent given, List<List<Scaling>> equilibrations) {
    if (given.decisions().stream().noneMatch(RankDecision::dropsAny)) {
      return Optional.empty();
    }
    Optional<String> advice = Optional.empty();
    for (int i = 0; i < equilibrations.size() && advice.isEmpty(); i++) {
      RankDecision first = given.decisions().get(i);
      advice = inMatrix(scope, pair.operands().get(i), first, equilibrations.get(i));
    }
    return advice
        .or(() -> inProducts(scope, pair, given))
        .or(() -> GradedPowers.hiddenRank(scope, pair, given.ranks()));
  }

  /** The advice if the rank of a matrix, as decided, rises in one of these units. */
  public static Optional<String> inMatrix(
      Scope scope, Operand operand, RankDecision decision, List<Scaling> scalings) {
    if (!decision.dropsAny()) {
      return Optional.empty();
    }
    return scope
        .withWorkspace(work -> Equilibrated.best(work, scalings).map(best -> best.factors().rank()))
        .filter(rank -> rank > decision.rank())
        .map(rank -> Advice.units(decision, rank, operand.roundingLevel()));
  }

  /** Repeats the descent on the balanced pair, with enough noise that what it keeps is nonzero. */
  private static Optional<String> inProducts(Scope parent, Pair pair, Descent given) {
    try (Scope scope = parent.nested()) {
      List<Scaling> scalings = Balance.together(scope, pair);
      if (scalings.stream().noneMatch(Scaling::isSignificant)) {
        return Optional.empty();
      }
      Pair balanced =
          new Pair(
              scalings.get(0).apply(scope), pair.w() == null ? null : scalings.get(1).apply(scope));
      RankRule rule = new TwinRule(pair.roundingLevel());
      Descent scaled =
          new Descent(scope, balanced, rule, Equilibrated.clearLevel(pair.a())).finish();
      return firstRise(given.decisions(), scaled.decisions(), scaled.ranks().rank(), pair);
    }
  }

  private static Optional<String> firstRise(
      List<RankDecision> given, List<RankDecision> balanced, int lastRank, Pair pair) {
    for (int i = 0; i < given.size(); i++) {
      RankDecision before = given.get(i);
      int after = i < balanced.size() ? balanced.get(i).rank() : lastRank;
      if ((i < balanced.size() && balanced.get(i).isOpen()) || after < before.rank()) {
        break;
      }
      if (after > before.rank()) {
        return Optional.of(Advice.units(before, after, pair.roundingLevel()));
      }
    }
    return Optional.empty();
  }
}
