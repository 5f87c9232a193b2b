package org.coreep;

/** A matrix or a problem does not fit the engine's memory limit. The message has the figures. */
public final class MemoryLimitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Whether the request could succeed once other memory is freed. */
  private final boolean mayFitLater;

  MemoryLimitException(String message, boolean mayFitLater) {
    super(message);
    this.mayFitLater = mayFitLater;
  }

  boolean mayFitLater() {
    return mayFitLater;
  }
}
