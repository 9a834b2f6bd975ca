package org.fierz.cli.output;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** A file as a {@link Terminal}'s results: unlike a plain PrintStream, it throws on a full disk. */
class ResultStream extends PrintStream {
  /** Some output. */
  @FunctionalInterface
  interface Step {
    void run() throws IOException;
  }

  ResultStream(OutputStream file) {
    super(
        new FilterOutputStream(file) {
          @Override
          public void write(int value) {
            unchecked(() -> file.write(value));
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            unchecked(() -> file.write(bytes, offset, length));
          }

          @Override
          public void flush() {
            unchecked(file::flush);
          }
        },
        false,
        StandardCharsets.UTF_8);
  }

  static void unchecked(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
