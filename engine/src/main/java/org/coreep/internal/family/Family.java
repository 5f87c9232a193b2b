package org.coreep.internal.family;

import java.util.OptionalDouble;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.reduction.DefaultMethod;
import org.coreep.internal.reduction.PairReduction;
import org.coreep.internal.reduction.Reduction;
import org.coreep.internal.scaling.Pair;

/** The inverses of one pair. Each factorisation is made at most once, when it is first needed. */
public final class Family {
  private final Lazy<CoreEpInverse> coreEp;
  private final Lazy<GeneralisedInverse> drazin;
  private final Lazy<GeneralisedInverse> pseudoinverse;
  private final Lazy<Projectors> projectors;

  /** The arena keeps the factors, and must not outlive the pair. */
  public Family(Arena owner, Pair pair, OptionalDouble tolerance) {
    coreEp =
        new Lazy<>(
            owner, scope -> new CoreEpInverse(pair, DefaultMethod.reduce(scope, pair, tolerance)));
    drazin = new Lazy<>(owner, scope -> DrazinInverse.of(scope, coreEp.get(scope)));
    pseudoinverse = new Lazy<>(owner, scope -> new Pseudoinverse(scope, pair.a(), tolerance));
    projectors =
        new Lazy<>(
            owner,
            scope ->
                new Projectors(
                    owner,
                    pair,
                    reduction(scope) instanceof PairReduction known
                        ? known
                        : DefaultMethod.reducePair(scope, pair, tolerance)));
  }

  public Reduction reduction(Scope scope) {
    return coreEp.get(scope).reduction();
  }

  public GeneralisedInverse coreEp(Scope scope) {
    return coreEp.get(scope);
  }

  public GeneralisedInverse drazin(Scope scope) {
    return drazin.get(scope);
  }

  public GeneralisedInverse pseudoinverse(Scope scope) {
    return pseudoinverse.get(scope);
  }

  public Projectors projectors(Scope scope) {
    return projectors.get(scope);
  }
}
