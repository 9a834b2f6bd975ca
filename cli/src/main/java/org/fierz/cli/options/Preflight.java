package org.fierz.cli.options;

import java.io.IOException;

/** A command that can check its input without doing its work, so that no bad job is queued. */
public interface Preflight {
  /**
   * Checks the options, the process and the heads of the files.
   *
   * @throws org.fierz.InvalidInputException as the command itself would
   */
  void preflight() throws IOException;
}
