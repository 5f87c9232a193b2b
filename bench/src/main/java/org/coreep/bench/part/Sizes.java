package org.coreep.bench.part;

import org.coreep.Field;
import org.coreep.Report;
import org.coreep.bench.report.Plot;
import org.coreep.bench.report.Plot.Axis;
import org.coreep.bench.report.Table;
import org.coreep.bench.timing.Timing;
import org.coreep.bench.work.EngineTrial;
import org.coreep.bench.work.Input;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Shape;

/** The default method's time and memory as the problem grows. */
final class Sizes {
  private Sizes() {}

  static void measure(Run run) {
    Table table =
        run.results()
            .table(
                "scale",
                "Scale",
                "A and W are uniform on [0, 1). The gemm forms the smaller of AW and WA. The memory"
                    + " is the peak of a fresh engine, with A, W and X.",
                "Size",
                "Time (ms)",
                "In gemms",
                "Peak (MB)",
                "In sizes of A",
                "Rank",
                "Error estimate");
    Plot time = new Plot("Time against size", Axis.log("√(mn)"), Axis.log("ms"));
    Plot memory = new Plot("Peak native memory against size", Axis.log("√(mn)"), Axis.log("MB"));
    String quick = "500x1000 1000x500 1000x2000 2000x1000 2000x4000";
    for (Shape shape : run.plan().sizes("6x12 12x6 12x24", quick, quick + " 5000x10000")) {
      Input input = run.uniform(shape);
      Job.Default job = new Job.Default(input);
      Report report;
      long peak;
      try (EngineTrial trial = job.prepare(run.plan().threads())) {
        run.stopwatch().runOnce(job, trial);
        report = trial.report();
        peak = trial.peakMemory();
      }
      run.peakMemory().put(input, peak);
      boolean tall = shape.m() > shape.n();
      Timing ours = run.stopwatch().time(job);
      Timing gemm =
          run.stopwatch().time(new Job.Gemm(run.uniform(tall ? shape.transposed() : shape)));
      double bytesOfA = shape.entries() * (input.field() == Field.REAL ? 8.0 : 16.0);
      table.add(
          shape,
          ours.median(),
          ours.over(gemm),
          peak / 1e6,
          peak / bytesOfA,
          report.rank(),
          report.errorEstimate());
      String line = tall ? "default method, m > n" : "default method";
      time.add(line, shape.side(), ours.median());
      time.add("one gemm", shape.side(), gemm.median());
      memory.add(line, shape.side(), peak / 1e6);
      memory.add("A alone", shape.side(), bytesOfA / 1e6);
    }
    run.results().plot("scale-time", time);
    run.results().plot("scale-memory", memory);
  }
}
