package org.coreep;

/** Which inverse to compute. Later releases may add kinds. */
public enum Kind {
  /** The W-weighted core-EP inverse, or without a weight the core-EP inverse. */
  CORE_EP("core-EP inverse"),
  /** The W-weighted Drazin inverse, or without a weight the Drazin inverse. */
  DRAZIN("Drazin inverse"),
  /** The group inverse, which is the Drazin inverse at an index of at most 1. */
  GROUP("group inverse"),
  /** The core inverse, which is the core-EP inverse at an index of at most 1. */
  CORE("core inverse"),
  /** The Moore-Penrose inverse. That of an m×n matrix is n×m. */
  PINV("Moore-Penrose inverse");

  private final String title;

  Kind(String title) {
    this.title = title;
  }

  /**
   * {@return the kind with this label}
   *
   * @param label such as {@code core-ep}
   * @throws IllegalArgumentException if there is none; the message lists the labels
   */
  public static Kind of(String label) {
    return Labels.parse("kind", label, values());
  }

  /** {@return its name on the command line and in reports, such as {@code core-ep}} */
  public String label() {
    return Labels.of(this);
  }

  /** {@return its name in a sentence, such as "core-EP inverse"} */
  public String title() {
    return title;
  }

  /** {@return whether it has a weighted form} */
  public boolean takesWeight() {
    return this == CORE_EP || this == DRAZIN;
  }
}
