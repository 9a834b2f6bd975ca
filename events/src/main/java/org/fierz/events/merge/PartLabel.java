package org.fierz.events.merge;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.fierz.events.Release;
import org.fierz.events.parallel.Shard;

/**
 * What a part says of itself. Its marker lines are XML comments, so that a part of an event file is
 * an event file:
 *
 * <pre>
 * head
 * &lt;!-- fierz-part RUN begin format 2 version 0.3.0 command generate shard 3/10 --&gt;
 * &lt;!-- fierz-part RUN item KEY --&gt;      and a stretch of output, any number of times
 * &lt;!-- fierz-part RUN tail --&gt;          and the closing text
 * &lt;!-- fierz-part RUN input DIGEST --&gt;  if it read points or events; format 1 lacks this
 * &lt;!-- fierz-part RUN end CRC --&gt;       the CRC-32 of all bytes before this line
 * </pre>
 *
 * @param run a digest of what all parts of the run have in common
 */
record PartLabel(String run, String version, String command, Shard shard) {
  static final int FORMAT = 2;
  static final String OPENING = "<!-- fierz-part ";
  static final String CLOSING = " -->";

  static PartLabel of(String command, String description, Shard shard) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(description.getBytes(StandardCharsets.UTF_8));
      return new PartLabel(
          HexFormat.of().formatHex(digest, 0, 8), Release.version(), command, shard);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** What each of the part's marker lines starts with. */
  String prefix() {
    return OPENING + run + " ";
  }

  String beginning() {
    return "begin format "
        + FORMAT
        + " version "
        + version
        + " command "
        + command
        + " shard "
        + shard;
  }
}
