package org.fierz.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Comparator;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;

/**
 * Writes a file whole or not at all. The bytes go to a temporary file beside the target, which
 * takes the target's name once it is complete, and is removed on a failure or on Ctrl-C. It keeps
 * the mode of a file that it replaces, and replaces neither an input of the {@link RunFiles run}
 * nor, with anything but events, an event file.
 */
public final class AtomicFile {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int MOST_LINKS = 40;
  private static final Pattern EVENTS =
      Pattern.compile("(?im)(?:^|>)\\W{0,80}+(?:(?<=<)LesHouchesEvents|HepMC::)");

  /** Produces the bytes of a file. It may close the stream, and must flush what it wraps it in. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Puts plain files in a folder. */
  @FunctionalInterface
  public interface Filling {
    void putIn(Path folder) throws IOException;
  }

  /** What a file is to hold. */
  public enum Kind {
    EVENTS,
    OTHER
  }

  private AtomicFile() {}

  /** As {@link #requireWritable(Path, Kind)}, for anything but events. */
  public static void requireWritable(Path target) {
    requireWritable(target, Kind.OTHER);
  }

  /**
   * Refuses a name that cannot be written. Call it before the long work that makes the content.
   *
   * @throws InvalidInputException if the name is a folder's, its folder is missing or read-only, or
   *     the file there must stay
   */
  public static void requireWritable(Path target, Kind kind) {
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
    RunFiles.current().requireNoInput(target);
    if (Files.isRegularFile(target) && !Files.isWritable(target)) {
      throw refusal(target, "it is read-only; give another name");
    }
    if (kind != Kind.EVENTS && holdsEvents(target)) {
      throw refusal(
          target,
          "it is an event file, and this output is none; give another name, or delete it first");
    }
  }

  private static boolean holdsEvents(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputFile input = InputFile.of(file.toString(), Files.newInputStream(file))) {
      byte[] start = input.content().readNBytes(1 << 14);
      return EVENTS.matcher(new String(start, StandardCharsets.ISO_8859_1)).find();
    } catch (IOException | InvalidInputException unreadable) {
      return false;
    }
  }

  /** Where a file of this name is or will be, past all symbolic links. */
  static Path place(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
  }

  /** As {@link #write(Path, Kind, Content)}, for anything but events. */
  public static void write(Path target, Content content) {
    write(target, Kind.OTHER, content);
  }

  /**
   * Writes the content to the target, replacing any file there. A symbolic link is followed. A
   * device or a pipe cannot be replaced, and is written directly. A name that ends in .gz is
   * gzipped.
   *
   * @throws InvalidInputException if the file cannot be written, a full disk included
   */
  public static void write(Path target, Kind kind, Content content) {
    requireWritable(target, kind);
    boolean gzip = target.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try {
      if (Files.isRegularFile(target) || !Files.exists(target)) {
        replace(place(target), gzip, content);
      } else {
        fill(Files.newOutputStream(target), gzip, content);
      }
    } catch (IOException e) {
      throw failure(target, e);
    } catch (UncheckedIOException e) {
      throw failure(target, e.getCause() == null ? new IOException(e) : e.getCause());
    }
  }

  /**
   * Makes a new folder of files, and the folders above it, whole or not at all. If another run
   * makes it meanwhile, that one stays.
   *
   * @since 0.3
   */
  public static void writeFolder(Path target, Filling filling) throws IOException {
    // The folders above come last, so the files wait in the nearest one that exists.
    Path top = target.toAbsolutePath();
    while (top.getParent() != null && !Files.exists(top.getParent())) {
      top = top.getParent();
    }
    beside(
        top,
        temporary -> {
          filling.putIn(Files.createDirectory(temporary));
          Files.createDirectories(target.toAbsolutePath().getParent());
          if (!Files.exists(target)) {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
          }
        });
  }

  private static void replace(Path target, boolean gzip, Content content) throws IOException {
    beside(
        target,
        temporary -> {
          try (OutputStream file =
              Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW)) {
            keepMode(target, temporary);
            fill(file, gzip, content);
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
          }
        });
  }

  /** Lends a free name beside a file, and removes whatever is left under it. */
  private static void beside(Path target, Filling work) throws IOException {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".fierz-" + tag + ".part");
    Thread cleaner = new Thread(() -> discard(temporary));
    Runtime.getRuntime().addShutdownHook(cleaner);
    try {
      work.putIn(temporary);
    } finally {
      discard(temporary);
      withdraw(cleaner);
    }
  }

  private static void keepMode(Path old, Path temporary) {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    try {
      if (view != null && Files.exists(old)) {
        PosixFileAttributes kept = Files.readAttributes(old, PosixFileAttributes.class);
        view.setPermissions(kept.permissions());
        view.setGroup(kept.group());
      }
    } catch (IOException notOurs) {
      // Only a member can give a file to a group, and some file systems have no modes.
    }
  }

  private static void fill(OutputStream file, boolean gzip, Content content) throws IOException {
    try (OutputStream out =
        gzip ? new GzipBlocks.Output(file) : new BufferedOutputStream(file, BUFFER_BYTES)) {
      content.writeTo(out);
    }
  }

  private static void discard(Path temporary) {
    try (Stream<Path> files = Files.walk(temporary)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException ignored) {
      // It has been moved, or else the failure that brought us here is the one to report.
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
}
