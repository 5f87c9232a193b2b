package org.coreep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    description = "Run the jobs of a manifest, and print one JSON report for each, in order.",
    sortOptions = false)
final class BatchCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "JOBS.csv",
      description =
          "A CSV file with the columns matrix and output, and optionally weight, kind, method,"
              + " power and tolerance. Relative paths start at its folder.")
  Path manifest = Path.of("");

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Run at most N jobs at once (default: one per core).")
  int jobs = Integer.MAX_VALUE;

  @Option(
      names = "--resume",
      paramLabel = "REPORTS",
      description = "What an earlier run printed. Jobs that finished there are not run again.")
  @Nullable Path resume;

  BatchCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    if (jobs < 1) {
      throw new IllegalArgumentException("--jobs must be at least 1, not " + jobs);
    }
    List<Manifest.Row> rows = Manifest.read(manifest);
    EarlierRun earlier = resume == null ? EarlierRun.none() : EarlierRun.read(resume);
    Overlaps.refuse(
        rows.stream().filter(row -> row.fault().isEmpty()).map(Manifest.Row::job).toList(),
        List.of(manifest));

    ExecutorService workers =
        Executors.newFixedThreadPool(Math.min(jobs, Runtime.getRuntime().availableProcessors()));
    try {
      return print(rows.stream().map(row -> workers.submit(() -> run(row, earlier))).toList());
    } finally {
      // Jobs still running after a failure get to remove their temporary files.
      workers.shutdownNow();
      workers.awaitTermination(1, TimeUnit.MINUTES);
    }
  }

  private static ReportLine run(Manifest.Row row, EarlierRun earlier) {
    Job job = row.job();
    return row.fault()
        .map(
            fault ->
                ReportLine.of(new Outcome(job.identity()).fail(new Failure(Exit.BAD_INPUT, fault))))
        .or(() -> earlier.report(job))
        .orElseGet(() -> ReportLine.of(job.inverse(unwanted -> {})));
  }

  private int print(List<Future<ReportLine>> reports)
      throws IOException, InterruptedException, ExecutionException {
    int ok = 0;
    int doubtful = 0;
    for (Future<ReportLine> pending : reports) {
      ReportLine report = pending.get();
      console.print(report.json());
      ok += report.exit() == Exit.DONE ? 1 : 0;
      doubtful += report.exit() == Exit.DOUBTFUL ? 1 : 0;
    }
    int failed = reports.size() - ok - doubtful;
    console.say(ok + " ok, " + doubtful + " doubtful, " + failed + " failed");
    if (failed > 0) {
      return Exit.BAD_INPUT;
    }
    return doubtful > 0 ? Exit.DOUBTFUL : Exit.DONE;
  }
}
