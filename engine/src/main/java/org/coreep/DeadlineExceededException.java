package org.coreep;

/** A call was stopped because its {@linkplain Options#withTimeout timeout} ran out. */
public final class DeadlineExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  DeadlineExceededException(String message) {
    super(message);
  }
}
