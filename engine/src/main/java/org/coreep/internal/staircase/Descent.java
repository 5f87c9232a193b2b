package org.coreep.internal.staircase;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;

/**
 * One walk down the staircase, in lockstep for a pair and its twins. Each step restricts the pair
 * to the range of its first matrix and exchanges the two, until both are square and nonsingular.
 *
 * @param size the rank of the zeroth power
 * @param decisions the ranks of A, WA, AWA, …, or of A, A², … without a weight
 * @param bottom the last stage of the pair, then those of its twins
 */
record Descent(int size, boolean weighted, List<RankDecision> decisions, List<Stage> bottom) {
  static Descent fromA(Scope scope, List<Pair> family, RankRule rule) {
    return of(scope, family, rule, "A", "W");
  }

  /** The ranks of W, AW, WAW, …. Only the decisions are kept. */
  static Descent fromW(Scope parent, List<Pair> family, RankRule rule) {
    try (Scope scope = parent.nested()) {
      Descent descent = of(scope, family.stream().map(Pair::exchanged).toList(), rule, "W", "A");
      return new Descent(descent.size, descent.weighted, descent.decisions, List.of());
    }
  }

  /** {@code first} and {@code second} name the pair's two matrices in messages. */
  private static Descent of(
      Scope scope, List<Pair> family, RankRule rule, String first, String second) {
    Pair pair = family.get(0);
    boolean weighted = pair.w() != null;
    int period = weighted ? 2 : 1;
    List<Stage> stages = family.stream().map(Stage::of).toList();
    List<RankDecision> decisions = new ArrayList<>();
    Scope owner = scope.nested();
    for (int step = 0, quiet = 0; quiet < period || step % period != 0; step++) {
      double unit = (step % 2 == 0 ? pair : pair.exchanged()).a().unit();
      Dense block = stages.get(0).a();
      String product = weighted ? product(step + 1, first, second) : power(first, step + 1);
      scope.step("finding the rank of " + product);
      Scope nextOwner = scope.nested();
      try (Scope work = scope.nested()) {
        List<Svd> svds = stages.stream().map(stage -> Svd.of(work, stage.a())).toList();
        RankDecision decision =
            rule.decide(product, svds.stream().map(svd -> svd.values(unit)).toList());
        decisions.add(decision);
        quiet =
            block.rows() == decision.rank() && block.columns() == decision.rank() ? quiet + 1 : 0;
        stages = advance(nextOwner, stages, svds, decision.rank());
      }
      owner.close();
      owner = nextOwner;
    }
    return new Descent(pair.columns(), weighted, decisions, stages);
  }

  private static List<Stage> advance(Scope scope, List<Stage> stages, List<Svd> svds, int rank) {
    return IntStream.range(0, stages.size())
        .mapToObj(i -> stages.get(i).next(scope, svds.get(i), rank))
        .toList();
  }

  private static String product(int factors, String first, String second) {
    String pairs =
        factors < 4
            ? (second + first).repeat(factors / 2)
            : power("(" + second + first + ")", factors / 2);
    return (factors % 2 == 1 ? first : "") + pairs;
  }

  private static String power(String base, int exponent) {
    return exponent == 1 ? base : base + "^" + exponent;
  }

  int rank() {
    return decisions.get(decisions.size() - 1).rank();
  }

  /** The ranks of (WA)^0 to (WA)^ind(WA), for a descent from A. */
  List<Integer> ranksOfPowers() {
    int period = weighted ? 2 : 1;
    List<Integer> ranks = new ArrayList<>(List.of(size));
    for (int power = 1; ranks.get(power - 1) != rank(); power++) {
      ranks.add(decisions.get(power * period - 1).rank());
    }
    return List.copyOf(ranks);
  }
}
