package org.fierz.cli.common;

import org.fierz.colour.Definition;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --definition}. */
public final class DefinitionOption {
  @Option(
      names = "--definition",
      paramLabel = "NAME",
      description = "How orders in 1/Nc are counted: fund (the default) or mod.")
  private Definition definition = Definition.FUND;

  public Definition get() {
    return definition;
  }
}
