package org.fierz.formats.momenta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Finds the order of a point's legs from the columns beside their momenta: leg numbers, PDG codes
 * or particle names. Numbers decide first, and particles must then agree with them.
 */
final class LegTags {
  /** What is known of a column before its cells are read. */
  enum Role {
    /** It names particles. */
    PARTICLE,
    /** It names particles or numbers legs or points. */
    MARK,
    /** It may hold anything, and counts only if its cells look like leg numbers or particles. */
    UNKNOWN
  }

  /** One cell of such a column. */
  record Tag(String word, Role role) {}

  private static final Map<String, Particle> LONG_NAMES =
      Map.ofEntries(
          Map.entry("gluon", Particle.GLUON),
          Map.entry("photon", Particle.PHOTON),
          Map.entry("gamma", Particle.PHOTON),
          Map.entry("higgs", Particle.HIGGS),
          Map.entry("down", Particle.DOWN),
          Map.entry("up", Particle.UP),
          Map.entry("strange", Particle.STRANGE),
          Map.entry("charm", Particle.CHARM),
          Map.entry("bottom", Particle.BOTTOM),
          Map.entry("top", Particle.TOP),
          Map.entry("electron", Particle.ELECTRON),
          Map.entry("positron", Particle.ELECTRON.antiparticle()));

  /** Line numbers of an event record skip those of its resonances. */
  private static final int WIDEST_GAP = 5;

  private static final int UNKNOWN = Integer.MIN_VALUE;
  private static final int GLUON = Particle.GLUON.pdgCode();

  private final List<PartonProcess> processes;
  private final int legs;

  LegTags(List<PartonProcess> processes) {
    this.processes = processes;
    legs = processes.get(0).legs();
  }

  /**
   * For each leg of the process, its place among the point's lines.
   *
   * @param given the tags of each line
   * @param first whether this is the file's first point
   * @throws InvalidInputException if they contradict the process; the caller adds the place
   */
  int[] order(List<List<Tag>> given, boolean first) {
    List<List<Tag>> tags = withEmptyCells(given);
    int[] order = IntStream.range(0, legs).toArray();
    boolean numbered = false;
    List<int[]> particles = new ArrayList<>();
    int columns = tags.stream().mapToInt(List::size).min().orElse(0);
    for (int column = 0; column < columns; column++) {
      int[] values = new int[legs];
      boolean named = false;
      boolean whole = true;
      List<String> labels = new ArrayList<>();
      for (int line = 0; line < legs; line++) {
        Tag tag = tags.get(line).get(column);
        double number = FortranNumbers.parseOrNaN(tag.word());
        named |= tag.role() == Role.PARTICLE || Double.isNaN(number);
        whole &= Double.isNaN(number) || number == Math.rint(number);
        values[line] = Double.isNaN(number) ? code(tag.word()) : (int) number;
        labels.add(values[line] == UNKNOWN ? tag.word() : "");
      }
      boolean mayHoldAnything = tags.get(0).get(column).role() == Role.UNKNOWN;
      NumberedLabels numbers = new NumberedLabels(labels, processes.get(0).incoming());
      if (numbers.numberLegs() && !numbers.hasRepeats()) {
        numbered |= numbers.coverAllLegs();
        order = numbers.order();
      } else if (numbers.numberLegs() && !mayHoldAnything) {
        throw new InvalidInputException(
            "its legs are marked " + String.join(" ", labels) + "; give each its own number");
      }
      if (mayHoldAnything && !(whole && looksLikeMarks(values))) {
        continue;
      }
      if (named || isParticleColumn(values, first)) {
        // Parton densities call the gluon 0.
        particles.add(Arrays.stream(values).map(code -> code == 0 ? GLUON : code).toArray());
      } else if (isPermutation(values)) {
        numbered = true;
        order = sorted(values);
      }
    }
    for (int[] codes : particles) {
      order = byParticles(codes, order, numbered);
    }
    return order;
  }

  /** If most lines have marks, those without have empty cells, which agree with any particle. */
  private static List<List<Tag>> withEmptyCells(List<List<Tag>> tags) {
    List<List<Tag>> marked = tags.stream().filter(line -> !line.isEmpty()).toList();
    if (marked.size() == tags.size() || 2 * marked.size() <= tags.size()) {
      return tags;
    }
    List<Tag> empty = marked.get(0).stream().map(tag -> new Tag("?", tag.role())).toList();
    return tags.stream().map(line -> line.isEmpty() ? empty : line).toList();
  }

  /** Helicities, statuses, masses and constants do not. */
  private static boolean looksLikeMarks(int[] values) {
    if (Arrays.stream(values).allMatch(value -> value == values[0])
        || Arrays.stream(values).allMatch(value -> value >= -1 && value <= 1)) {
      return false;
    }
    return isPermutation(values)
        || Arrays.stream(values)
            .allMatch(value -> value == UNKNOWN || Particle.ofPdgCode(value).isPresent());
  }

  /** Reads {@code t~}, {@code antitop} and, with a counter behind it, {@code g2}. */
  private static int code(String name) {
    String word = name.toLowerCase(Locale.ROOT).replaceFirst("(?<=\\D)_?[0-9]{1,2}$", "");
    String stem = word.replaceFirst("^anti[-_]?", "");
    try {
      Particle particle =
          LONG_NAMES.containsKey(stem) ? LONG_NAMES.get(stem) : Particle.parse(stem);
      return (stem.equals(word) ? particle : particle.antiparticle()).pdgCode();
    } catch (InvalidInputException freeLabel) {
      return UNKNOWN;
    }
  }

  /** What is neither the legs' numbers nor the point's own. */
  private static boolean isParticleColumn(int[] values, boolean first) {
    boolean constant = true;
    boolean rising = values[0] >= 0;
    for (int i = 1; i < values.length; i++) {
      constant &= values[i] == values[0];
      rising &= values[i] > values[i - 1] && values[i] - values[i - 1] <= WIDEST_GAP;
    }
    if (constant) {
      return first && values[0] == GLUON;
    }
    // Incoming and outgoing legs as an event record marks them.
    boolean statuses =
        Arrays.stream(values).allMatch(value -> Math.abs(value) == 1)
            && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    return !rising && !statuses && !isPermutation(values);
  }

  private static boolean isPermutation(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + i);
  }

  private static int[] sorted(int[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingInt(line -> values[line]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int[] byParticles(int[] codes, int[] order, boolean numbered) {
    int[] found = null;
    for (PartonProcess process : processes) {
      int[] matched = match(process, codes, order);
      if (Arrays.equals(matched, order)) {
        return order;
      }
      found = found == null ? matched : found;
    }
    if (found != null && !numbered) {
      return found;
    }
    List<String> words = new ArrayList<>();
    for (int line : order) {
      words.add(codes[line] == UNKNOWN ? "?" : Integer.toString(codes[line]));
    }
    throw new InvalidInputException(
        "its legs are marked %s, which are neither leg numbers, each once, nor the PDG codes of the particles of %s%s"
            .formatted(
                String.join(" ", words),
                processes.size() == 1 ? processes.get(0) : "a subprocess",
                numbered ? " in the order of the numbers" : ", the incoming ones first"));
  }

  /** A line without a mark is the particle of its place, if the other lines allow that. */
  private int @Nullable [] match(PartonProcess process, int[] codes, int[] order) {
    int[] guessed = codes.clone();
    for (int leg = 0; leg < legs; leg++) {
      if (guessed[order[leg]] == UNKNOWN) {
        guessed[order[leg]] = process.particle(leg).pdgCode();
      }
    }
    int[] matched = assign(process, guessed, order);
    return matched != null ? matched : assign(process, codes, order);
  }

  /**
   * Gives each marked line the first free leg of its kind and side, and the others what is left.
   */
  private int @Nullable [] assign(PartonProcess process, int[] codes, int[] order) {
    int[] matched = new int[legs];
    Arrays.fill(matched, -1);
    for (boolean marked : new boolean[] {true, false}) {
      for (int place = 0; place < legs; place++) {
        int code = codes[order[place]];
        if ((code != UNKNOWN) == marked) {
          int leg = freeLeg(process, matched, place, code);
          if (leg < 0) {
            return null;
          }
          matched[leg] = order[place];
        }
      }
    }
    return matched;
  }

  private int freeLeg(PartonProcess process, int[] matched, int place, int code) {
    int incoming = process.incoming();
    for (int leg = 0; leg < legs; leg++) {
      if (matched[leg] < 0
          && (leg < incoming) == (place < incoming)
          && (code == UNKNOWN || code == process.particle(leg).pdgCode())) {
        return leg;
      }
    }
    return -1;
  }
}
