package org.fierz.cli.submit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * What each job asks of the site.
 *
 * @param seconds 0 for the site's default
 * @param megabytes 0 for the site's default
 * @param others options of sbatch, or lines of an HTCondor submit file
 */
record Resources(
    int cpus,
    long seconds,
    long megabytes,
    @Nullable String partition,
    @Nullable String account,
    List<String> others) {
  private static final int LEAST_MEGABYTES = 256;
  private static final Pattern MEMORY =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?) ?(?:([KMGT])B?)?");
  private static final Pattern TIME =
      Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,6})(?::(\\d{1,2}))?(?::(\\d{1,2}))?");

  Resources {
    for (String text : others) {
      if (text.isBlank() || text.chars().anyMatch(Character::isISOControl)) {
        throw new InvalidInputException("--option takes one line of text; repeat it for more");
      }
    }
  }

  /** Reads a time as Slurm does: M, M:S, H:M:S, D-H, D-H:M or D-H:M:S. */
  static long parseTime(String text) {
    Matcher time = TIME.matcher(text.strip());
    long seconds = 0;
    if (time.matches()) {
      boolean days = time.group(1) != null;
      long unit = days || time.group(4) != null ? 3600 : 60;
      seconds = days ? 86_400 * Long.parseLong(time.group(1)) : 0;
      for (int group = 2; group <= 4 && time.group(group) != null; group++, unit /= 60) {
        seconds += unit * Long.parseLong(time.group(group));
      }
    }
    if (seconds == 0) {
      throw new InvalidInputException(
          "--time: write minutes, H:MM:SS or D-HH:MM, not " + TextInput.quote(text));
    }
    return seconds;
  }

  /** Reads megabytes, or a number with K, M, G or T. */
  static long parseMemory(String text) {
    Matcher memory = MEMORY.matcher(text.strip().toUpperCase(Locale.ROOT));
    long megabytes = 0;
    if (memory.matches()) {
      int power = memory.group(2) == null ? 0 : "KMGT".indexOf(memory.group(2)) - 1;
      megabytes = (long) Math.ceil(Math.scalb(Double.parseDouble(memory.group(1)), 10 * power));
    }
    if (megabytes < LEAST_MEGABYTES) {
      throw new InvalidInputException(
          "--memory: give at least %dM, as in 2G or 1500M, not %s"
              .formatted(LEAST_MEGABYTES, TextInput.quote(text)));
    }
    return megabytes;
  }

  /** The heap that leaves room for the rest of the JVM; 0 if the memory is the site's default. */
  long heapMegabytes() {
    return megabytes == 0 ? 0 : megabytes * 9 / 10 - 150;
  }
}
