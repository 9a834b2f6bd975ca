package org.fierz.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Terminal;
import org.fierz.io.FileErrors;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into one message and an exit status. */
final class Failures {
  private static final int BAD_INPUT = 2;
  private static final int INTERNAL_FAULT = 3;

  /** What a shell reports for a program that SIGPIPE ended. */
  private static final int CLOSED_PIPE = 141;

  private Failures() {}

  static int report(Throwable thrown, Terminal terminal) {
    Throwable failure = unwrap(thrown);
    if (failure instanceof StandardStreams.OutputFailure output) {
      return output.isClosedPipe()
          ? CLOSED_PIPE
          : refuse("cannot write the results: " + output.getMessage(), terminal);
    }
    if (failure instanceof InvalidInputException) {
      return refuse(String.valueOf(failure.getMessage()), terminal);
    }
    if (failure instanceof ParameterException usage) {
      return refuse(describe(usage), terminal);
    }
    if (failure instanceof IOException io) {
      String file = io instanceof FileSystemException system ? system.getFile() + ": " : "";
      return refuse(file + FileErrors.describe(io), terminal);
    }
    if (failure instanceof OutOfMemoryError) {
      return refuse(
          "out of memory: the job needs more than the "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB that Java may use; allow more with JAVA_OPTS=-Xmx16g (for 16 GB),"
              + " or take fewer threads or a smaller job",
          terminal);
    }
    terminal.note("internal error; please report it, with the command and this trace");
    failure.printStackTrace(terminal.err());
    return INTERNAL_FAULT;
  }

  private static int refuse(String message, Terminal terminal) {
    try {
      terminal.out().flush();
    } catch (StandardStreams.OutputFailure unwritable) {
      // The message below matters more than results that cannot be delivered.
    }
    terminal.note(message);
    return BAD_INPUT;
  }

  private static Throwable unwrap(Throwable thrown) {
    boolean wrapper =
        thrown instanceof CommandLine.ExecutionException
            || thrown instanceof ExecutionException
            || thrown instanceof CompletionException
            || thrown instanceof UncheckedIOException;
    Throwable cause = thrown.getCause();
    return wrapper && cause != null ? unwrap(cause) : thrown;
  }

  private static String describe(ParameterException usage) {
    CommandLine command = usage.getCommandLine();
    String message = String.valueOf(usage.getMessage());
    if (usage.getCause() instanceof InvalidInputException cause) {
      return (usage.getArgSpec() instanceof CommandLine.Model.OptionSpec option
              ? option.longestName() + ": "
              : "")
          + cause.getMessage();
    }
    if (usage instanceof UnmatchedArgumentException unmatched) {
      String first = unmatched.getUnmatched().get(0);
      if (command.getParent() == null && new File(first).isFile()) {
        return first + " is a file, and no command; for a command card, use: fierz run " + first;
      }
      if (!unmatched.isUnknownOption()) {
        String word = "\"" + first + "\"";
        message =
            command.getParent() == null
                ? "unknown command " + word
                : "unexpected argument " + word + "; a process or an expression goes in quotes";
      }
      List<String> near = unmatched.getSuggestions();
      if (!near.isEmpty() && (unmatched.isUnknownOption() || command.getParent() == null)) {
        message += "; similar: " + String.join(", ", near.subList(0, Math.min(3, near.size())));
      }
    }
    return message + " (see \"" + command.getCommandSpec().qualifiedName() + " --help\")";
  }
}
