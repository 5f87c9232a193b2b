package org.coreep.cli;

/**
 * A job's report as a batch prints it.
 *
 * @param exit the status that the job alone would have
 * @param repeated whether it comes from an earlier run
 */
record ReportLine(String json, int exit, boolean repeated) {
  static ReportLine of(JobReport report) {
    return new ReportLine(report.json(), report.exit(), false);
  }
}
