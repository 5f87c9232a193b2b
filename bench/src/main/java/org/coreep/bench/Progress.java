package org.coreep.bench;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.coreep.bench.report.Figures;
import org.coreep.bench.report.Results;
import org.coreep.bench.report.Table;
import org.coreep.bench.timing.Stopwatch;
import org.coreep.bench.timing.Timing;
import org.coreep.bench.work.Job;
import org.jspecify.annotations.Nullable;

/** Says what is running, and records each time as soon as it is taken. */
final class Progress implements Stopwatch.Listener {
  private final long start = System.nanoTime();
  private final PrintWriter log;
  private final Table timings;
  private @Nullable Job current;

  Progress(PrintWriter log, Results results) {
    this.log = log;
    timings =
        results.csv("timings", "Job", "Median (ms)", "Lower quartile", "Upper quartile", "Samples");
  }

  void say(String message) {
    Duration spent = Duration.ofNanos(System.nanoTime() - start);
    log.printf(Locale.ROOT, "[%d:%02d] %s%n", spent.toMinutes(), spent.toSecondsPart(), message);
  }

  @Override
  public void starting(Job job) {
    if (!job.equals(current)) {
      current = job;
      say("  " + job);
    }
  }

  @Override
  public void timed(Job job, Timing timing) {
    timings.add(job, timing.median(), timing.low(), timing.high(), timing.samples());
    say("    " + Figures.of(timing.median()) + " ms");
  }
}
