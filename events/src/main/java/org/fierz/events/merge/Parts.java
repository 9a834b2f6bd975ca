package org.fierz.events.merge;

import static java.io.OutputStream.nullOutputStream;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.fierz.InvalidInputException;
import org.fierz.io.AtomicFile;

/**
 * All the parts of one sharded run. Merging gives the bytes of the single run, in memory that does
 * not grow with their size.
 *
 * @since 0.2
 */
public final class Parts {
  private static final int MOST_NAMED = 20;

  private record Part(Path path, PartLabel label, long head, long firstKey) {
    List<?> run() {
      return List.of(label.version(), label.run(), label.command(), label.shard().count(), head);
    }
  }

  private final List<Part> parts;

  private Parts(List<Part> parts) {
    this.parts = parts;
  }

  /**
   * Reads the heads of the parts, given in any order.
   *
   * @throws InvalidInputException naming those that are missing, repeated, or from another run or
   *     version than most of them
   */
  public static Parts of(List<Path> paths) {
    List<String> faults = new ArrayList<>();
    List<Part> read = new ArrayList<>();
    Map<List<?>, Integer> votes = new HashMap<>();
    for (Path path : paths) {
      try (PartReader reader = new PartReader(path)) {
        CheckedOutputStream head = new CheckedOutputStream(nullOutputStream(), new CRC32());
        PartLabel label = reader.head(head);
        Part part = new Part(path, label, head.getChecksum().getValue(), reader.key());
        read.add(part);
        votes.merge(part.run(), 1, Integer::sum);
      } catch (InvalidInputException | IOException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    if (read.isEmpty()) {
      throw refusal(faults.isEmpty() ? List.of("no part is given") : faults);
    }
    Part usual =
        read.stream().max(Comparator.comparing(part -> votes.getOrDefault(part.run(), 0))).get();
    TreeMap<Integer, Part> byIndex = new TreeMap<>();
    for (Part part : read) {
      if (!part.label.version().equals(usual.label.version())) {
        faults.add(
            part.path
                + " is from Fierz "
                + part.label.version()
                + ", but "
                + usual.path
                + " from "
                + usual.label.version());
      } else if (!part.run().equals(usual.run())) {
        faults.add(part.path + " is from another run than " + usual.path);
      } else {
        Part twin = byIndex.putIfAbsent(part.label.shard().index(), part);
        if (twin != null) {
          faults.add(part.path + " repeats part " + part.label.shard() + ", which is " + twin.path);
        }
      }
    }
    int count = usual.label.shard().count();
    int before = 0;
    List<Integer> ends = new ArrayList<>(byIndex.keySet());
    ends.add(count + 1);
    for (int index : ends) {
      if (index == before + 2) {
        faults.add("part " + (before + 1) + " of " + count + " is missing");
      } else if (index > before + 2) {
        faults.add(
            "parts " + (before + 1) + " to " + (index - 1) + " of " + count + " are missing");
      }
      before = index;
    }
    if (!faults.isEmpty()) {
      throw refusal(faults);
    }
    return new Parts(List.copyOf(byIndex.values()));
  }

  /** Whether a file is a part that was written to its end and has not changed since. */
  public static boolean isWhole(Path path) {
    return faults(List.of(path)).isEmpty();
  }

  /**
   * Reads each file through.
   *
   * @throws InvalidInputException naming those that are not whole parts
   */
  private static void requireWhole(List<Path> paths) {
    List<String> faults = faults(paths);
    if (!faults.isEmpty()) {
      throw refusal(faults);
    }
  }

  private static List<String> faults(List<Path> paths) {
    List<String> faults = new ArrayList<>();
    for (Path path : paths) {
      try (PartReader reader = new PartReader(path)) {
        reader.head(nullOutputStream());
        while (reader.key() != PartReader.NO_MORE) {
          reader.item(nullOutputStream());
        }
        reader.tail(nullOutputStream());
      } catch (InvalidInputException e) {
        faults.add(String.valueOf(e.getMessage()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return faults;
  }

  private static InvalidInputException refusal(List<String> faults) {
    int named = Math.min(faults.size(), MOST_NAMED);
    return new InvalidInputException(
        String.join("; ", faults.subList(0, named))
            + (named < faults.size() ? "; and " + (faults.size() - named) + " more" : ""));
  }

  /** The command that wrote the parts. */
  public String command() {
    return parts.get(0).label.command();
  }

  /** What the parts hold. */
  public AtomicFile.Kind kind() {
    return command().matches("generate|reweight") ? AtomicFile.Kind.EVENTS : AtomicFile.Kind.OTHER;
  }

  /**
   * Writes the output of the single run. A part is open only while its items are due.
   *
   * @throws InvalidInputException naming the parts that are cut short or damaged; what has been
   *     written is then incomplete
   */
  public void merge(OutputStream out) throws IOException {
    List<PartReader> open = new ArrayList<>();
    try {
      merge(out, open);
    } catch (InvalidInputException first) {
      requireWhole(parts.stream().map(Part::path).toList());
      throw first;
    } finally {
      open.forEach(PartReader::close);
    }
  }

  private void merge(OutputStream out, List<PartReader> open) throws IOException {
    PriorityQueue<Part> waiting = new PriorityQueue<>(Comparator.comparingLong(Part::firstKey));
    waiting.addAll(parts.subList(1, parts.size()));
    PriorityQueue<PartReader> due = new PriorityQueue<>(Comparator.comparingLong(PartReader::key));
    PartReader first = new PartReader(parts.get(0).path);
    open.add(first);
    first.head(out);
    due.add(first);
    long last = -1;
    Map<String, String> inputs = new LinkedHashMap<>();
    while (!due.isEmpty() || !waiting.isEmpty()) {
      if (due.isEmpty() || (!waiting.isEmpty() && waiting.peek().firstKey < due.peek().key())) {
        PartReader reader = new PartReader(waiting.remove().path);
        open.add(reader);
        reader.head(nullOutputStream());
        due.add(reader);
      }
      PartReader reader = due.remove();
      if (reader.key() != PartReader.NO_MORE) {
        if (reader.key() == last) {
          throw reader.fault("repeats item " + last + " of another part");
        }
        last = reader.key();
        reader.item(out);
      }
      if (reader.key() != PartReader.NO_MORE) {
        due.add(reader);
      } else if (reader != first) {
        inputs.putIfAbsent(reader.tail(nullOutputStream()), reader.name());
        reader.close();
        open.remove(reader);
      }
    }
    inputs.putIfAbsent(first.tail(out), first.name());
    if (inputs.size() > 1) {
      throw new InvalidInputException(
          String.join(" and ", inputs.values()) + " were made from different inputs");
    }
    out.flush();
  }
}
