package org.coreep.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The jobs that an earlier batch finished, from what it printed. */
final class EarlierRun {
  private final Map<Map<String, Object>, ReportLine> finished = new HashMap<>();

  private EarlierRun() {}

  static EarlierRun none() {
    return new EarlierRun();
  }

  /** A line that was cut short is passed over, and its job runs again. */
  static EarlierRun read(Path reports) {
    EarlierRun run = new EarlierRun();
    // This reader, unlike Files.lines, survives a cut in the middle of a character.
    try (BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(reports), StandardCharsets.UTF_8))) {
      reader.lines().forEach(run::add);
    } catch (IOException | UncheckedIOException e) {
      throw Failure.unreadable(reports, e);
    }
    return run;
  }

  private void add(String line) {
    Map<String, Object> keys = new HashMap<>(Json.scalars(line));
    Object status = keys.get("status");
    keys.keySet().retainAll(Job.IDENTITY);
    if (Outcome.OK.equals(status) || Outcome.DOUBTFUL.equals(status)) {
      finished.put(
          keys, new ReportLine(line, Outcome.OK.equals(status) ? Exit.DONE : Exit.DOUBTFUL));
    }
  }

  /** The job's report, if it finished and its output is still there. */
  Optional<ReportLine> report(Job job) {
    return job.outputPath().filter(Files::exists).map(output -> finished.get(job.identity()));
  }
}
