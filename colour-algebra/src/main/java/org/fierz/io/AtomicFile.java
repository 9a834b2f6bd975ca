package org.fierz.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.fierz.InvalidInputException;

/**
 * Writes a file whole or not at all. The bytes go to a temporary file beside the target, which
 * takes the target's name once it is complete, and is removed on a failure or on Ctrl-C.
 */
public final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Produces the bytes of a file. It may close the stream, and must flush what it wraps it in. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Refuses a name that cannot be written. Call it before the long work that makes the content.
   *
   * @throws InvalidInputException if the name is a folder's, or its folder is missing or read-only
   */
  public static void requireWritable(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(target)) {
      throw refusal(target, "it is a folder; give the name of a file");
    }
    if (!Files.isDirectory(folder)) {
      throw refusal(target, "there is no folder " + folder + "; create it first");
    }
    if (!Files.exists(target) && !Files.isWritable(folder)) {
      throw refusal(target, "the folder " + folder + " is read-only; choose another place");
    }
  }

  /**
   * Writes the content to the target, replacing any file there. A symbolic link is followed. A
   * device or a pipe cannot be replaced, and is written directly. A name that ends in .gz is
   * gzipped.
   *
   * @throws InvalidInputException if the file cannot be written, a full disk included
   */
  public static void write(Path target, Content plain) {
    requireWritable(target);
    Content content = isGzipName(target) ? out -> compress(plain, out) : plain;
    try {
      if (!Files.exists(target)) {
        replace(target.toAbsolutePath(), content);
      } else if (Files.isRegularFile(target)) {
        replace(target.toRealPath(), content);
      } else {
        fill(Files.newOutputStream(target), content);
      }
    } catch (IOException e) {
      throw failure(target, e);
    } catch (UncheckedIOException e) {
      throw failure(target, e.getCause() == null ? new IOException(e) : e.getCause());
    }
  }

  private static boolean isGzipName(Path target) {
    return target.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  private static void compress(Content content, OutputStream file) throws IOException {
    fill(new QuickGzip(file), content);
  }

  private static void replace(Path target, Content content) throws IOException {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".fierz-" + tag + ".part");
    Thread cleaner = new Thread(() -> discard(temporary));
    Runtime.getRuntime().addShutdownHook(cleaner);
    try {
      fill(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), content);
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      discard(temporary);
      withdraw(cleaner);
    }
  }

  private static void fill(OutputStream file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(file, BUFFER_BYTES)) {
      content.writeTo(out);
    }
  }

  private static void discard(Path temporary) {
    try {
      Files.deleteIfExists(temporary);
    } catch (IOException ignored) {
      // The failure that brought us here is the one to report.
    }
  }

  private static void withdraw(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException ignored) {
      // The JVM is already shutting down, and runs the hook.
    }
  }

  private static InvalidInputException refusal(Path target, String reason) {
    return new InvalidInputException("cannot write " + target + ": " + reason);
  }

  private static InvalidInputException failure(Path target, IOException cause) {
    return new InvalidInputException(
        "cannot write " + target + ": " + FileErrors.describe(cause), cause);
  }

  /** One thread compresses, and at the default level the others would wait for it. */
  private static final class QuickGzip extends GZIPOutputStream {
    private static final int LEVEL = 3;

    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER_BYTES);
      def.setLevel(LEVEL);
    }
  }
}
