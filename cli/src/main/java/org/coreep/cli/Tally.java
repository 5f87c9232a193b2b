package org.coreep.cli;

/** How the jobs of a batch have ended so far. */
final class Tally {
  private int ok;
  private int doubtful;
  private int failed;
  private int repeated;

  void add(ReportLine report) {
    switch (report.exit()) {
      case Exit.DONE -> ok++;
      case Exit.DOUBTFUL -> doubtful++;
      default -> failed++;
    }
    repeated += report.repeated() ? 1 : 0;
  }

  int repeated() {
    return repeated;
  }

  int exit() {
    if (failed > 0) {
      return Exit.BAD_INPUT;
    }
    return doubtful > 0 ? Exit.DOUBTFUL : Exit.DONE;
  }

  @Override
  public String toString() {
    return ok + " ok, " + doubtful + " doubtful, " + failed + " failed";
  }
}
