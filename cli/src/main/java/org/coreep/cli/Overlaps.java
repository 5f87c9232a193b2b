package org.coreep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses jobs that would overwrite an input or each other's output. */
final class Overlaps {
  private Overlaps() {}

  static void refuse(List<Job> jobs, List<Path> otherInputs) {
    Set<Path> inputs =
        Stream.concat(jobs.stream().flatMap(job -> job.inputs().stream()), otherInputs.stream())
            .map(Overlaps::canonical)
            .collect(Collectors.toSet());
    Set<Path> outputs = new HashSet<>();
    for (Path output : jobs.stream().flatMap(job -> job.outputPath().stream()).toList()) {
      Path place = canonical(output);
      if (inputs.contains(place)) {
        throw new IllegalArgumentException(output + " is both an input and an output");
      }
      if (!outputs.add(place)) {
        throw new IllegalArgumentException(output + " is the output of two jobs");
      }
    }
  }

  /** Resolves links as far as the path exists. */
  private static Path canonical(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : canonical(parent).resolve(absolute.getFileName());
    }
  }
}
