package org.coreep.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coreep.DoubtfulStructureException;
import org.coreep.Options;
import org.coreep.Problem;
import org.coreep.Structure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "index",
    description = "Find the indices of AW and WA, and the ranks of their powers.",
    footer = {
      "  coreep index a.csv --weight w.csv",
    })
final class IndexCommand extends JobCommand {
  @Mixin final ProblemArguments problem = new ProblemArguments();

  IndexCommand(Console console) {
    super(console);
  }

  @Override
  Map<Role, String> files() {
    return problem.filesWith(Role.PLOT, null);
  }

  @Override
  Options options() {
    return Settings.options(null, null, null, problem.tolerance);
  }

  @Override
  boolean json() {
    return problem.json;
  }

  @Override
  void run(Workspace workspace) throws IOException {
    Problem stated = workspace.problem(workspace.read(Role.MATRIX));
    JobReport report = workspace.report();
    Structure structure;
    try {
      structure = workspace.timed(() -> workspace.engine().structure(stated));
    } catch (DoubtfulStructureException e) {
      structure = e.structure();
      report.doubt(e.getMessage());
    }
    report
        .put("rank", structure.rank())
        .put(structure)
        .put("ranksAW", structure.ranksAW())
        .put("ranksWA", structure.ranksWA());
    Job job = workspace.job();
    report.answer("rank " + structure.rank() + ", " + Words.indices(job, structure));
    report.answer(powers(job.weighted() ? "AW" : "A", structure.ranksAW()));
    if (job.weighted()) {
      report.answer(powers("WA", structure.ranksWA()));
    }
  }

  private static String powers(String product, List<Integer> ranks) {
    return "ranks of the powers of "
        + product
        + ", from 0: "
        + ranks.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
