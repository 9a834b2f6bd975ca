package org.fierz.events.parallel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;

/**
 * Part {@code index} (from 1) of {@code count} disjoint parts of a run. A run of known length is
 * cut into stretches; a stream is dealt out in turn.
 */
public record Shard(int index, int count) {
  /** The whole run. */
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    if (index < 1 || index > count) {
      throw new InvalidInputException(
          "there is no part " + index + " of " + count + "; in I/N, I runs from 1 to N");
    }
  }

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9}) ?/ ?([0-9]{1,9})").matcher(text.strip());
    if (!parts.matches()) {
      throw new InvalidInputException(
          TextInput.quote(text) + " is not of the form I/N; write 3/10 for the third of ten parts");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /** Whether an item of a stream, counted from 0, is dealt to this part. */
  public boolean owns(long item) {
    return item % count == index - 1;
  }

  /** Where this part's stretch of {@code total} items starts, counted from 0. */
  public long start(long total) {
    return boundary(total, index - 1);
  }

  /** Where this part's stretch of {@code total} items ends, exclusive. */
  public long end(long total) {
    return boundary(total, index);
  }

  private long boundary(long total, int parts) {
    return total / count * parts + Math.min(total % count, parts);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
