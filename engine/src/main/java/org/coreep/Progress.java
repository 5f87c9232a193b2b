package org.coreep;

/**
 * A stage that a call has reached. How many there will be depends on the index, so is not known.
 */
public final class Progress {
  private final int step;
  private final String description;

  Progress(int step, String description) {
    this.step = step;
    this.description = description;
  }

  /** {@return the number of the stage within its call, from 1} */
  public int step() {
    return step;
  }

  /** {@return what begins now, in words for a person, which may change in any release} */
  public String description() {
    return description;
  }

  @Override
  public String toString() {
    return step + ": " + description;
  }
}
