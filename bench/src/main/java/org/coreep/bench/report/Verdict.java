package org.coreep.bench.report;

import java.util.List;
import java.util.function.Predicate;
import org.coreep.bench.timing.Timing;

/** What the data say about a claim. */
public enum Verdict {
  HOLDS("holds"),
  /** No case is against it, but in some the difference is within the noise. */
  OPEN("within noise"),
  FAILS("FAILS"),
  NOT_MEASURED("not measured");

  private final String words;

  Verdict(String words) {
    this.words = words;
  }

  public static Verdict of(boolean holds) {
    return holds ? HOLDS : FAILS;
  }

  public static Verdict faster(Timing claimed, Timing other) {
    return claimed.beats(other) ? HOLDS : other.beats(claimed) ? FAILS : OPEN;
  }

  /** A claim about all cases fails if one does. */
  public static Verdict ofAll(List<Verdict> cases) {
    if (cases.isEmpty()) {
      return NOT_MEASURED;
    }
    return cases.contains(FAILS) ? FAILS : cases.contains(OPEN) ? OPEN : HOLDS;
  }

  /** Such as "true in 6 of 8, false in 1". */
  public static String tally(List<Verdict> cases) {
    long against = cases.stream().filter(Predicate.isEqual(FAILS)).count();
    return "true in "
        + cases.stream().filter(Predicate.isEqual(HOLDS)).count()
        + " of "
        + cases.size()
        + (against == 0 ? "" : ", false in " + against);
  }

  @Override
  public String toString() {
    return words;
  }
}
