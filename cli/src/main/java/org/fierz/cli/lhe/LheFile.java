package org.fierz.cli.lhe;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.fierz.InvalidInputException;

/** An open event file or pipe. Its first bytes, not its name, tell whether it is gzipped. */
public final class LheFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path path;
  private final Source source;
  private final LheReader reader;

  private LheFile(Path path, Source source) throws IOException {
    this.path = path;
    this.source = source;
    byte[] magic = source.readNBytes(2);
    source.unread(magic);
    boolean gzipped = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    reader =
        new LheReader(
            gzipped ? new GZIPInputStream(source, BUFFER_BYTES) : source, path.toString());
  }

  /** Opens a file and reads its header. */
  public static LheFile open(Path path) {
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new InvalidInputException(
          path + (Files.exists(path) ? " is a folder, not an event file" : ": no such file"));
    }
    try {
      Source source = new Source(new FileInputStream(path.toFile()));
      try {
        return new LheFile(path, source);
      } catch (IOException | InvalidInputException e) {
        source.close();
        throw e;
      }
    } catch (IOException e) {
      String reason = e.getMessage() == null ? "it is cut short" : e.getMessage();
      throw new InvalidInputException("cannot read " + path + ": " + reason, e);
    }
  }

  public String name() {
    return path.toString();
  }

  public LheReader reader() {
    return reader;
  }

  /** The size on disk; zero for a pipe. */
  public long size() {
    return path.toFile().length();
  }

  /** How many of the bytes on disk have been read. */
  public long position() {
    return source.position;
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + path + ": " + e.getMessage(), e);
    }
  }

  private static final class Source extends PushbackInputStream {
    private long position;

    Source(InputStream in) {
      super(in, 2);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      position += Math.max(count, 0);
      return count;
    }

    /** GZIPInputStream drops the later members of a file when a slow pipe answers 0 here. */
    @Override
    public int available() {
      return 1;
    }
  }
}
