package org.fierz.events.merge;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.fierz.InvalidInputException;
import org.fierz.events.parallel.Shard;

/**
 * Passes on the output of one shard, with the marker lines that {@link Parts#merge} needs. Write
 * the head, which all parts share, and call {@link #begin}; call {@link #item} before each stretch
 * of output; call {@link #tail}, write the closing text, and call {@link #finish}. Each call comes
 * at the start of a line.
 *
 * @since 0.2
 */
public final class PartWriter extends OutputStream {
  private final OutputStream out;
  private final PartLabel label;
  private final CRC32 checksum = new CRC32();
  private boolean atLineStart = true;
  private boolean inHead = true;

  /** No other part can have an item before the one with this key, so that needs no marker. */
  private long continuing = Long.MIN_VALUE;

  /**
   * Starts a part.
   *
   * @param command one word for the kind of output
   * @param description any text that is equal for the parts of one run, and for no others
   */
  public PartWriter(OutputStream out, String command, String description, Shard shard) {
    this.out = out;
    label = PartLabel.of(command, description, shard);
  }

  /** Ends the head. */
  public void begin() throws IOException {
    inHead = false;
    mark(label.beginning());
  }

  /** Starts a stretch of output. Keys ascend, and order the stretches of all parts. */
  public void item(long key) throws IOException {
    if (key != continuing && key + 1 != continuing) {
      mark("item " + key);
    }
    continuing = key + 1;
  }

  /** Starts the closing text. */
  public void tail() throws IOException {
    mark("tail");
  }

  /** As {@link #finish()}, with the digest of an input that all parts must have read to its end. */
  public void finish(String input) throws IOException {
    mark("input " + input);
    finish();
  }

  /** Marks the part as whole, and flushes it. */
  public void finish() throws IOException {
    mark("end " + checksum.getValue());
    flush();
  }

  /** Ends the line that is being written, if there is one. */
  public PartWriter endLine() throws IOException {
    if (!atLineStart) {
      write('\n');
    }
    return this;
  }

  private void mark(String text) throws IOException {
    if (!atLineStart) {
      throw new IllegalStateException("a marker must start a line");
    }
    write((label.prefix() + text + PartLabel.CLOSING + "\n").getBytes(StandardCharsets.US_ASCII));
  }

  @Override
  public void write(int b) throws IOException {
    out.write(b);
    checksum.update(b);
    atLineStart = b == '\n';
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (inHead) {
      refuseMarkers(new String(bytes, offset, length, StandardCharsets.ISO_8859_1));
    }
    if (length > 0) {
      out.write(bytes, offset, length);
      checksum.update(bytes, offset, length);
      byte last = bytes[offset + length - 1];
      atLineStart = last == '\n';
    }
  }

  /** A reader takes the first marker that it meets for the part's own. */
  private void refuseMarkers(String head) {
    if ((atLineStart && head.startsWith(PartLabel.OPENING))
        || head.contains("\n" + PartLabel.OPENING)) {
      throw new InvalidInputException(
          "the input is itself a part of a sharded run, and parts of it could not be merged;"
              + " merge that run first, or work on this part without shards");
    }
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
