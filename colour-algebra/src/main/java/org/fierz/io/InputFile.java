package org.fierz.io;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.fierz.InvalidInputException;

/** The bytes of a user's file or pipe. Its first bytes, not its name, tell if it is gzipped. */
public final class InputFile implements AutoCloseable {

  private final String name;
  private final long size;
  private final Source source;
  private final InputStream content;

  private InputFile(String name, long size, InputStream stream) {
    this.name = name;
    this.size = size;
    source = new Source(stream);
    try {
      PushbackInputStream bytes = new PushbackInputStream(source, GzipBlocks.HEADER_BYTES);
      byte[] magic = bytes.readNBytes(2);
      bytes.unread(magic);
      boolean gzipped = magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
      content = gzipped ? new GzipBlocks.Input(bytes) : bytes;
    } catch (IOException e) {
      close();
      throw unreadable(name, e);
    }
  }

  /** Whether a path is {@code -}, which stands for standard input or output. */
  public static boolean isStandardStream(Path path) {
    return path.toString().equals("-");
  }

  /** Opens a file, or standard input, as an input of the current {@link RunFiles run}. */
  public static InputFile open(Path path) {
    RunFiles.current().input(path);
    if (isStandardStream(path)) {
      return of("standard input", System.in);
    }
    if (Files.isDirectory(path)) {
      throw new InvalidInputException(
          "cannot read " + path + ": it is a folder; give the name of a file");
    }
    try {
      // A channel's stream fails on some pipes, and FileInputStream does not say why it failed.
      path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
      return new InputFile(path.toString(), Files.size(path), new FileInputStream(path.toFile()));
    } catch (IOException e) {
      throw unreadable(path.toString(), e);
    }
  }

  /** Reads a stream, which messages call {@code name}. */
  public static InputFile of(String name, InputStream stream) {
    return new InputFile(name, 0, stream);
  }

  /** The error for a failure to read {@link #content}. */
  public InvalidInputException unreadable(IOException cause) {
    return unreadable(name, cause);
  }

  private static InvalidInputException unreadable(String name, IOException cause) {
    return new InvalidInputException("cannot read " + name + ": " + describe(cause), cause);
  }

  /** Why reading failed, and the mend. */
  public static String describe(IOException failure) {
    if (failure instanceof EOFException) {
      return "the compressed file is cut short; copy or generate it again";
    }
    if (failure instanceof ZipException) {
      return "the compressed file is damaged; copy or generate it again";
    }
    return FileErrors.describe(failure);
  }

  /** What messages call the file. */
  public String name() {
    return name;
  }

  /** The bytes, unpacked if need be. */
  public InputStream content() {
    return content;
  }

  /** The size on disk; zero for a pipe. */
  public long size() {
    return size;
  }

  /** How many of the bytes on disk have been read. */
  public long position() {
    return source.position;
  }

  /** The size and the checksum of the bytes that have been read, as they are on disk. */
  public String digest() {
    return source.position + ":" + Long.toHexString(source.getChecksum().getValue());
  }

  @Override
  public void close() {
    try {
      source.close();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static final class Source extends CheckedInputStream {
    private long position;

    Source(InputStream in) {
      super(in, new CRC32());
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
