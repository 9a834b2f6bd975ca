package org.fierz.cli.options;

import org.fierz.cli.output.Format;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --format}. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), csv or json.")
  private Format format = Format.TEXT;

  public Format get() {
    return format;
  }
}
