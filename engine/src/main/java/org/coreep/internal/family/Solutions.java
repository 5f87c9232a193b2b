package org.coreep.internal.family;

import java.util.function.DoubleSupplier;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.staircase.Trust;

/** What the products of all inverses with right-hand sides share. */
final class Solutions {
  private Solutions() {}

  /**
   * @param ofInverse the trust in X
   * @param estimate of the relative error of the solution
   */
  static Trust trust(Scope scope, Dense solution, Trust ofInverse, DoubleSupplier estimate) {
    // Nothing is relative to an exact zero, so its error is measured against ‖X‖‖B‖.
    if (scope.norm(solution) == 0) {
      return ofInverse;
    }
    double own = estimate.getAsDouble();
    return own <= 10 * ofInverse.errorEstimate()
        ? ofInverse.with(own)
        : ofInverse.with(
            own,
            () ->
                "the inverse nearly annihilates the right-hand side, so rounding errors make up"
                    + " much of the solution; raise the limit if a small absolute error will do");
  }
}
