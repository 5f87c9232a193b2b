package org.coreep.internal.family;

import java.util.OptionalDouble;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.staircase.Analyzer;
import org.coreep.internal.staircase.Pair;

/** The inverses of one pair. Each factorisation is made at most once, when it is first needed. */
public final class Family {
  private final Lazy<CoreEpInverse> coreEp;
  private final Lazy<DrazinInverse> drazin;
  private final Lazy<Pseudoinverse> pseudoinverse;

  /** The arena keeps the factors, and must not outlive the pair. */
  public Family(Arena owner, Pair pair, OptionalDouble tolerance) {
    coreEp =
        new Lazy<>(
            owner,
            scope -> new CoreEpInverse(owner, pair, Analyzer.analyze(scope, pair, tolerance)));
    drazin = new Lazy<>(owner, scope -> DrazinInverse.of(scope, coreEp.get(scope), tolerance));
    pseudoinverse = new Lazy<>(owner, scope -> new Pseudoinverse(scope, pair.a(), tolerance));
  }

  public CoreEpInverse coreEp(Scope scope) {
    return coreEp.get(scope);
  }

  public DrazinInverse drazin(Scope scope) {
    return drazin.get(scope);
  }

  public Pseudoinverse pseudoinverse(Scope scope) {
    return pseudoinverse.get(scope);
  }
}
