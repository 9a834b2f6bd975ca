package org.fierz.cli.options;

import org.fierz.kinematics.Method;
import picocli.CommandLine.Option;

/** The picocli mixin for {@code --method}. */
public final class MethodOption {
  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "fast (the default), or reference: diagram by diagram, as a check.")
  private Method method = Method.FAST;

  public Method get() {
    return method;
  }
}
