package org.coreep;

/** The inverse that was asked for does not exist. The message says why. */
public final class NoSuchInverseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  NoSuchInverseException(String title, String reason) {
    super("the " + title + " does not exist: " + reason);
  }
}
