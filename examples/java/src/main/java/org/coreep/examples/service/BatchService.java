package org.coreep.examples.service;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.coreep.Engine;
import org.coreep.NativeMatrix;
import org.coreep.Options;
import org.coreep.Outcome;
import org.coreep.Problem;
import org.coreep.Report;
import org.coreep.io.MatrixFiles;
import org.coreep.io.MatrixSource;
import org.coreep.io.ReadOptions;

/**
 * Inverts each matrix file of an inbox, on all cores and within one memory budget. A file's weight,
 * if it has one, is the file of the same name in the folder {@code weights}. A job that is
 * malformed, doubtful, too large or too slow fails alone, and writes nothing.
 */
public final class BatchService implements AutoCloseable {
  private final Engine engine;
  private final Options options;

  BatchService(long budgetBytes, Duration timeout) {
    engine = Engine.builder().memoryLimit(budgetBytes).build();
    options = Options.defaults().withTimeout(timeout);
  }

  /** Takes an inbox, an outbox and a budget in MiB. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      System.err.println("usage: BatchService INBOX OUTBOX BUDGET_MIB");
      System.exit(2);
    }
    long budget = Long.parseLong(arguments[2]) << 20;
    try (BatchService service = new BatchService(budget, Duration.ofMinutes(1))) {
      service.drain(
          Path.of(arguments[0]),
          Path.of(arguments[1]),
          (file, outcome) -> System.out.println(file.getFileName() + " " + outcome));
      System.out.println("peak " + service.engine().peakMemory() + " of " + budget + " bytes");
    }
  }

  /** Runs every job, and tells the log of each in the order of their names. */
  void drain(Path inbox, Path outbox, BiConsumer<Path, Outcome<Report>> log) throws IOException {
    Files.createDirectories(outbox);
    if (Files.isSameFile(inbox, outbox)) {
      throw new IllegalArgumentException("the results would overwrite the matrices in " + inbox);
    }
    List<Path> jobs;
    try (Stream<Path> files = Files.list(inbox)) {
      jobs = files.filter(Files::isRegularFile).sorted().toList();
    }
    // A job that fails only because others hold the memory is run again, alone.
    try (Stream<Outcome<Report>> outcomes =
        engine.batch(jobs.stream(), Integer.MAX_VALUE, job -> run(job, outbox))) {
      Iterator<Path> finished = jobs.iterator();
      outcomes.forEachOrdered(outcome -> log.accept(finished.next(), outcome));
    }
  }

  Engine engine() {
    return engine;
  }

  @Override
  public void close() {
    engine.close();
  }

  /** From file to file, the matrices stay off the heap and count against the budget. */
  private Report run(Path job, Path outbox) {
    Path weight = job.resolveSibling("weights").resolve(job.getFileName());
    try (NativeMatrix a = read(job);
        NativeMatrix w = Files.exists(weight) ? read(weight) : null) {
      Problem problem = (w == null ? Problem.of(a) : Problem.of(a, w)).withOptions(options);
      try (NativeMatrix x = engine.allocate(a.rows(), a.columns(), problem.field())) {
        Report report = engine.inverse(problem, x).report();
        MatrixFiles.write(x, outbox.resolve(job.getFileName()));
        return report;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private NativeMatrix read(Path file) throws IOException {
    return MatrixFiles.read(MatrixSource.of(file), ReadOptions.defaults(), engine).matrix();
  }
}
