package org.fierz.formats.lhapdf;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import org.fierz.io.AtomicFile;
import org.fierz.io.FileErrors;

/**
 * Installs LHAPDF6 sets from a server, whole or not at all. Nothing else in Fierz uses the network.
 *
 * @param server the address of a folder with NAME.tar.gz and pdfsets.index, or that of one archive
 * @param place the folder that is to hold the sets' own folders
 * @since 0.3
 */
public record PdfDownload(String server, Path place) {
  /** LHAPDF's own server. */
  public static final String LHAPDF = "https://lhapdfsets.web.cern.ch/current/";

  private static final String ARCHIVE = ".tar.gz";
  private static final Pattern NAME = Pattern.compile("\\w[\\w.+-]{0,199}");
  private static final int PATIENCE_MILLIS = 60_000;
  private static final int MAX_FILES = 20_000;
  private static final long MAX_BYTES = 1L << 34;

  /**
   * Installs a set, unless the place has it.
   *
   * @param set its name, or the LHAPDF id of a member
   * @param progress takes the number of files so far
   * @return the set's folder
   */
  public Path install(String set, IntConsumer progress) {
    String name = set.matches("[0-9]{1,9}") ? nameOf(Integer.parseInt(set)) : set;
    if (!NAME.matcher(name).matches()) {
      throw new InvalidInputException(
          TextInput.quote(name) + " is no name of a PDF set, such as NNPDF23_lo_as_0130_qed");
    }
    Path folder = place.resolve(name);
    if (Files.exists(folder)) {
      try {
        requireWhole(folder);
      } catch (InvalidInputException e) {
        throw new InvalidInputException(
            e.getMessage() + "; delete " + folder + " first, since it is damaged", e);
      }
      return folder;
    }
    String address = server.endsWith(ARCHIVE) ? server : inServer(name + ARCHIVE);
    try (InputStream archive = new GZIPInputStream(open(address), 1 << 16)) {
      AtomicFile.writeFolder(
          folder,
          temporary -> {
            unpack(archive, name, temporary, progress);
            // The checksum comes after the last file.
            archive.transferTo(OutputStream.nullOutputStream());
            requireWhole(temporary);
          });
      return folder;
    } catch (IOException | InvalidInputException e) {
      throw failure("install " + name + " from " + address, e);
    }
  }

  private String nameOf(int id) {
    Optional<String> known = PdfSets.installed().nameOf(id);
    if (known.isPresent()) {
      return known.get();
    }
    String address = inServer("pdfsets.index");
    try (InputStream index = open(address);
        TextInput input = TextInput.of(address, index)) {
      Map.Entry<Integer, String> set = PdfSets.readIndex(input).floorEntry(id);
      if (set == null) {
        throw new InvalidInputException("no set has that id");
      }
      return set.getValue();
    } catch (IOException | InvalidInputException e) {
      throw failure("look up the LHAPDF id " + id + " in " + address, e);
    }
  }

  private String inServer(String file) {
    return server.replaceFirst("/*$", "/") + file;
  }

  private static InputStream open(String address) throws IOException {
    if (!address.matches("(?i)(https?|file):[!-~]+")) {
      throw new InvalidInputException(
          "an address starts with https:, http: or file:, and has no blank");
    }
    try {
      URLConnection connection = new URI(address).toURL().openConnection();
      connection.setConnectTimeout(PATIENCE_MILLIS);
      connection.setReadTimeout(PATIENCE_MILLIS);
      return connection.getInputStream();
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new InvalidInputException("this is no address", e);
    }
  }

  private static InvalidInputException failure(String task, Exception cause) {
    String reason =
        cause instanceof FileNotFoundException
            ? "there is no such file; check the name"
            : cause instanceof UnknownHostException
                ? "the host cannot be found; check the network"
                : cause instanceof EOFException
                    ? "the download is cut short; try again"
                    : cause instanceof IOException io
                        ? FileErrors.describe(io)
                        : cause.getMessage();
    return new InvalidInputException("cannot " + task + ": " + reason, cause);
  }

  /** A set is plain files in one folder of its name, so nothing else is written. */
  private static void unpack(InputStream archive, String name, Path folder, IntConsumer progress)
      throws IOException {
    Pattern inside = Pattern.compile("(?:\\./)?" + Pattern.quote(name) + "/([^/\\\\\\p{Cntrl}]+)");
    TarArchiveInputStream tar = new TarArchiveInputStream(archive);
    int files = 0;
    long bytes = 0;
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      String path = entry.getName();
      bytes += entry.getRealSize();
      if (++files > MAX_FILES || bytes > MAX_BYTES || bytes < 0) {
        throw new InvalidInputException("the archive passes the limit of 20,000 files or 16 GB");
      }
      // Archives that were made on a Mac have a file ._NAME beside the folder.
      if (path.matches("\\./?|(\\./)?(\\._)?" + Pattern.quote(name) + "/?")) {
        continue;
      }
      Matcher file = inside.matcher(path);
      boolean plain =
          entry.getLinkFlag() == TarConstants.LF_NORMAL
              || entry.getLinkFlag() == TarConstants.LF_OLDNORM;
      if (!file.matches() || file.group(1).matches("\\.\\.?|.*\\P{ASCII}.*") || !plain) {
        throw new InvalidInputException(
            "the archive has "
                + TextInput.quote(path)
                + ", which is no plain file in the folder "
                + name);
      }
      Files.copy(tar, folder.resolve(file.group(1)));
      progress.accept(files);
    }
  }

  /** Reads the first member and the last, and looks for those between them. */
  private void requireWhole(Path folder) {
    PdfMember first = PdfMember.read(folder, 0, new PdfSets(List.of(place)));
    int members = (int) first.metadata().number("NumMembers", 1);
    for (int member = 1; member < members; member++) {
      String file = String.format(Locale.ROOT, "%s_%04d.dat", first.set(), member);
      if (member == members - 1 || !Files.exists(folder.resolve(file))) {
        PdfMember.read(folder, member, new PdfSets(List.of(place)));
      }
    }
  }
}
