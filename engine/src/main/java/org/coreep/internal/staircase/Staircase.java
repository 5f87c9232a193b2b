package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Lapack;

/**
 * The general route: an SVD at every step, with twins for the ranks and the error estimate.
 *
 * @param fromA gives the core and ind(WA)
 * @param fromW gives ind(AW)
 */
public record Staircase(Descent fromA, Descent fromW) {
  static Analysis analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    Staircase staircase = descend(scope, pair, tolerance);
    List<Core> cores = staircase.fromA.bottom().stream().map(stage -> stage.toCore(scope)).toList();
    double estimate = Twins.ofCoreEp(scope, cores, pair.columns());
    Optional<String> openRank =
        tolerance.isPresent() ? Optional.empty() : staircase.openRank(scope, pair, estimate);
    return new Analysis(
        cores.get(0),
        staircase.ranks(),
        Trust.of(estimate, staircase.decisions(), openRank.or(staircase::contradiction)),
        any -> cores.subList(1, cores.size()));
  }

  /** Every rank decision, whichever route could have answered. */
  public static List<RankDecision> decisions(Scope scope, Pair pair, OptionalDouble tolerance) {
    return descend(scope, pair, tolerance).decisions();
  }

  private static Staircase descend(Scope scope, Pair pair, OptionalDouble tolerance) {
    // Refuses a size that the SVD cannot take, before the twins are made.
    Lapack.svdRealWorkspace(pair.rows(), pair.columns());
    return tolerance.isPresent()
        ? descend(scope, pair, RankRule.cutAt(tolerance.getAsDouble()), Twins.COUNT, Twins.SHAKE)
        : descendByTwins(scope, pair);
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
    return !fromA.weighted()
        ? fromA.decisions()
        : Stream.concat(fromA.decisions().stream(), fromW.decisions().stream()).toList();
  }

  Ranks ranks() {
    return new Ranks(fromW.ranksOfPowers(), fromA.ranksOfPowers());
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
