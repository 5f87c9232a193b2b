package org.coreep.bench.part;

import org.coreep.Matrix;
import org.coreep.Report;
import org.coreep.bench.report.Plot;
import org.coreep.bench.report.Plot.Axis;
import org.coreep.bench.report.Table;
import org.coreep.bench.work.Chains;
import org.coreep.bench.work.EngineTrial;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Native;

/** The default method's time and memory as the index grows, at one size and rank. */
final class Indices {
  private Indices() {}

  static void measure(Run run) {
    Plan plan = run.plan();
    String problem = "n = " + plan.order() + " with " + plan.zeros() + " zero eigenvalues";
    Table table =
        run.results()
            .table(
                "index",
                "Index",
                problem
                    + " in Jordan chains, and no weight. The problem is built from its answer. The"
                    + " memory includes A and X.",
                "Index",
                "Index found",
                "Time (ms)",
                "Peak (MB)",
                "Error estimate",
                "True error");
    Plot plot = new Plot("Time against index, " + problem, Axis.log("index"), Axis.linear("ms"));
    for (int index : plan.indices()) {
      Chains input = new Chains(plan.order(), plan.field(), plan.zeros(), index);
      Job.Default job = new Job.Default(input);
      Report report;
      long peak;
      Matrix answer;
      try (EngineTrial trial = job.prepare(plan.threads())) {
        run.stopwatch().runOnce(job, trial);
        report = trial.report();
        peak = trial.peakMemory();
        answer = trial.answer();
      }
      double error = Native.error(answer, input.operands().truth().get());
      double millis = run.stopwatch().time(job).median();
      table.add(index, report.index(), millis, peak / 1e6, report.errorEstimate(), error);
      plot.add("default method", index, millis);
    }
    run.results().plot("index", plot);
  }
}
