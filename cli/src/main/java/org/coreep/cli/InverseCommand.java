package org.coreep.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.coreep.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "inverse",
    description = "Compute the W-weighted core-EP inverse.",
    sortOptions = false)
final class InverseCommand implements Callable<Integer> {
  private final Console console;

  @Mixin final ProblemArguments problem = new ProblemArguments();

  @Option(names = "--kind", paramLabel = "KIND", description = "Which inverse: " + Job.KIND + ".")
  String kind = Job.KIND;

  @Option(names = "--method", paramLabel = "METHOD", description = "How: " + Job.METHOD + ".")
  String method = Job.METHOD;

  @Option(
      names = "--max-error",
      paramLabel = "E",
      description = "A larger error estimate is doubtful (default: ${DEFAULT-VALUE}).")
  double maxError = Options.defaults().maxError();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the result here, as .csv, .mtx or .npy, not to standard output.")
  @Nullable String output;

  InverseCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Outcome outcome = problem.outcome(this::run);
    if (problem.json) {
      console.print(outcome.json());
    } else {
      outcome.words().forEach(console::say);
    }
    outcome.warn(console);
    return outcome.exit();
  }

  private Outcome run() {
    Job.requireKnown("kind", kind, Job.KIND);
    Job.requireKnown("method", method, Job.METHOD);
    Job job = problem.job(output, Options.defaults().withMaxError(maxError));
    Overlaps.refuse(List.of(job), List.of());
    return job.inverse(problem.json ? unwanted -> {} : console::print);
  }
}
