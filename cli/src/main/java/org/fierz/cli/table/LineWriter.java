package org.fierz.cli.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.fierz.cli.output.Progress;

/** Long output, passed on in blocks of whole lines so that a progress bar can stay below them. */
final class LineWriter {
  private static final int BLOCK = 1 << 16;

  private final OutputStream out;
  private final Progress progress;
  private final StringBuilder block = new StringBuilder();

  LineWriter(OutputStream out, Progress progress) {
    this.out = out;
    this.progress = progress;
  }

  /** Runs the printer, and passes on the last of its lines. */
  void print(Consumer<LineWriter> printer) {
    printer.accept(this);
    progress.above(this::flush);
  }

  LineWriter add(Object text) {
    block.append(text);
    return this;
  }

  /** Adds text that ends at the right edge of a column. */
  LineWriter addRight(Object text, int width) {
    String shown = text.toString();
    return add(" ".repeat(Math.max(width - shown.length(), 0))).add(shown);
  }

  void line(Object text) {
    add(text).end();
  }

  void end() {
    block.append('\n');
    if (block.length() >= BLOCK) {
      progress.above(this::flush);
    }
  }

  /** Counts steps of the work as done. */
  void advance(long steps) {
    progress.advance(steps);
  }

  private void flush() {
    try {
      out.write(block.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    block.setLength(0);
  }
}
