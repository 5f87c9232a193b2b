package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
    Staircase staircase =
        tolerance.isPresent()
            ? descend(
                scope, pair, RankRule.cutAt(tolerance.getAsDouble()), Twins.COUNT, Twins.SHAKE)
            : descendByTwins(scope, pair);
    List<Core> cores = staircase.fromA.bottom().stream().map(stage -> stage.toCore(scope)).toList();
    double estimate = Twins.errorEstimate(scope, cores, pair.columns());
    Optional<String> openRank =
        tolerance.isPresent() ? Optional.empty() : staircase.openRank(scope, pair, estimate);
    return staircase.analysis(cores.get(0), estimate, openRank.or(staircase::contradiction));
  }

  /** Descends again with more twins if the first few leave a rank open that more may settle. */
  private static Staircase descendByTwins(Scope scope, Pair pair) {
    TwinRule rule = new TwinRule(pair.roundingLevel());
    Scope firstTry = scope.nested();
    Staircase first = descend(firstTry, pair, rule, Twins.COUNT, Twins.SHAKE);
    if (first.firstOpen().filter(rule::moreTwinsMaySettle).isEmpty()) {
      return first;
    }
    firstTry.close();
    return descend(scope, pair, rule, Twins.SECOND_OPINION, Twins.SHAKE);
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

  /** The advice on a rank that the data does not settle, if there is one. */
  private Optional<String> openRank(Scope scope, Pair pair, double errorEstimate) {
    TwinRule rule = new TwinRule(pair.roundingLevel());
    Optional<RankDecision> open = firstOpen().or(() -> rule.reopened(decisions(), errorEstimate));
    return UnitsCheck.hiddenRank(scope, pair, this)
        .or(() -> open.map(decision -> Advice.openDecision(decision, decisions())));
  }

  private Optional<String> contradiction() {
    return isConsistent() ? Optional.empty() : Optional.of(Advice.contradiction(decisions()));
  }

  private Analysis analysis(Core core, double estimate, Optional<String> doubt) {
    boolean meaningless = !Double.isFinite(estimate) || (doubt.isPresent() && estimate < 1);
    return new Analysis(
        core,
        fromW.ranksOfPowers(),
        fromA.ranksOfPowers(),
        meaningless ? 1 : estimate,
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
