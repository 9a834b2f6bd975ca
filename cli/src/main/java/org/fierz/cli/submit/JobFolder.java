package org.fierz.cli.submit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.events.Release;
import org.fierz.events.merge.Fingerprint;
import org.fierz.events.merge.Parts;
import org.fierz.io.AtomicFile;

/** The folder of one submitted command: where its files lie, and which of them are done. */
final class JobFolder {
  static final String GRIDS = "grids";
  static final String MERGED = "merged";
  private static final String RECORD = "submission.txt";
  private static final String LOCK = ".lock";
  private static final Pattern OWN_FILES =
      Pattern.compile("(parts|logs|fierz)/.*|grids|merged|submission\\.txt|[^/]*\\.(sh|sub|dag)");
  private static final String FORMAT = "fierz submission, format 1";

  /** The jobs that have yet to succeed; the merge always follows them. */
  record Missing(boolean grids, List<Integer> parts) {}

  private final Path path;
  private final SubmittedCommand work;
  private final int jobs;

  /** Makes the folder for this work, or makes sure that it was made for it. */
  JobFolder(Path given, SubmittedCommand work, int jobs) throws IOException {
    if (Files.exists(given) && !Files.isDirectory(given)) {
      throw new InvalidInputException("--dir " + given + " is a file; name a folder");
    }
    path = Files.createDirectories(given).toRealPath();
    this.work = work;
    this.jobs = jobs;
    Path output = output().toAbsolutePath().normalize();
    Path own = given.toAbsolutePath().normalize();
    if (output.startsWith(own) && OWN_FILES.matcher(own.relativize(output).toString()).matches()) {
      throw new InvalidInputException(
          output() + " is a name that the jobs need; give the output another");
    }
    List<String> wanted = record();
    if (Files.exists(resolve(RECORD))) {
      requireSame(wanted, read(resolve(RECORD)).lines().toList());
    } else {
      try (Stream<Path> files = Files.list(path)) {
        if (files.findAny().isPresent()) {
          throw new InvalidInputException("--dir " + given + " holds other files; name a new one");
        }
      }
      write(RECORD, String.join("\n", wanted) + "\n");
    }
    Files.createDirectories(resolve("parts"));
    Files.createDirectories(resolve("logs"));
  }

  private List<String> record() {
    List<String> words = new ArrayList<>(List.of(work.command()));
    words.addAll(work.options());
    words.addAll(work.reportOptions());
    words.addAll(work.operands());
    List<String> lines = new ArrayList<>();
    lines.add(FORMAT);
    lines.add("version: " + Release.version());
    lines.add("folder: " + path);
    lines.add("jobs: " + jobs);
    lines.add("started in: " + Path.of("").toAbsolutePath());
    lines.add("command: " + ShellWords.join(words));
    lines.add("output: " + output());
    work.inputs().forEach(file -> lines.add("input: " + file + " " + Fingerprint.of(file)));
    return lines.stream().map(line -> line.replaceAll("\\R", " ")).toList();
  }

  private void requireSame(List<String> wanted, List<String> found) {
    for (int i = 0; i < wanted.size(); i++) {
      String line = i < found.size() ? found.get(i) : "";
      if (!line.equals(wanted.get(i))) {
        throw new InvalidInputException(
            "%s is for another run: line %d of its %s has \"%s\", and this run \"%s\"; name a new --dir"
                .formatted(path, i + 1, RECORD, line, wanted.get(i)));
      }
    }
  }

  Path path() {
    return path;
  }

  Path resolve(String name) {
    return path.resolve(name);
  }

  Path lockFile() {
    return resolve(LOCK);
  }

  int jobs() {
    return jobs;
  }

  /** The name of this folder's jobs in the queue. */
  String jobName() {
    UUID digest = UUID.nameUUIDFromBytes(path.toString().getBytes(UTF_8));
    return "fierz-" + digest.toString().replace("-", "").substring(0, 12);
  }

  Path output() {
    Path named = work.output();
    return named != null ? named : resolve("result" + work.tableExtension());
  }

  /** Parts are gzipped if the output is. */
  String partExtension() {
    return (work.givesTable() ? ".part" : ".lhe")
        + (output().toString().endsWith(".gz") ? ".gz" : "");
  }

  private Path part(int number) {
    return resolve("parts/" + number + partExtension());
  }

  /** The parts that have no file. A job gives its file that name only when it is whole. */
  List<Integer> absentParts() {
    return numbers().filter(number -> !Files.exists(part(number))).boxed().toList();
  }

  boolean lacksGrids() {
    return work.needsGrids() && !Files.exists(resolve(GRIDS));
  }

  /** Reads all parts through, since a copy or a full disk may have cut one short. */
  Missing missing() {
    return new Missing(
        lacksGrids(),
        numbers().parallel().filter(number -> !Parts.isWhole(part(number))).boxed().toList());
  }

  private IntStream numbers() {
    return IntStream.rangeClosed(1, jobs);
  }

  /** Whether the output is there, with the checksum that the merge noted. */
  boolean isMerged(Client client) throws IOException, InterruptedException {
    return Files.exists(resolve(MERGED))
        && Files.isRegularFile(output())
        && client
            .call(List.of("sh", "-c", "cksum <\"$0\"", output().toString()))
            .equals(read(resolve(MERGED)).strip().lines().toList());
  }

  /** Removes what failed jobs left. Call it only while none of the folder's jobs is queued. */
  void clear(Missing missing) throws IOException {
    Files.deleteIfExists(resolve(MERGED));
    Files.deleteIfExists(log("merge"));
    for (int number : missing.parts()) {
      Files.deleteIfExists(part(number));
      Files.deleteIfExists(log("part-" + number));
    }
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(resolve("parts"), ".fierz-*")) {
      for (Path draft : drafts) {
        Files.delete(draft);
      }
    }
  }

  Path log(String job) {
    return resolve("logs/" + job + ".log");
  }

  /** Writes a file, and makes it executable if it is a script. */
  void write(String name, String text) {
    AtomicFile.write(resolve(name), out -> out.write(text.getBytes(UTF_8)));
    if (text.startsWith("#!") && !resolve(name).toFile().setExecutable(true, false)) {
      throw new InvalidInputException("cannot make " + resolve(name) + " executable");
    }
  }

  /** Writes a file that the user may edit, unless it is there. */
  void writeOnce(String name, String text) {
    if (!Files.exists(resolve(name))) {
      write(name, text);
    }
  }

  /** The text of a file whose bytes need not be valid. */
  static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
