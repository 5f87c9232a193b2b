package org.coreep.io.internal;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** A fault in a file's content. Whoever knows the place and the file adds them on the way up. */
public final class Malformed extends IOException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 64;

  private final String problem;

  public Malformed(String problem) {
    super(problem);
    this.problem = problem;
  }

  public String problem() {
    return problem;
  }

  public Malformed at(String place) {
    return new Malformed(place + ": " + problem);
  }

  /** A piece of a file, short and free of control characters, fit for a one-line message. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]", "?") + "'";
  }

  /** The first few of several pieces. */
  public static String quote(List<String> texts, int most) {
    return texts.stream().limit(most).map(Malformed::quote).collect(Collectors.joining(", "))
        + (texts.size() > most ? ", ..." : "");
  }
}
