package org.fierz.events.merge;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.fierz.InvalidInputException;
import org.fierz.io.FileErrors;
import org.fierz.io.InputFile;

/**
 * Tells the input files of different runs apart, wherever they lie and without reading a large one
 * through.
 *
 * @since 0.2
 */
public final class Fingerprint {
  private static final int END_BYTES = 1 << 20;

  private Fingerprint() {}

  /** A file's size and a checksum of its first and last megabyte; all streams have the same. */
  public static String of(Path file) {
    if (InputFile.isStandardStream(file) || !Files.isRegularFile(file)) {
      return "stream";
    }
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      CRC32 checksum = new CRC32();
      checksum.update(in.readNBytes(END_BYTES));
      in.skipNBytes(Math.max(0, size - 2L * END_BYTES));
      checksum.update(in.readNBytes(END_BYTES));
      return size + ":" + Long.toHexString(checksum.getValue());
    } catch (IOException e) {
      throw new InvalidInputException("cannot read " + file + ": " + FileErrors.describe(e), e);
    }
  }
}
