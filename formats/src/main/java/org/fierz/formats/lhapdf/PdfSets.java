package org.fierz.formats.lhapdf;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;

/**
 * The LHAPDF6 sets in some folders.
 *
 * @param places the folders that hold the sets' own folders, first choice first
 * @since 0.2
 */
public record PdfSets(List<Path> places) {
  private static final Pattern WITH_MEMBER = Pattern.compile("(.+)/([0-9]{1,4})");
  private static final int MADGRAPH_ID = 247000;
  private static final String MADGRAPH_SET = "NNPDF23_lo_as_0130_qed";
  private static final String UNKNOWN = "NAME";
  private static final String CVMFS = "/cvmfs/sft.cern.ch/lcg/external/lhapdfsets/current";

  /** The places where LHAPDF itself looks, or is usually installed. */
  public static PdfSets installed() {
    return installed(System.getenv());
  }

  static PdfSets installed(Map<String, String> environment) {
    Set<Path> places = new LinkedHashSet<>();
    places.addAll(paths(environment, "LHAPDF_DATA_PATH"));
    places.addAll(paths(environment, "LHAPATH"));
    List<Path> prefixes = new ArrayList<>(paths(environment, "CONDA_PREFIX"));
    for (Path bin : paths(environment, "PATH")) {
      if (Files.exists(bin.resolve("lhapdf-config"))) {
        prefixes.add(bin.resolve("..").normalize());
      }
    }
    prefixes.addAll(List.of(Path.of("/usr/local"), Path.of("/usr")));
    prefixes.forEach(prefix -> places.add(prefix.resolve("share/LHAPDF")));
    places.add(Path.of(CVMFS));
    return new PdfSets(List.copyOf(places));
  }

  private static List<Path> paths(Map<String, String> environment, String variable) {
    return Stream.of(environment.getOrDefault(variable, "").split(File.pathSeparator))
        .filter(path -> !path.isEmpty())
        .map(Path::of)
        .toList();
  }

  /**
   * Reads a member.
   *
   * @param set a set's name or folder, either with an optional {@code /MEMBER}; or an LHAPDF id
   * @throws InvalidInputException if there is none; the message lists the places
   */
  public PdfMember find(String set) {
    if (set.matches("[0-9]{1,9}")) {
      return withId(Integer.parseInt(set));
    }
    Matcher parts = WITH_MEMBER.matcher(set);
    try {
      boolean split = parts.matches() && !Files.isDirectory(Path.of(set));
      String name = split ? parts.group(1) : set;
      int member = split ? Integer.parseInt(parts.group(2)) : 0;
      for (Path place : places) {
        if (!name.isEmpty() && Files.isDirectory(place.resolve(name))) {
          return PdfMember.read(place.resolve(name), member);
        }
      }
      if (!name.isEmpty() && Files.isDirectory(Path.of(name))) {
        return PdfMember.read(Path.of(name), member);
      }
      if (name.contains(File.separator)) {
        throw new InvalidInputException("there is no folder " + name + " with a PDF set");
      }
      throw missing("the PDF set " + name, name);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(TextInput.quote(set) + " cannot name a PDF set", e);
    }
  }

  /** Asks LHAPDF's index where there is one, and otherwise each set. */
  private PdfMember withId(int id) {
    String indexed = id == MADGRAPH_ID ? MADGRAPH_SET : UNKNOWN;
    for (Path place : places) {
      Path index = place.resolve("pdfsets.index");
      String name = Files.isRegularFile(index) ? lookUp(index, id) : "";
      if (!name.isEmpty()) {
        indexed = name;
      }
    }
    for (Path place : places) {
      Path likely = place.resolve(indexed);
      for (Path folder : Files.isDirectory(likely) ? List.of(likely) : list(place)) {
        Path info = folder.resolve(folder.getFileName() + ".info");
        try {
          Metadata metadata = Files.isRegularFile(info) ? metadata(info) : null;
          double member = metadata == null ? -1 : id - metadata.number("SetIndex");
          if (metadata == null || member < 0 || member >= metadata.number("NumMembers", 1)) {
            continue;
          }
        } catch (InvalidInputException unrelated) {
          // A broken set must not hide the others.
          continue;
        }
        return PdfMember.read(folder, id - (int) metadata(info).number("SetIndex"));
      }
    }
    throw missing("the PDF set with the LHAPDF id " + id, indexed);
  }

  private static String lookUp(Path index, int id) {
    String name = "";
    try (TextInput input = TextInput.open(index)) {
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        String[] words = line.strip().split("\\s+", 3);
        if (words.length > 1
            && words[0].matches("[0-9]{1,9}")
            && Integer.parseInt(words[0]) <= id) {
          name = words[1];
        }
      }
    }
    return name;
  }

  private InvalidInputException missing(String what, String name) {
    return new InvalidInputException(
        "cannot find "
            + what
            + " in "
            + places.stream().map(Path::toString).collect(Collectors.joining(", "))
            + ". Run \"lhapdf install "
            + name
            + "\", or unpack "
            + "https://lhapdfsets.web.cern.ch/current/"
            + name
            + ".tar.gz in a folder and put that folder in LHAPDF_DATA_PATH"
            + (name.equals(UNKNOWN) ? "; LHAPDF's pdfsets.index has the NAME of each id" : ""));
  }

  /** The .info file of a set, whose folder may have been renamed. */
  static Path infoFile(Path folder) {
    Path usual = folder.resolve(folder.toAbsolutePath().normalize().getFileName() + ".info");
    if (Files.exists(usual)) {
      return usual;
    }
    List<Path> found =
        list(folder).stream()
            .filter(file -> file.getFileName().toString().matches("[^.].*\\.info"))
            .toList();
    if (found.size() != 1) {
      throw new InvalidInputException(folder + " is no LHAPDF6 set: " + usual + " is missing");
    }
    return found.get(0);
  }

  static Metadata metadata(Path info) {
    try (TextInput input = TextInput.open(info)) {
      Metadata metadata = Metadata.read(input);
      if (metadata.isEmpty()) {
        throw new InvalidInputException(info + " has no entry; install the set again");
      }
      return metadata;
    }
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException absent) {
      return List.of();
    }
  }
}
