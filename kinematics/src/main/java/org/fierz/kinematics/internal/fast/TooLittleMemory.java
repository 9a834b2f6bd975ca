package org.fierz.kinematics.internal.fast;

import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.PartonProcess;

/** The refusal of a job that would fit in a larger heap. */
public final class TooLittleMemory extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final long megabytes;

  TooLittleMemory(PartonProcess process, long megabytes) {
    super(
        String.format(
            Locale.ROOT,
            "%s needs about %d MB of memory, and Java may use %d MB: give it more, as with"
                + " JAVA_OPTS=-Xmx%dm, or take fewer legs",
            process,
            megabytes,
            Runtime.getRuntime().maxMemory() >> 20,
            megabytes));
    this.megabytes = megabytes;
  }

  /** The heap that is enough. */
  public long megabytes() {
    return megabytes;
  }
}
