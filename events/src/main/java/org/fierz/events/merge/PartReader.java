package org.fierz.events.merge;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.fierz.InvalidInputException;
import org.fierz.events.parallel.Shard;
import org.fierz.io.GzipBlocks;
import org.fierz.io.InputFile;
import org.jspecify.annotations.Nullable;

/** Copies a part from one marker line to the next, through a small buffer. */
final class PartReader implements AutoCloseable {
  /** The key after the last item. */
  static final long NO_MORE = Long.MAX_VALUE;

  private static final int LONGEST_MARKER = 256;
  private static final Pattern BEGIN =
      Pattern.compile("([0-9a-f]{16}) begin format (\\d{1,9}) (.*)");
  private static final Pattern LABEL =
      Pattern.compile("version ([!-~]+) command ([a-z]+) shard (\\d{1,9})/(\\d{1,9})");
  private static final Pattern ITEM = Pattern.compile("item (\\d{1,18})");

  private final InputFile file;
  private final byte[] buffer = new byte[1 << 14];
  private final CRC32 checksum = new CRC32();
  private int position;
  private int limit;
  private long checksumBeforeMarker;
  private String prefix = PartLabel.OPENING;
  private long key = -1;

  PartReader(Path path) {
    file = InputFile.open(path);
  }

  /** Copies the head, and steps to the first item. */
  PartLabel head(OutputStream out) throws IOException {
    String marker = copyToMarker(out);
    Matcher begin = BEGIN.matcher(marker == null ? "" : marker);
    if (!begin.matches()) {
      throw fault("is no part of a sharded run, or is cut short or edited");
    }
    if (Integer.parseInt(begin.group(2)) < 1
        || Integer.parseInt(begin.group(2)) > PartLabel.FORMAT) {
      throw fault(
          "has part format "
              + begin.group(2)
              + ", and this release reads formats 1 to "
              + PartLabel.FORMAT);
    }
    Matcher words = LABEL.matcher(begin.group(3));
    int index = words.matches() ? Integer.parseInt(words.group(3)) : 0;
    if (index < 1 || index > Integer.parseInt(words.group(4))) {
      throw fault("is damaged");
    }
    Shard shard = new Shard(index, Integer.parseInt(words.group(4)));
    PartLabel label = new PartLabel(begin.group(1), words.group(1), words.group(2), shard);
    prefix = label.prefix();
    item(out);
    return label;
  }

  /** The key of the next item. */
  long key() {
    return key;
  }

  /** Copies the next item. */
  void item(OutputStream out) throws IOException {
    String marker = requireMarker(out);
    Matcher item = ITEM.matcher(marker);
    long next = item.matches() ? Long.parseLong(item.group(1)) : NO_MORE;
    if (next <= key || (next == NO_MORE && !marker.equals("tail"))) {
      throw fault("is damaged");
    }
    key = next;
  }

  /** Copies the closing text, checks all that was read, and returns the digest of the input. */
  String tail(OutputStream out) throws IOException {
    String marker = requireMarker(out);
    String input = marker.startsWith("input ") ? marker : "";
    if (!(input.isEmpty() ? marker : requireMarker(out)).equals("end " + checksumBeforeMarker)) {
      throw fault("is damaged or was edited: its checksum is wrong");
    }
    if (lineEnd() > position) {
      throw fault("goes on after its end");
    }
    return input;
  }

  private String requireMarker(OutputStream out) throws IOException {
    String marker = copyToMarker(out);
    if (marker == null) {
      throw fault("is cut short");
    }
    return marker;
  }

  /** The words of the next marker, or null at the end of the file. */
  private @Nullable String copyToMarker(OutputStream out) throws IOException {
    for (boolean lineStart = true; ; ) {
      if (lineStart && position == limit && out instanceof GzipBlocks.Output gzip) {
        copyMembers(gzip);
      }
      int end = lineEnd();
      int length = end - position;
      if (length == 0) {
        return null;
      }
      boolean whole = buffer[position + length - 1] == '\n';
      String marker = lineStart && whole ? marker(position + length - 1) : null;
      checksumBeforeMarker = checksum.getValue();
      checksum.update(buffer, position, length);
      position += length;
      if (marker != null) {
        return marker;
      }
      out.write(buffer, position - length, length);
      lineStart = whole;
    }
  }

  /** Whole lines without a marker need not be compressed again. */
  private void copyMembers(GzipBlocks.Output out) throws IOException {
    while (file.content() instanceof GzipBlocks.Input in) {
      byte[] text;
      try {
        text = in.peekMember();
      } catch (IOException e) {
        throw file.unreadable(e);
      }
      String lines = new String(text, StandardCharsets.ISO_8859_1);
      if (!lines.endsWith("\n") || lines.contains(prefix)) {
        return;
      }
      checksum.update(text);
      in.transferMember(out);
    }
  }

  private @Nullable String marker(int end) {
    int length = end - position;
    if (length >= LONGEST_MARKER || length < prefix.length() + PartLabel.CLOSING.length()) {
      return null;
    }
    for (int i = 0; i < prefix.length(); i++) {
      if (buffer[position + i] != prefix.charAt(i)) {
        return null;
      }
    }
    String rest =
        new String(
            buffer,
            position + prefix.length(),
            length - prefix.length(),
            StandardCharsets.US_ASCII);
    return rest.endsWith(PartLabel.CLOSING)
        ? rest.substring(0, rest.length() - PartLabel.CLOSING.length())
        : null;
  }

  /**
   * Where the next line ends, or as much of it as the buffer holds. It reads no more than it must.
   */
  private int lineEnd() {
    for (int end = position; ; end++) {
      if (end == limit) {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        end = limit;
        position = 0;
        try {
          limit +=
              limit == buffer.length
                  ? 0
                  : Math.max(0, file.content().read(buffer, limit, buffer.length - limit));
        } catch (IOException e) {
          throw file.unreadable(e);
        }
        if (end == limit) {
          return end;
        }
      }
      if (buffer[end] == '\n') {
        return end + 1;
      }
    }
  }

  String name() {
    return file.name();
  }

  InvalidInputException fault(String what) {
    return new InvalidInputException(file.name() + " " + what);
  }

  @Override
  public void close() {
    file.close();
  }
}
