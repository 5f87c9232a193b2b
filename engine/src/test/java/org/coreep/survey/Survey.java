package org.coreep.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.coreep.nativeconfig.OpenBlas;

/** The program behind scripts/survey. It exits with 1 on a fault, and with 2 on bad arguments. */
public final class Survey {
  private static final String USAGE =
      "usage: scripts/survey [--no-build] [PROBLEMS] [--seed FIRST] [--family NAME]";

  private long problems = 100_000;
  private long firstSeed;
  private List<Family> families = List.of(Family.values());

  private Survey(String... arguments) {
    for (int i = 0; i < arguments.length; i++) {
      boolean hasValue = i + 1 < arguments.length;
      if (hasValue && arguments[i].equals("--seed")) {
        firstSeed = Long.parseLong(arguments[++i]);
      } else if (hasValue && arguments[i].equals("--family")) {
        families = List.of(Family.of(arguments[++i]));
      } else if (arguments[i].matches("[1-9]\\d*")) {
        problems = Long.parseLong(arguments[i]);
      } else {
        throw new IllegalArgumentException("cannot use the argument " + arguments[i]);
      }
    }
  }

  public static void main(String[] arguments) {
    Survey survey;
    try {
      survey = new Survey(arguments);
    } catch (IllegalArgumentException e) {
      System.err.println("survey: " + e.getMessage() + "\n" + USAGE);
      System.exit(2);
      return;
    }
    // A problem that is replayed alone must be rounded as it was among the others.
    OpenBlas.fixThreads(1);
    System.exit(survey.print() ? 0 : 1);
  }

  /** Returns whether there was no fault. */
  private boolean print() {
    System.out.println(Tally.HEADER);
    List<String> faults = new ArrayList<>();
    List<String> falseAlarms = new ArrayList<>();
    for (Family family : families) {
      long count = families.size() == 1 ? problems : family.shareOf(problems);
      Map<String, Tally> rows = family.survey(firstSeed, count);
      rows.forEach(
          (name, tally) -> {
            System.out.println(tally.row(name));
            faults.addAll(tally.faults());
            falseAlarms.addAll(tally.falseAlarms());
          });
    }
    list("Flagged although easy", falseAlarms);
    list("Faults", faults);
    return faults.isEmpty();
  }

  private static void list(String title, List<String> findings) {
    if (!findings.isEmpty()) {
      System.out.println(
          "\n" + title + ". To replay one, pass its options to `scripts/survey 1`.\n");
      findings.forEach(finding -> System.out.println("- " + finding));
    }
  }
}
