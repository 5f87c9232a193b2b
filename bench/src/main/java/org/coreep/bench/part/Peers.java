package org.coreep.bench.part;

import java.util.LinkedHashMap;
import java.util.Map;
import org.coreep.bench.report.Plot;
import org.coreep.bench.report.Plot.Axis;
import org.coreep.bench.report.Table;
import org.coreep.bench.timing.Timing;
import org.coreep.bench.work.Input;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Native;
import org.coreep.bench.work.Peer;
import org.coreep.bench.work.Shape;

/** The default method beside formula (2.8) in three libraries, and beside one gemm. */
final class Peers {
  private Peers() {}

  static void measure(Run run) {
    Table table =
        run.results()
            .table(
                "peers",
                "Peers",
                "A and W are uniform on [0, 1). The formula is told the index and checks nothing."
                    + " EJML and ojAlgo get a complex matrix in its real form, of twice the size.",
                "Size",
                "Work",
                "Time (ms)",
                "Against the default",
                "True error");
    Plot plot = new Plot("The default method and its peers", Axis.log("√(mn)"), Axis.log("ms"));
    for (Shape shape :
        run.plan().sizes("6x12", "100x200 500x1000", "32x64 100x200 500x1000 1000x2000")) {
      Input input = run.uniform(shape);
      contestants(input)
          .forEach(
              (name, job) -> {
                Object error =
                    job instanceof Job.Solving solving
                        ? (Object) Native.error(run.answer(solving), run.truth(input))
                        : Table.NONE;
                Timing time = run.stopwatch().time(job);
                Timing ours = run.stopwatch().time(new Job.Default(input));
                table.add(shape, name, time.median(), time.over(ours), error);
                plot.add(name, shape.side(), time.median());
              });
    }
    run.results().plot("peers", plot);
  }

  private static Map<String, Job> contestants(Input input) {
    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put("default method", new Job.Default(input));
    jobs.put("(2.8) on OpenBLAS", Formula.AW.job(input, input.index()));
    for (Peer peer : Peer.values()) {
      jobs.put("(2.8) on " + peer, new Job.OnPeer(peer, input));
    }
    jobs.put("one gemm, AW", new Job.Gemm(input));
    return jobs;
  }
}
