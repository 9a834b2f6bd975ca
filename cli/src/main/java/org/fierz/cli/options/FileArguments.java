package org.fierz.cli.options;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.fierz.io.InputFile;
import org.fierz.io.RunFiles;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Tells the guard of a run which of a command's arguments are inputs, and which are outputs. */
public final class FileArguments {
  private static final Set<String> OUTPUTS =
      Set.of("--output", "--plot", "--save-grids", "--save-momenta");

  private FileArguments() {}

  /** Refuses an output that is an input or another output. */
  public static void declare(ParseResult command, RunFiles files) {
    for (ArgSpec argument : command.matchedArgs()) {
      String name = argument instanceof OptionSpec option ? option.longestName() : "";
      Object value = argument.getValue();
      for (Object each : value instanceof List<?> list ? list : Collections.singletonList(value)) {
        if (each instanceof Path path && !OUTPUTS.contains(name)) {
          files.input(path);
        } else if (each instanceof Path path
            && !InputFile.isStandardStream(path)
            && !path.startsWith("/dev/stdout")) {
          files.output(path, name);
        }
      }
    }
  }
}
