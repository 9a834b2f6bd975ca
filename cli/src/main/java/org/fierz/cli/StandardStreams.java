package org.fierz.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fierz.cli.output.Terminal;
import org.fierz.io.FileErrors;

/** The process's own output streams, as the launcher hands them over. */
final class StandardStreams {
  private StandardStreams() {}

  /** Standard output cannot be written. Unchecked, so that it passes through a PrintStream. */
  static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    OutputFailure(IOException cause) {
      super(FileErrors.describe(cause), cause);
    }

    /** The message is in the user's language, so the kind of file decides where it is known. */
    boolean isClosedPipe() {
      try {
        int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
        return type == PIPE || type == SOCKET;
      } catch (IOException | UnsupportedOperationException unknown) {
        return String.valueOf(getMessage()).contains("pipe");
      }
    }
  }

  static Terminal terminal() {
    return new Terminal(
        new PrintStream(new LoudOutput(), false, StandardCharsets.UTF_8),
        System.err,
        Boolean.getBoolean("fierz.terminal"));
  }

  /**
   * The user's standard error. The launcher filters the JVM's own messages on descriptor 2, and
   * passes the real stream on another, so that ours keep their order among the results.
   */
  static PrintStream error() {
    Integer number = Integer.getInteger("fierz.stderr");
    FileDescriptor descriptor = number == null ? FileDescriptor.err : descriptor(number);
    return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
  }

  private static FileDescriptor descriptor(int number) {
    try {
      Constructor<FileDescriptor> open = FileDescriptor.class.getDeclaredConstructor(int.class);
      return open.trySetAccessible() ? open.newInstance(number) : FileDescriptor.err;
    } catch (ReflectiveOperationException otherJdk) {
      return FileDescriptor.err;
    }
  }

  /** Standard output that stops the job when it cannot be written. */
  private static final class LoudOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);

    @Override
    public void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      try {
        out.write(bytes, offset, length);
      } catch (IOException e) {
        throw new OutputFailure(e);
      }
    }
  }
}
