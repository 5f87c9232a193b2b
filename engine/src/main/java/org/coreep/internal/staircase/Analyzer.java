package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coreep.internal.dense.Scope;

/** Chooses the cheapest route that can vouch for its answer. */
public final class Analyzer {
  /** A route that gives up on whatever it cannot certify. */
  private interface FastRoute {
    Optional<Analysis> analyze(Scope scope, Pair pair, OptionalDouble tolerance);
  }

  private static final List<FastRoute> USUAL_ORDER =
      List.of(FullRank::analyze, Equilibrated::analyze, Complements::analyze);
  private static final List<FastRoute> SINGULAR_FIRST =
      List.of(Complements::analyze, FullRank::analyze, Equilibrated::analyze);

  /** With sides closer than this ratio, the taller matrix is seldom well conditioned. */
  private static final double NEARLY_SQUARE = 1.2;

  private Analyzer() {}

  /** A tolerance, relative to each operand's 2-norm, replaces every other rule for ranks. */
  public static Analysis analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    if (!isNearlySquare(pair)) {
      return analyze(scope, pair, tolerance, USUAL_ORDER);
    }
    // This LU hints at the route, and both of them can use it.
    scope.step("factoring A");
    Operand a = pair.a().withLu(scope);
    boolean singular =
        a.lu(scope).ifPivotsExceed(Certificate.cut(a, tolerance) * a.norm()).isEmpty();
    return analyze(
        scope, new Pair(a, pair.w()), tolerance, singular ? SINGULAR_FIRST : USUAL_ORDER);
  }

  /** The core-EP inverse alone, which for most rectangular pairs needs no orthonormal basis. */
  public static Estimated coreEp(Scope scope, Pair pair, OptionalDouble tolerance) {
    if (isNearlySquare(pair) || pair.hasZero()) {
      return analyze(scope, pair, tolerance).coreEp(scope, pair);
    }
    Scope attempt = scope.nested();
    Optional<ShortProduct> product = ShortProduct.ifNonsingular(attempt, pair);
    return product
        .flatMap(factored -> factored.inverse(tolerance))
        .orElseGet(
            () -> {
              attempt.close();
              return analyze(
                      scope, pair, tolerance, product.isPresent() ? USUAL_ORDER : SINGULAR_FIRST)
                  .coreEp(scope, pair);
            });
  }

  private static boolean isNearlySquare(Pair pair) {
    return pair.isAtMostAsOblongAs(NEARLY_SQUARE);
  }

  private static Analysis analyze(
      Scope scope, Pair pair, OptionalDouble tolerance, List<FastRoute> order) {
    for (FastRoute route : order) {
      Optional<Analysis> analysis =
          scope.attempt(attempt -> route.analyze(attempt, pair, tolerance));
      if (analysis.isPresent()) {
        return analysis.get();
      }
    }
    return Staircase.analyze(scope, pair, tolerance);
  }
}
