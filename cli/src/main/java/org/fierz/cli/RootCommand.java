package org.fierz.cli;

import org.fierz.events.Release;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;

/** The options before a subcommand, and the top of the help. */
@Command(
    name = "fierz",
    description = "Exact colour algebra and fast tree-level matrix elements for QCD.",
    versionProvider = RootCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example:",
      "  fierz eval \"g g > t t~ g g\" --order all",
      "",
      "\"fierz COMMAND --help\" describes a command."
    })
final class RootCommand {
  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  boolean help;

  /** The line that --version prints. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"fierz " + Release.version()};
    }
  }
}
