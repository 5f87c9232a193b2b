package org.coreep.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.coreep.bench.part.Part;
import org.coreep.bench.part.Plan;
import org.coreep.bench.part.Run;
import org.coreep.bench.part.Targets;
import org.coreep.bench.report.Machine;
import org.coreep.bench.report.Results;
import org.coreep.bench.timing.Stopwatch;
import org.coreep.bench.work.Shape;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The entry point. */
@Command(
    name = "bench",
    description = "Measures the paper's claims, the peers and the engine's targets.",
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:every part ran, whatever its verdicts",
      "2:wrong arguments",
      "4:a part broke off; the others still ran"
    })
public final class Main implements Callable<Integer> {
  private static final int BAD_INPUT = 2;
  private static final int BROKE_OFF = 4;

  @Mixin private final Choices choices = new Choices();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "New or empty. Default: bench-results/DATE-TIME.")
  private Path folder =
      Path.of(
          "bench-results",
          DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss")
              .format(LocalDateTime.now(ZoneId.systemDefault())));

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  private final PrintWriter out;
  private final PrintWriter log;
  private final String command;

  private Main(PrintWriter out, PrintWriter log, String... arguments) {
    this.out = out;
    this.log = log;
    this.command = ("scripts/bench " + String.join(" ", arguments)).strip();
  }

  public static void main(String[] arguments) {
    // A forked JVM would otherwise finish its job after this one is stopped.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter log, String... arguments) {
    return new CommandLine(new Main(out, log, arguments))
        .setOut(out)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .registerConverter(Shape.class, Main::shape)
        .setParameterExceptionHandler((failure, ignored) -> complain(log, failure, BAD_INPUT))
        .setExecutionExceptionHandler(
            (failure, line, parsed) ->
                complain(
                    log,
                    failure,
                    failure instanceof IllegalArgumentException ? BAD_INPUT : BROKE_OFF))
        .execute(arguments);
  }

  @Override
  public Integer call() {
    Plan plan = choices.plan();
    createFolder();
    Machine machine = Machine.here(plan.threads(), plan.field());
    Results results = new Results(folder, machine, command);
    Progress progress = new Progress(log, results);
    Run run = new Run(plan, new Stopwatch(plan.effort(), plan.threads(), progress), results);
    Targets targets = new Targets(run);
    progress.say(machine.toString());
    progress.say("writing to " + folder);

    Set<Part> parts = choices.parts();
    int status = 0;
    int number = 0;
    for (Part part : parts) {
      progress.say("part " + ++number + " of " + parts.size() + ": " + part);
      try {
        part.measure(run);
      } catch (UncheckedIOException cannotSave) {
        throw cannotSave;
      } catch (RuntimeException | OutOfMemoryError failure) {
        String message = "The part " + part + " broke off: " + causes(failure);
        progress.say(message);
        results.text("**" + message + "**");
        status = BROKE_OFF;
      }
      targets.update();
    }
    progress.say("done");
    results.highlights().forEach(out::println);
    out.println(targets.markdown());
    out.println("The full report is " + results.report());
    return status;
  }

  /** An earlier run's results are never written over. */
  private void createFolder() {
    try (Stream<Path> entries = Files.list(Files.createDirectories(folder))) {
      if (entries.findAny().isPresent()) {
        throw new IllegalArgumentException(folder + " is not empty");
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot use " + folder + " as a folder", e);
    }
  }

  private static Shape shape(String text) {
    try {
      return Shape.parse(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static int complain(PrintWriter log, Exception failure, int status) {
    log.println("bench: " + (status == BAD_INPUT ? failure.getMessage() : causes(failure)));
    return status;
  }

  /** JMH hands on what a benchmark threw as a suppressed exception. */
  private static String causes(Throwable failure) {
    Throwable next =
        failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure.getCause();
    String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
    return next == null ? message : message + ": " + causes(next);
  }
}
