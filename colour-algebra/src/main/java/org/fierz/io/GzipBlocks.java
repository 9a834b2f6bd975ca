package org.fierz.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Gzip as a run of small members that state their sizes: the BGZF format, which every gzip reader
 * takes. Our members end at line ends, so one file can take them from another still compressed.
 *
 * @since 0.3
 */
public final class GzipBlocks {
  /** The header of a member, up to the two bytes that hold its size less one. */
  private static final byte[] HEADER = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");

  static final int HEADER_BYTES = HEADER.length + 2;
  private static final int TRAILER_BYTES = 8;
  private static final int MEMBER_BYTES = 1 << 16;

  /** Even if it cannot be compressed, this much fits in a member. */
  private static final int TEXT_BYTES = 0xff00;

  /** Digits seldom repeat, so a longer search for matches takes much time and saves little. */
  private static final int LEVEL = 1;

  private GzipBlocks() {}

  /** Compresses. Its bytes depend on the text alone, not on how that is written or flushed. */
  public static final class Output extends OutputStream {
    private final OutputStream out;
    private final Deflater deflater = new Deflater(LEVEL, true);
    private final byte[] text = new byte[TEXT_BYTES];
    private final ByteBuffer member =
        ByteBuffer.allocate(MEMBER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private int length;
    private boolean closed;

    Output(OutputStream out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
      for (int done = 0; done < count; ) {
        int step = Math.min(count - done, TEXT_BYTES - length);
        System.arraycopy(bytes, offset + done, text, length, step);
        length += step;
        done += step;
        if (length == TEXT_BYTES) {
          int end = length;
          while (end > 0 && text[end - 1] != '\n') {
            end--;
          }
          compress(end == 0 ? length : end);
        }
      }
    }

    private void compress(int count) throws IOException {
      deflater.reset();
      deflater.setInput(text, 0, count);
      deflater.finish();
      member.clear().put(HEADER).position(HEADER_BYTES);
      while (!deflater.finished()) {
        deflater.deflate(member);
      }
      CRC32 checksum = new CRC32();
      checksum.update(text, 0, count);
      member.putInt((int) checksum.getValue()).putInt(count);
      member.putShort(HEADER.length, (short) (member.position() - 1));
      out.write(member.array(), 0, member.position());
      length -= count;
      System.arraycopy(text, count, text, 0, length);
    }

    private void compressAll() throws IOException {
      if (length > 0) {
        compress(length);
      }
    }

    /** An empty member marks the file as whole. */
    @Override
    public void close() throws IOException {
      if (!closed) {
        closed = true;
        try (out) {
          compressAll();
          compress(0);
        } finally {
          deflater.end();
        }
      }
    }
  }

  /** Reads any gzip file. One read never goes past the end of a member. */
  public static final class Input extends InputStream {
    private final PushbackInputStream in;
    private byte[] member = {};
    private byte[] text = {};
    private int position;

    /** Takes over at the first member that does not state its size. */
    private @Nullable InputStream stream;

    /** Takes a stream that can push {@link #HEADER_BYTES} back. */
    Input(PushbackInputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
      if (!hasText()) {
        return stream == null ? -1 : stream.read(bytes, offset, count);
      }
      int step = Math.min(count, text.length - position);
      System.arraycopy(text, position, bytes, offset, step);
      position += step;
      return step;
    }

    /**
     * The text of the member that starts here; empty within a member, or if none states its size.
     */
    public byte[] peekMember() throws IOException {
      return hasText() && position == 0 ? text : new byte[0];
    }

    /** Moves the member that {@link #peekMember} gave, as it is. */
    public void transferMember(Output to) throws IOException {
      to.compressAll();
      to.out.write(member);
      position = text.length;
    }

    private boolean hasText() throws IOException {
      while (position == text.length && stream == null) {
        byte[] header = in.readNBytes(HEADER_BYTES);
        in.unread(header);
        if (header.length == 0 && text.length == 0) {
          return false;
        }
        if (header.length == HEADER_BYTES
            && Arrays.equals(header, 0, HEADER.length, HEADER, 0, HEADER.length)) {
          int size =
              1
                  + Short.toUnsignedInt(
                      ByteBuffer.wrap(header)
                          .order(ByteOrder.LITTLE_ENDIAN)
                          .getShort(HEADER.length));
          readMember(Math.max(size, HEADER_BYTES + TRAILER_BYTES));
        } else {
          stream = new GZIPInputStream(in, MEMBER_BYTES);
        }
      }
      return position < text.length;
    }

    private void readMember(int size) throws IOException {
      member = new byte[size];
      if (in.readNBytes(member, 0, size) < size) {
        throw new EOFException();
      }
      int length =
          ByteBuffer.wrap(member).order(ByteOrder.LITTLE_ENDIAN).getInt(size - Integer.BYTES);
      byte[] read = new byte[Math.max(0, Math.min(length, MEMBER_BYTES))];
      try (InputStream one = new GZIPInputStream(new ByteArrayInputStream(member), size)) {
        if (one.readNBytes(read, 0, read.length) != length || one.read() >= 0) {
          throw new ZipException();
        }
      }
      text = read;
      position = 0;
    }
  }
}
