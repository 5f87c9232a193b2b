package org.coreep.cli;

import java.util.Locale;
import org.coreep.Report;
import org.coreep.Structure;

/** The engine's findings, as phrases for a person. */
final class Words {
  private Words() {}

  static String inverse(Job job, Report report) {
    return (job.weighted() ? "weighted " : "")
        + job.options().kind().title()
        + (report.power().isEmpty()
            ? ""
            : " by " + report.method().label() + " at the power " + report.power().getAsInt());
  }

  static String facts(Job job, Report report) {
    return "rank "
        + report.rank()
        + (report.hasStructure() ? ", " + indices(job, report.structure()) : "")
        + ", error estimate "
        + number(report.errorEstimate());
  }

  static String indices(Job job, Structure structure) {
    return "index "
        + structure.index()
        + (job.weighted()
            ? " (AW " + structure.indexAW() + ", WA " + structure.indexWA() + ")"
            : "");
  }

  static String number(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }
}
