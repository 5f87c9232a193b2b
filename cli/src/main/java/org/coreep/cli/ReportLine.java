package org.coreep.cli;

/** A job's report as a batch prints it, and the exit status that the job alone would have. */
record ReportLine(String json, int exit) {
  static ReportLine of(Outcome outcome) {
    return new ReportLine(outcome.json(), outcome.exit());
  }
}
