package org.fierz.cli.options;

import static org.fierz.cli.options.OptionErrors.naming;

import org.fierz.colour.Definition;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --definition}. */
public final class DefinitionOption {
  @Option(
      names = "--definition",
      paramLabel = "NAME",
      description = "How orders in 1/Nc are counted: fund (the default) or mod.")
  private String name = "fund";

  public Definition get() {
    // The paper's cards spell the modified definition modLC.
    return name.equalsIgnoreCase("modLC")
        ? Definition.MOD
        : naming("--definition", () -> Definition.parse(name));
  }
}
