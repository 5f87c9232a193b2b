package org.coreep.bench.part;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.coreep.bench.report.Plot;
import org.coreep.bench.report.Plot.Axis;
import org.coreep.bench.report.Table;
import org.coreep.bench.work.Input;
import org.coreep.bench.work.Job;
import org.coreep.bench.work.Peer;
import org.coreep.bench.work.Shape;

/** The throughput of batches of small problems. */
final class Batches {
  private Batches() {}

  static void measure(Run run) {
    Table table =
        run.results()
            .table(
                "batch",
                "Batches",
                "Distinct uniform problems, from the heap to the heap. EJML runs (2.8) in a loop,"
                    + " told the index.",
                "Size",
                "Work",
                "Problems in a batch",
                "Problems a second");
    Plot plot = new Plot("Batch throughput", Axis.log("√(mn)"), Axis.log("problems a second"));
    for (Shape shape : run.plan().sizes("2x4", "8x16 32x64 100x200", "8x16 32x64 100x200")) {
      int count = Job.batchSize(shape);
      contestants(run.uniform(shape), run.plan().threads())
          .forEach(
              (name, job) -> {
                double rate = count * 1e3 / run.stopwatch().time(job).median();
                table.add(shape, name, count, rate);
                plot.add(name, shape.side(), rate);
              });
    }
    run.results().plot("batch", plot);
  }

  private static Map<String, Job> contestants(Input input, int threads) {
    Map<String, Job> jobs = new LinkedHashMap<>();
    IntStream.of(1, Math.min(2, threads), threads)
        .forEach(
            cores ->
                jobs.put(
                    "default method, " + cores + (cores == 1 ? " core" : " cores"),
                    new Job.Batch(input, cores)));
    jobs.put("EJML, 1 core", new Job.PeerBatch(Peer.EJML, input));
    return jobs;
  }
}
