package org.coreep.cli;

import org.coreep.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that compute a matrix. */
final class ResultArguments {
  @Option(
      names = "--max-error",
      paramLabel = "E",
      order = 6,
      description = "A larger error estimate is doubtful (default: 1e-3).")
  @Nullable String maxError;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 7,
      description = "Write the result here, as .csv, .mtx, .npy or .mat, not to standard output.")
  @Nullable String output;

  Options applyTo(Options options) {
    return maxError == null
        ? options
        : options.withMaxError(Settings.number("largest error", maxError));
  }
}
