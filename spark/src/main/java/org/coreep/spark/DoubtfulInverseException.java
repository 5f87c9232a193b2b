package org.coreep.spark;

/**
 * The error estimate of a distributed inverse is above {@link org.coreep.Options#maxError()}. The
 * message names the cause and what would settle it.
 */
public final class DoubtfulInverseException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  private final transient DistributedInverse result;

  DoubtfulInverseException(String message, DistributedInverse result) {
    super(message);
    this.result = result;
  }

  /** {@return the doubtful inverse with its report, which serialization does not keep} */
  public DistributedInverse result() {
    return result;
  }
}
