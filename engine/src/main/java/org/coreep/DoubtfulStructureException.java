package org.coreep;

/**
 * A rank cannot be decided in double precision. The message names the decision, and the tolerances
 * that would settle it.
 */
public final class DoubtfulStructureException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  private final transient Structure structure;

  DoubtfulStructureException(String message, Structure structure) {
    super(message);
    this.structure = structure;
  }

  /** {@return the engine's best guess, which serialization does not keep} */
  public Structure structure() {
    return structure;
  }
}
