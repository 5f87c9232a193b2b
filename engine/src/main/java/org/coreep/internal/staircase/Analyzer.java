package org.coreep.internal.staircase;

import java.util.Optional;
import java.util.OptionalDouble;
import org.coreep.internal.dense.Scope;

/** Chooses the cheapest route that can vouch for its answer. */
public final class Analyzer {
  private Analyzer() {}

  /** A tolerance, relative to each operand's 2-norm, replaces every other rule for ranks. */
  public static Analysis analyze(Scope scope, Pair pair, OptionalDouble tolerance) {
    return scope
        .attempt(attempt -> FullRank.analyze(attempt, pair, tolerance))
        .or(
            () ->
                tolerance.isPresent()
                    ? Optional.empty()
                    : scope.attempt(attempt -> Equilibrated.analyze(attempt, pair)))
        .orElseGet(() -> Staircase.analyze(scope, pair, tolerance));
  }
}
