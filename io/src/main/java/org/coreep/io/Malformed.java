package org.coreep.io;

/** A fault in a file's content. Whoever knows the place and the file adds them on the way up. */
final class Malformed extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 40;

  private final String problem;

  Malformed(String problem) {
    super(problem);
    this.problem = problem;
  }

  String problem() {
    return problem;
  }

  Malformed at(String place) {
    return new Malformed(place + ": " + problem);
  }

  /** A piece of a file, short and free of control characters, fit for a one-line message. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?") + "'";
  }
}
