package org.fierz.cli;

import java.util.Set;
import org.fierz.cli.output.Terminal;
import org.fierz.kinematics.MatrixElement;
import picocli.CommandLine.ParseResult;

/** Tells the user, once a run, why this machine evaluates matrix elements slowly. */
final class SlowPath {
  private static final Set<String> EVALUATING =
      Set.of("eval", "integrate", "generate", "reweight", "run", "verify", "accuracy", "bench");

  private SlowPath() {}

  static void explain(ParseResult root, Terminal terminal) {
    ParseResult command = root.subcommand();
    if (command != null
        && EVALUATING.contains(command.commandSpec().name())
        && !command.isUsageHelpRequested()
        && command.matchedOptionValue("--method", "fast").equalsIgnoreCase("fast")) {
      MatrixElement.whyNotVectorised()
          .ifPresent(
              reason ->
                  terminal.note(
                      "the vector kernels are not in use, so long runs take several times longer: "
                          + reason));
    }
  }
}
