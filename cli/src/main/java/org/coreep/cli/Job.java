package org.coreep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coreep.Answer;
import org.coreep.DoubtfulResultException;
import org.coreep.DoubtfulStructureException;
import org.coreep.Matrix;
import org.coreep.Options;
import org.coreep.Report;
import org.coreep.Structure;
import org.coreep.io.MatrixFileException;
import org.coreep.io.MatrixFiles;
import org.jspecify.annotations.Nullable;

/**
 * One problem as the user stated it, on the command line or in a manifest. Paths are as typed, and
 * relative ones start at {@code folder}.
 */
record Job(
    Path folder, String matrix, @Nullable String weight, @Nullable String output, Options options) {
  static final String KIND = "core-ep";
  static final String METHOD = "staircase";

  /** The keys that tell this job's report from every other's. */
  static final List<String> IDENTITY = List.of("matrix", "weight", "output", "tolerance");

  /** Where a result goes. */
  interface Sink {
    void accept(Matrix result) throws IOException;
  }

  private interface Work {
    void fill(Outcome outcome) throws IOException;
  }

  static void requireKnown(String setting, @Nullable String value, String known) {
    if (value != null && !value.equals(known)) {
      throw new IllegalArgumentException(
          "the " + setting + " '" + value + "' is unknown: use " + known);
    }
  }

  Map<String, Object> identity() {
    Map<String, Object> keys = new LinkedHashMap<>(Map.of("matrix", matrix));
    Optional.ofNullable(weight).ifPresent(name -> keys.put("weight", name));
    Optional.ofNullable(output).ifPresent(name -> keys.put("output", name));
    options.tolerance().ifPresent(tolerance -> keys.put("tolerance", tolerance));
    return keys;
  }

  /** Refuses a name that the file system cannot hold, such as one with a NUL. */
  void requireValidPaths() {
    inputs();
    outputPath();
  }

  List<Path> inputs() {
    return Stream.concat(Stream.of(matrix), Stream.ofNullable(weight))
        .map(folder::resolve)
        .toList();
  }

  Optional<Path> outputPath() {
    return Optional.ofNullable(output).map(folder::resolve);
  }

  /** Computes the inverse, and writes it to the output, or else to {@code withoutOutput}. */
  Outcome inverse(Sink withoutOutput) {
    return attempt(
        outcome -> {
          Optional<Path> file = outputPath();
          if (file.isPresent()) {
            MatrixFiles.requireWritable(file.get());
          }
          Matrix result = invert(read(), outcome);
          if (file.isPresent()) {
            MatrixFiles.write(result, file.get());
          } else {
            withoutOutput.accept(result);
          }
        });
  }

  private Matrix invert(Problem problem, Outcome outcome) {
    long start = System.nanoTime();
    Answer inverse;
    try {
      inverse = problem.inverse(options);
    } catch (DoubtfulResultException e) {
      inverse = e.result();
      outcome.doubt(named(e));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(named(e), e);
    }
    double seconds = secondsSince(start);
    Report report = inverse.report();
    outcome
        .put("kind", KIND)
        .put("method", METHOD)
        .put(problem.a(), report.structure())
        .put("errorEstimate", report.errorEstimate())
        .put("seconds", seconds)
        .inWords(
            String.format(
                Locale.ROOT,
                "%score-EP inverse, %dx%d: %s, error estimate %.1e, %.2g s",
                weight == null ? "" : "weighted ",
                problem.a().rows(),
                problem.a().columns(),
                problem.describe(report.structure()),
                report.errorEstimate(),
                seconds));
    return inverse.matrix();
  }

  /** Finds the indices and the ranks of the powers. */
  Outcome index() {
    return attempt(outcome -> findIndex(read(), outcome));
  }

  private void findIndex(Problem problem, Outcome outcome) {
    long start = System.nanoTime();
    Structure structure;
    try {
      structure = problem.structure(options);
    } catch (DoubtfulStructureException e) {
      structure = e.structure();
      outcome.doubt(named(e));
    }
    outcome
        .put(problem.a(), structure)
        .put("ranksAW", structure.ranksAW())
        .put("ranksWA", structure.ranksWA())
        .put("seconds", secondsSince(start));
    if (weight == null) {
      outcome.inWords(problem.describe(structure), powers("A", structure.ranksAW()));
    } else {
      outcome.inWords(
          problem.describe(structure),
          powers("AW", structure.ranksAW()),
          powers("WA", structure.ranksWA()));
    }
  }

  private static String powers(String product, List<Integer> ranks) {
    return "ranks of the powers of "
        + product
        + ", from 0: "
        + ranks.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  private Problem read() throws MatrixFileException {
    return Problem.read(folder.resolve(matrix), weight == null ? null : folder.resolve(weight));
  }

  /** A job fails alone, so every way of failing becomes a report. */
  private Outcome attempt(Work work) {
    Outcome outcome = new Outcome(identity());
    try {
      work.fill(outcome);
      return outcome;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      Failure failure = Failure.of(e);
      boolean namesFile = e instanceof IOException || e instanceof IllegalArgumentException;
      return new Outcome(identity())
          .fail(
              namesFile ? failure : new Failure(failure.exit(), matrix + ": " + failure.message()));
    }
  }

  private String named(RuntimeException cause) {
    return matrix + ": " + cause.getMessage();
  }

  private static double secondsSince(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
