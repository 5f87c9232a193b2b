package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.coreep.internal.dense.Scope;

/** The general route: an SVD at every step, with twins for the ranks and the error estimate. */
final class Staircase {
  private Staircase() {}

  static Analysis analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    RankRule rule =
        tolerance.isPresent()
            ? RankRule.cutAt(tolerance.getAsDouble())
            : new TwinRule(pair.roundingLevel());
    List<Pair> family = Twins.family(scope, pair, Twins.SHAKE);

    // The descent from A gives the core and ind(WA). Only ind(AW) needs the one from W.
    Descent fromA = Descent.fromA(scope, family, rule);
    Descent fromW = pair.w() == null ? fromA : Descent.fromW(scope, family, rule);
    List<Core> cores = fromA.bottom().stream().map(stage -> stage.toCore(scope)).toList();
    double estimate = Twins.errorEstimate(scope, cores, pair.columns());

    List<RankDecision> decisions =
        Stream.concat(fromA.decisions().stream(), fromW.decisions().stream()).toList();
    Optional<String> units =
        tolerance.isPresent() ? Optional.empty() : UnitsCheck.hiddenRank(scope, pair, fromA, fromW);
    Optional<String> doubt =
        units
            .or(
                () ->
                    decisions.stream()
                        .filter(RankDecision::isOpen)
                        .findFirst()
                        .map(Advice::openDecision))
            .or(
                () ->
                    agree(fromA, fromW)
                        ? Optional.empty()
                        : Optional.of(Advice.contradiction(decisions)));
    if (!Double.isFinite(estimate) || (doubt.isPresent() && estimate < 1)) {
      estimate = 1;
    }
    return new Analysis(
        cores.get(0),
        fromW.ranksOfPowers(),
        fromA.ranksOfPowers(),
        estimate,
        doubt.isPresent(),
        () -> doubt.orElseGet(() -> Advice.illConditioned(decisions)));
  }

  /** A product has at most the rank of the one that lacks its last factor, found by the other. */
  private static boolean agree(Descent one, Descent other) {
    int steps = Math.min(one.decisions().size(), other.decisions().size());
    for (int step = 1; step < steps; step++) {
      if (one.decisions().get(step).rank() > other.decisions().get(step - 1).rank()
          || other.decisions().get(step).rank() > one.decisions().get(step - 1).rank()) {
        return false;
      }
    }
    return one.rank() == other.rank();
  }
}
