package org.coreep;

import org.coreep.internal.memory.Bytes;

/** A matrix or a problem does not fit the engine's memory limit. The message has the figures. */
public final class MemoryLimitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Whether only what is in use stands in the way. */
  private final boolean mayFitLater;

  /** {@code subject} ends in a verb, which the size follows. */
  MemoryLimitException(String subject, long needed, long inUse, long limit) {
    this(
        subject
            + " "
            + Bytes.text(needed)
            + ", but the memory limit is "
            + Bytes.text(limit)
            + (needed > limit ? "" : ", and " + Bytes.text(inUse) + " of it is in use"),
        needed <= limit);
  }

  MemoryLimitException(String message, boolean mayFitLater) {
    super(message);
    this.mayFitLater = mayFitLater;
  }

  boolean mayFitLater() {
    return mayFitLater;
  }
}
