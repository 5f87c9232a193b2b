package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.internal.dense.Scope;

/**
 * The general route: an SVD at every step, with twins for the ranks and the error estimate.
 *
 * @param fromA gives the core and ind(WA)
 * @param fromW gives ind(AW)
 */
record Staircase(Descent fromA, Descent fromW) {
  static Analysis analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    if (tolerance.isPresent()) {
      return descend(scope, pair, RankRule.cutAt(tolerance.getAsDouble()), Twins.COUNT, Twins.SHAKE)
          .analysis(scope, estimate -> Optional.empty());
    }
    TwinRule rule = new TwinRule(pair.roundingLevel());
    Staircase staircase =
        scope
            .attempt(
                attempt ->
                    Optional.of(descend(attempt, pair, rule, Twins.COUNT, Twins.SHAKE))
                        .filter(
                            first -> first.firstOpen().filter(rule::moreTwinsMaySettle).isEmpty()))
            .orElseGet(() -> descend(scope, pair, rule, Twins.SECOND_OPINION, Twins.SHAKE));
    Optional<String> hiddenRank = UnitsCheck.hiddenRank(scope, pair, staircase);
    return staircase.analysis(
        scope, estimate -> hiddenRank.or(() -> staircase.openRank(rule, estimate)));
  }

  static Staircase descend(Scope scope, Pair pair, RankRule rule, int twins, double shake) {
    try (Scope ofTwins = scope.nested()) {
      List<Pair> family = Twins.family(ofTwins, pair, twins, shake);
      Descent fromA = Descent.fromA(scope, family, rule);
      return new Staircase(fromA, pair.w() == null ? fromA : Descent.fromW(scope, family, rule));
    }
  }

  List<RankDecision> decisions() {
    return Stream.concat(fromA.decisions().stream(), fromW.decisions().stream()).toList();
  }

  private Optional<RankDecision> firstOpen() {
    return decisions().stream().filter(RankDecision::isOpen).findFirst();
  }

  private Optional<String> openRank(TwinRule rule, double errorEstimate) {
    return firstOpen()
        .or(() -> rule.reopened(decisions(), errorEstimate))
        .map(open -> Advice.openDecision(open, decisions()));
  }

  /** {@code openRank} gives, from the error estimate, the advice on a rank that is not settled. */
  private Analysis analysis(Scope scope, DoubleFunction<Optional<String>> openRank) {
    List<Core> cores = fromA.bottom().stream().map(stage -> stage.toCore(scope)).toList();
    double estimate = Twins.errorEstimate(scope, cores, fromA.size());
    Optional<String> doubt =
        openRank
            .apply(estimate)
            .or(
                () ->
                    isConsistent()
                        ? Optional.empty()
                        : Optional.of(Advice.contradiction(decisions())));
    if (!Double.isFinite(estimate) || (doubt.isPresent() && estimate < 1)) {
      estimate = 1;
    }
    return new Analysis(
        cores.get(0),
        fromW.ranksOfPowers(),
        fromA.ranksOfPowers(),
        estimate,
        doubt.isPresent(),
        () -> doubt.orElseGet(() -> Advice.illConditioned(decisions())));
  }

  /** A product has at most the rank of the one without its last factor, from the other descent. */
  private boolean isConsistent() {
    List<RankDecision> one = fromA.decisions();
    List<RankDecision> other = fromW.decisions();
    return fromA.rank() == fromW.rank()
        && IntStream.range(1, Math.min(one.size(), other.size()))
            .allMatch(
                step ->
                    one.get(step).rank() <= other.get(step - 1).rank()
                        && other.get(step).rank() <= one.get(step - 1).rank());
  }
}
