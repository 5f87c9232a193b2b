package org.coreep.internal.family;

import java.util.function.ToDoubleFunction;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.rank.ErrorEstimate;
import org.coreep.internal.thresholds.Thresholds;

/** What the products of all inverses with right-hand sides share. */
final class Solutions {
  private Solutions() {}

  /** The estimate of a solution, given that of X and a way to find its own. */
  static ErrorEstimate error(
      Scope scope, Dense solution, ErrorEstimate ofInverse, ToDoubleFunction<Scope> estimate) {
    // Nothing is relative to an exact zero, so its error is measured against ‖X‖‖B‖.
    if (scope.norm(solution) == 0) {
      return ofInverse;
    }
    double own = scope.withWorkspace(estimate::applyAsDouble);
    return own <= Thresholds.ANNIHILATED_SIDE * ofInverse.value()
        ? ofInverse.with(own)
        : ofInverse.with(
            own,
            () ->
                "the inverse nearly annihilates the right-hand side, so rounding errors make up"
                    + " much of the solution; raise the limit if a small absolute error will do");
  }
}
