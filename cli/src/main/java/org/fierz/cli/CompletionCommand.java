package org.fierz.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code fierz completion}. */
@Command(
    description = "Print a tab-completion script for bash and zsh.",
    footer = {"", "Example:", "  source <(fierz completion)"})
public final class CompletionCommand implements Runnable {
  @SuppressWarnings("NullAway.Init") // picocli sets it
  @Spec
  private CommandSpec spec;

  @Override
  public void run() {
    spec.commandLine().getOut().print(AutoComplete.bash("fierz", spec.root().commandLine()));
  }
}
