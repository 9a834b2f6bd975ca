package org.fierz.cli.options;

import java.nio.file.Path;
import org.fierz.cli.output.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The picocli mixin for {@code --format}. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), csv or json.")
  private @Nullable Format format;

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  public boolean isGiven() {
    return format != null;
  }

  /** Without the option, the ending of the command's {@code -o} decides. */
  public Format get() {
    if (format != null) {
      return format;
    }
    OptionSpec output = command == null ? null : command.findOption("--output");
    Path file = output == null ? null : output.getValue();
    return file == null ? Format.TEXT : Format.of(file);
  }
}
