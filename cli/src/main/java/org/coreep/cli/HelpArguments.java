package org.coreep.cli;

import picocli.CommandLine.Option;

/** The options that every command has, listed after its own. */
final class HelpArguments {
  @Option(
      names = {"-h", "--help"},
      order = 30,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      order = 31,
      versionHelp = true,
      description = "Show the version.")
  boolean version;
}
