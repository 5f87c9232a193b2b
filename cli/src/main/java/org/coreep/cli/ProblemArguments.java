package org.coreep.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.coreep.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code inverse} and {@code index} share. */
final class ProblemArguments {
  @Parameters(paramLabel = "MATRIX", description = "The m x n matrix A: .csv, .mtx or .npy.")
  String matrix = "";

  @Option(
      names = "--weight",
      paramLabel = "W",
      description = "The n x m weight. Without it, A must be square.")
  @Nullable String weight;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      description =
          "Take singular values up to T times the 2-norm for zero, instead of deciding ranks from"
              + " the data.")
  @Nullable Double tolerance;

  @Option(names = "--json", description = "Print the report alone, as one line of JSON.")
  boolean json;

  Job job(@Nullable String output, Options options) {
    return new Job(
        Path.of(""),
        matrix,
        weight,
        output,
        tolerance == null ? options : options.withTolerance(tolerance));
  }

  /** Runs a command's work, so that with --json even a refused setting gets its report. */
  Outcome outcome(Supplier<Outcome> work) {
    try {
      return work.get();
    } catch (IllegalArgumentException e) {
      return new Outcome(Map.of("matrix", matrix)).fail(Failure.of(e));
    }
  }
}
