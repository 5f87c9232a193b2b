package org.coreep.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.coreep.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "index",
    description = "Find the indices of AW and WA, and the ranks of their powers.",
    sortOptions = false)
final class IndexCommand implements Callable<Integer> {
  private final Console console;

  @Mixin final ProblemArguments problem = new ProblemArguments();

  IndexCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Outcome outcome = problem.outcome(() -> problem.job(null, Options.defaults()).index());
    // The report is this command's result, so it goes to standard output in words too.
    for (String line : problem.json ? List.of(outcome.json()) : outcome.words()) {
      console.print(line);
    }
    outcome.warn(console);
    return outcome.exit();
  }
}
