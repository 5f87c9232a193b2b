package org.coreep.internal.staircase;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * How far a result can be relied on.
 *
 * @param errorEstimate of the relative error; finite, and at least 1 if undecided
 * @param undecided whether a rank decision stayed open
 * @param cause why the estimate is as large as it is, for a user who finds it too large
 */
public record Trust(double errorEstimate, boolean undecided, Supplier<String> cause) {
  public Trust {
    if (!Double.isFinite(errorEstimate) || (undecided && errorEstimate < 1)) {
      errorEstimate = 1;
    }
  }

  /** For a result whose ranks are all clear. */
  public static Trust of(double errorEstimate) {
    return new Trust(errorEstimate, false, Advice::onlyRounding);
  }

  /** From the decisions behind a result, and the advice on one that stayed open, if any did. */
  public static Trust of(
      double errorEstimate, List<RankDecision> decisions, Optional<String> open) {
    return new Trust(
        errorEstimate,
        open.isPresent(),
        () -> open.orElseGet(() -> Advice.illConditioned(decisions)));
  }

  /** For another result from the same decisions. */
  public Trust with(double otherEstimate) {
    return new Trust(otherEstimate, undecided, cause);
  }

  /** The same, with a cause of its own unless a rank is open. */
  public Trust with(double otherEstimate, Supplier<String> otherCause) {
    return new Trust(otherEstimate, undecided, undecided ? cause : otherCause);
  }
}
