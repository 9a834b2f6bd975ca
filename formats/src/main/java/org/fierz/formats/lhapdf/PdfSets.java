package org.fierz.formats.lhapdf;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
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
  private static final Pattern INDEX_LINE = Pattern.compile("\\s*+([0-9]{1,9})\\s++([!-~]++)");
  private static final int MADGRAPH_ID = 247000;
  private static final String MADGRAPH_SET = "NNPDF23_lo_as_0130_qed";

  private static final String CVMFS = "/cvmfs/sft.cern.ch/lcg/external/lhapdfsets/current";

  /**
   * A set that is installed.
   *
   * @param id that of its first member; 0 if it has none
   * @since 0.3
   */
  public record Installed(String name, int id, int members, String errorType, Path folder) {}

  /**
   * Where {@link PdfDownload} puts a user's sets: fierz/pdf in XDG_DATA_HOME, or in ~/.local/share.
   *
   * @since 0.3
   */
  public static Path ownPlace() {
    return ownPlace(System.getenv());
  }

  private static Path ownPlace(Map<String, String> environment) {
    String data = environment.getOrDefault("XDG_DATA_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return (data.isEmpty() ? Path.of(home, ".local", "share") : Path.of(data)).resolve("fierz/pdf");
  }

  /** The user's own place, and those where LHAPDF itself looks or is usually installed. */
  public static PdfSets installed() {
    return installed(System.getenv());
  }

  static PdfSets installed(Map<String, String> environment) {
    Set<Path> places = new LinkedHashSet<>();
    places.addAll(paths(environment, "LHAPDF_DATA_PATH"));
    places.addAll(paths(environment, "LHAPATH"));
    places.add(ownPlace(environment));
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
          return PdfMember.read(place.resolve(name), member, this);
        }
      }
      if (!name.isEmpty() && Files.isDirectory(Path.of(name))) {
        return PdfMember.read(Path.of(name), member, this);
      }
      if (name.contains(File.separator)) {
        throw new InvalidInputException("there is no folder " + name + " with a PDF set");
      }
      throw missing("the PDF set " + name, name);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(TextInput.quote(set) + " cannot name a PDF set", e);
    }
  }

  /**
   * The sets that {@link #find} takes by name, in the order of their names.
   *
   * @param problems takes the fault of each set that cannot be read
   * @since 0.3
   */
  public List<Installed> list(Consumer<String> problems) {
    Map<String, Integer> ids = new HashMap<>();
    index().forEach((id, name) -> ids.putIfAbsent(name, id));
    Map<String, Installed> found = new TreeMap<>();
    for (Path folder : places.stream().flatMap(place -> list(place).stream()).toList()) {
      String name = folder.getFileName().toString();
      try {
        if (!found.containsKey(name) && Files.exists(folder.resolve(name + ".info"))) {
          Metadata set = metadata(infoFile(folder));
          int id = ids.getOrDefault(name, (int) set.number("SetIndex", 0));
          int members = (int) set.number("NumMembers", 1);
          found.put(name, new Installed(name, id, members, set.text("ErrorType", ""), folder));
        }
      } catch (InvalidInputException e) {
        problems.accept(String.valueOf(e.getMessage()));
      }
    }
    return List.copyOf(found.values());
  }

  /** Asks LHAPDF's index first, as the library does. A set that it lacks may state its own id. */
  private PdfMember withId(int id) {
    Map.Entry<Integer, String> indexed = index().floorEntry(id);
    for (int i = 0; indexed != null && i < places.size(); i++) {
      Path folder = places.get(i).resolve(indexed.getValue());
      if (Files.isDirectory(folder)
          && id - indexed.getKey() < metadata(infoFile(folder)).number("NumMembers", 1)) {
        return PdfMember.read(folder, id - indexed.getKey(), this);
      }
    }
    for (Path place : indexed != null && indexed.getKey() == id ? List.<Path>of() : places) {
      for (Path folder : list(place)) {
        int member = memberWithId(folder, id);
        if (member >= 0) {
          return PdfMember.read(folder, member, this);
        }
      }
    }
    throw missing("the PDF set with the LHAPDF id " + id, nameOf(id).orElse(Integer.toString(id)));
  }

  /** The set whose first member has an id, if that is known here. */
  Optional<String> nameOf(int id) {
    return Optional.ofNullable(index().getOrDefault(id, id == MADGRAPH_ID ? MADGRAPH_SET : null));
  }

  /** Negative if the set has none. A broken set must not hide the others. */
  private static int memberWithId(Path folder, int id) {
    try {
      Metadata metadata = metadata(folder.resolve(folder.getFileName() + ".info"));
      double member = id - metadata.number("SetIndex");
      return member < metadata.number("NumMembers", 1) ? (int) member : -1;
    } catch (InvalidInputException unrelated) {
      return -1;
    }
  }

  /** The id that the index gives a set's first member. */
  Optional<Integer> firstId(String set) {
    return index().entrySet().stream()
        .filter(entry -> entry.getValue().equals(set))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * What lhapdf.conf says where a set is silent. It may also lie beside a set that is in no place.
   */
  Metadata defaults(Path info) {
    return Stream.concat(places.stream(), Stream.of(info.resolveSibling("..")))
        .map(place -> place.resolve("lhapdf.conf"))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(
            file -> {
              try (TextInput input = TextInput.open(file)) {
                return Metadata.read(input);
              }
            })
        .orElse(Metadata.none());
  }

  /** The sets by the ids of their first members; an earlier place beats a later one. */
  private NavigableMap<Integer, String> index() {
    TreeMap<Integer, String> names = new TreeMap<>();
    for (Path place : places) {
      Path index = place.resolve("pdfsets.index");
      if (Files.isRegularFile(index)) {
        try (TextInput input = TextInput.open(index)) {
          readIndex(input).forEach(names::putIfAbsent);
        }
      }
    }
    return names;
  }

  static NavigableMap<Integer, String> readIndex(TextInput input) {
    TreeMap<Integer, String> names = new TreeMap<>();
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      Matcher entry = INDEX_LINE.matcher(line);
      if (entry.lookingAt()) {
        names.putIfAbsent(Integer.valueOf(entry.group(1)), entry.group(2));
      }
    }
    return names;
  }

  private InvalidInputException missing(String what, String name) {
    return new InvalidInputException(
        "cannot find "
            + what
            + " in "
            + places.stream().map(Path::toString).collect(Collectors.joining(", "))
            + ". Run \"fierz pdf install "
            + name
            + "\", or put the folder that holds it in LHAPDF_DATA_PATH");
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
