package org.coreep.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. */
@Command(
    name = "coreep",
    description = "The W-weighted core-EP inverse, with its index, rank and error estimate.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "2:refused: wrong arguments, unusable input, or too large a problem",
      "3:done, but doubtful",
      "4:the work broke off, for instance on a full disk"
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Console.ofProcess(), arguments));
  }

  static int run(Console console, String... arguments) {
    CommandLine line =
        new CommandLine(new Main())
            .addSubcommand(new InverseCommand(console))
            .addSubcommand(new IndexCommand(console))
            .addSubcommand(new BatchCommand(console))
            .addSubcommand(new InfoCommand(console))
            // A file's name may start with @.
            .setExpandAtFiles(false)
            .setOut(console.helpWriter())
            .setParameterExceptionHandler((failure, ignored) -> misuse(console, failure))
            .setExecutionExceptionHandler((failure, command, parsed) -> failed(console, failure));
    line.getCommandSpec().version(InfoCommand.version());
    line.getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().version(InfoCommand.version()));
    return line.execute(arguments);
  }

  private static int misuse(Console console, ParameterException failure) {
    console.complain(
        failure.getMessage()
            + " (see '"
            + failure.getCommandLine().getCommandSpec().qualifiedName()
            + " --help')");
    return Exit.BAD_INPUT;
  }

  private static int failed(Console console, Exception cause) {
    Failure failure = Failure.of(cause);
    console.complain(failure.message());
    return failure.exit();
  }
}
