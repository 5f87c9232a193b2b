package org.coreep.internal.reduction;

import java.util.Optional;
import java.util.OptionalDouble;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.rank.RankRule;
import org.coreep.internal.rank.TwinRule;
import org.coreep.internal.scaling.Pair;
import org.coreep.internal.thresholds.Thresholds;

/** The whole choice of algorithm. */
public final class DefaultMethod {
  private DefaultMethod() {}

  /** A tolerance, relative to each operand's 2-norm, replaces every other rule for ranks. */
  public static Reduction reduce(Scope scope, Pair pair, OptionalDouble tolerance) {
    scope.step("finding the rank of A");
    RankRule rule = TwinRule.unless(tolerance, pair.roundingLevel());
    Scope ofPair = scope.nested();
    Descent descent = new Descent(ofPair, pair, rule, Thresholds.TWIN_NOISE);
    if (ShortProduct.saves(pair, descent.steps())) {
      Optional<ProductReduction> product =
          scope.attempt(kept -> ShortProduct.reduce(kept, pair, rule));
      if (product.isPresent()) {
        ofPair.close();
        return product.get();
      }
    }
    return PairReduction.of(ofPair, pair, descent.finish(), tolerance.isEmpty());
  }

  /** The same without the short product, which gives no orthonormal basis of the long side. */
  public static PairReduction reducePair(Scope scope, Pair pair, OptionalDouble tolerance) {
    RankRule rule = TwinRule.unless(tolerance, pair.roundingLevel());
    Descent descent = new Descent(scope, pair, rule, Thresholds.TWIN_NOISE);
    return PairReduction.of(scope, pair, descent.finish(), tolerance.isEmpty());
  }
}
