package org.fierz.colour.expression.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.internal.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * A trace of generators in a graph, whose legs can be put in any order: a quark loop, an open quark
 * line, a cycle of F, or one of these symmetrised.
 */
public final class Loop {
  /** The most legs whose orders are all gone through. */
  public static final int MOST_LEGS = 10;

  /** Takes graphs, each with an integer weight. */
  public interface Terms {
    void add(long weight, ColourGraph graph);
  }

  /** The kind of vertex that it becomes when it is symmetrised. */
  private final int kind;

  private final int[] legs;
  private final List<int[]> rest;
  private final int firstFree;

  /** For each leg, the vertex at its other end: negative if that is on the loop. */
  private final int[] neighbours;

  private final ColourGraph graph;

  /** The graph is this times {@link #ordered} of its legs. */
  final int sign;

  private Loop(ColourGraph graph, int kind, int[] places, int[] legs, int[] owners, int sign) {
    this.graph = graph;
    this.kind = kind;
    this.legs = legs;
    this.sign = sign;
    rest = graph.without(places);
    firstFree = graph.labels();
    neighbours = new int[legs.length];
    for (int k = 0; k < legs.length; k++) {
      neighbours[k] = graph.across(owners[k], legs[k]);
      for (int place : places) {
        neighbours[k] = neighbours[k] == place ? ~legs[k] : neighbours[k];
      }
    }
  }

  /** The legs of a symmetrised vertex. */
  public static Loop at(ColourGraph graph, int v) {
    int[] vertex = graph.vertices[v];
    int[] owners = new int[vertex.length - 1];
    Arrays.fill(owners, v);
    int[] legs = Arrays.copyOfRange(vertex, 1, vertex.length);
    return new Loop(graph, vertex[0] & ~ColourGraph.MARKED, new int[] {v}, legs, owners, 1);
  }

  /** The open quark lines and the quark loops. */
  static List<Loop> ofQuarks(ColourGraph graph) {
    List<Loop> loops = new ArrayList<>();
    boolean[] seen = new boolean[graph.size()];
    int[] line = new int[graph.size()];
    for (int family : new int[] {ColourGraph.OPEN_LINE, ColourGraph.T}) {
      for (int start = 0; start < seen.length; start++) {
        if (seen[start] || ColourGraph.family(graph.kind(start)) != family) {
          continue;
        }
        int length = 0;
        for (int v = start; !seen[v]; v = graph.next(v)) {
          seen[v] = true;
          line[length++] = v;
        }
        boolean isOpen = family == ColourGraph.OPEN_LINE;
        int[] owners = Arrays.copyOfRange(line, isOpen ? 1 : 0, length);
        int[] legs = new int[owners.length];
        Arrays.setAll(legs, k -> graph.vertices[owners[k]][1]);
        int kind = isOpen ? graph.kind(start) + 1 : ColourGraph.DR;
        loops.add(new Loop(graph, kind, Arrays.copyOf(line, length), legs, owners, 1));
      }
    }
    return loops;
  }

  /** A shortest cycle of F, if there is any. No two F may share two edges. */
  static @Nullable Loop ofGluons(ColourGraph graph) {
    int[] path = new int[graph.count(ColourGraph.F) + 1];
    int[] edges = new int[path.length];
    for (int length = 3; length < path.length; length++) {
      for (int start = 0; start < graph.size(); start++) {
        path[0] = start;
        edges[0] = -1;
        if (graph.kind(start) == ColourGraph.F && closes(graph, path, edges, 1, length)) {
          edges[0] = edges[length];
          int[] legs = new int[length];
          int sign = 1;
          for (int k = 0; k < length; k++) {
            legs[k] = ColourGraph.third(graph.vertices[path[k]], edges[k], edges[k + 1]);
            sign *= ColourGraph.orientation(graph.vertices[path[k]], edges[k], legs[k]);
          }
          int[] places = Arrays.copyOf(path, length);
          return new Loop(graph, ColourGraph.DA, places, legs, places, sign);
        }
      }
    }
    return null;
  }

  /** Walks on through later vertices; as there is no shorter cycle, it meets none twice. */
  private static boolean closes(ColourGraph graph, int[] path, int[] edges, int step, int length) {
    int from = path[step - 1];
    for (int slot = 1; slot <= 3; slot++) {
      edges[step] = graph.vertices[from][slot];
      path[step] = graph.across(from, edges[step]);
      if (edges[step] != edges[step - 1]
          && (step == length
              ? path[step] == path[0]
              : path[step] > path[0]
                  && graph.kind(path[step]) == ColourGraph.F
                  && closes(graph, path, edges, step + 1, length))) {
        return true;
      }
    }
    return false;
  }

  int length() {
    return legs.length;
  }

  int neighbour(int leg) {
    return neighbours[leg];
  }

  private boolean isOpen() {
    return kind >= ColourGraph.OPEN_GLUON;
  }

  /** The vertices of a closed or an open trace, whose own edges get labels from a given one on. */
  public static List<int[]> ring(int kind, int[] word, int firstFree) {
    List<int[]> ring = new ArrayList<>();
    boolean isOpen = kind >= ColourGraph.OPEN_GLUON;
    int edges = word.length + (isOpen ? 1 : 0);
    for (int k = 0; k < word.length; k++) {
      int row = firstFree + k;
      int column = firstFree + (k + 1) % edges;
      ring.add(
          kind == ColourGraph.DA
              ? new int[] {ColourGraph.F, row, word[k], column}
              : new int[] {ColourGraph.T, word[k], row, column});
    }
    if (isOpen) {
      ring.add(new int[] {kind - 1, firstFree + word.length, firstFree});
    }
    return ring;
  }

  ColourGraph ordered(int[] word) {
    List<int[]> vertices = ring(kind, word, firstFree);
    vertices.addAll(rest);
    return new ColourGraph(vertices);
  }

  /** The graph with the legs in the order that they have. */
  ColourGraph ordered() {
    return ordered(legs);
  }

  /** The graph with the loop as one symmetrised vertex, which comes last. */
  ColourGraph symmetrised(int mark) {
    int[] vertex = new int[1 + legs.length];
    vertex[0] = kind + mark;
    System.arraycopy(legs, 0, vertex, 1, legs.length);
    List<int[]> vertices = new ArrayList<>(rest);
    vertices.add(vertex);
    return new ColourGraph(vertices);
  }

  /** For each leg, the place in {@link #symmetrised} of the vertex that it leads to. */
  int[] neighboursInRest() {
    int[] places = new int[legs.length];
    Arrays.setAll(places, k -> rest.indexOf(graph.vertices[neighbours[k]]));
    return places;
  }

  /** The graph with the commutator of two neighbours in a word in their place. */
  private ColourGraph commutator(int[] word, int first) {
    int[] shorter = new int[word.length - 1];
    System.arraycopy(word, 0, shorter, 0, first);
    shorter[first] = firstFree;
    System.arraycopy(word, first + 2, shorter, first + 1, word.length - first - 2);
    List<int[]> vertices = ring(kind, shorter, firstFree + 1);
    vertices.add(new int[] {ColourGraph.F, word[first], word[first + 1], firstFree});
    vertices.addAll(rest);
    return new ColourGraph(vertices);
  }

  /**
   * The nearest two legs that are one gluon or meet in one F, as their distance and the first of
   * them. Side by side, they would make a bubble or a triangle.
   */
  int @Nullable [] nearestPair() {
    int n = legs.length;
    for (int distance = 2; distance < n; distance++) {
      for (int first = 0; first < (isOpen() ? n - distance : n); first++) {
        int w = neighbours[first];
        if (w == neighbours[(first + distance) % n] && (w < 0 || graph.kind(w) == ColourGraph.F)) {
          return new int[] {distance, first};
        }
      }
    }
    return null;
  }

  /** Writes the graph with a leg moved on to the side of its partner, and the commutators. */
  void bringTogether(int distance, int first, Terms terms) {
    int[] word = rotated(legs, isOpen() ? 0 : first);
    int from = isOpen() ? first : 0;
    for (int at = from; at < from + distance - 1; at++) {
      terms.add(sign, commutator(word, at));
      int moved = word[at];
      word[at] = word[at + 1];
      word[at + 1] = moved;
    }
    terms.add(sign, ordered(word));
  }

  private static int[] rotated(int[] word, int first) {
    int[] rotated = new int[word.length];
    Arrays.setAll(rotated, k -> word[(first + k) % word.length]);
    return rotated;
  }

  /**
   * The orders of the legs, as words of their ranks. Legs of equal rank must be interchangeable. A
   * closed trace keeps one leg of the least rank in front.
   */
  public final class Orders {
    private final int[] letters = new int[legs.length];
    private final int[] sortedLetters;
    private final int[] sortedLegs = new int[legs.length];
    private final int fixed = isOpen() ? 0 : 1;

    Orders(int[] ranks) {
      if (legs.length > MOST_LEGS) {
        throw new InvalidInputException(
            ("the expression needs a symmetrised trace of " + legs.length + " generators,")
                + (" and the limit is " + MOST_LEGS));
      }
      int[] sorted = ranks.clone();
      Arrays.sort(sorted);
      // A letter is the first place of its rank in the sorted word.
      int[] used = new int[legs.length];
      for (int k = 0; k < legs.length; k++) {
        while (sorted[letters[k]] != ranks[k]) {
          letters[k]++;
        }
        sortedLegs[letters[k] + used[letters[k]]++] = legs[k];
      }
      sortedLetters = letters.clone();
      Arrays.sort(sortedLetters);
    }

    ColourGraph sorted() {
      return ordered(sortedLegs);
    }

    /** Writes the present order less the sorted one. */
    void presentLessSorted(Terms terms) {
      int first = 0;
      while (!isOpen() && letters[first] != 0) {
        first++;
      }
      sort(new TreeMap<>(Map.of(pack(rotated(letters, first)), 1L)), terms);
    }

    /** Writes the sum of all orders less as many sorted ones. */
    void allLessSorted(Terms terms) {
      NavigableMap<Long, Long> words = new TreeMap<>();
      all().forEach(word -> words.put(word, 1L));
      sort(words, terms);
    }

    /** The graph for each order. */
    public Stream<ColourGraph> graphs() {
      return all().stream().map(word -> ordered(labels(unpack(word))));
    }

    public int count() {
      int count = 1;
      for (int k = fixed, run = 0; k < legs.length; k++) {
        run = k > fixed && sortedLetters[k] == sortedLetters[k - 1] ? run + 1 : 1;
        count = count * (k + 1 - fixed) / run;
      }
      return count;
    }

    private List<Long> all() {
      List<Long> words = new ArrayList<>();
      int[] word = sortedLetters.clone();
      for (int left = count(); left > 0; left--) {
        words.add(pack(word));
        Permutations.next(word);
      }
      return words;
    }

    /** Each word hands its weight to an earlier one, from which it differs by a commutator. */
    private void sort(NavigableMap<Long, Long> words, Terms terms) {
      while (!words.isEmpty()) {
        Map.Entry<Long, Long> last = words.pollLastEntry();
        int[] word = unpack(last.getKey());
        int at = fixed;
        while (at + 1 < word.length && word[at] <= word[at + 1]) {
          at++;
        }
        if (at + 1 < word.length) {
          terms.add(last.getValue(), commutator(labels(word), at));
          int moved = word[at];
          word[at] = word[at + 1];
          word[at + 1] = moved;
          words.merge(pack(word), last.getValue(), Long::sum);
        }
      }
    }

    private int[] labels(int[] word) {
      int[] used = new int[word.length];
      int[] labels = new int[word.length];
      for (int k = 0; k < word.length; k++) {
        labels[k] = sortedLegs[word[k] + used[word[k]]++];
      }
      return labels;
    }

    private long pack(int[] word) {
      long packed = 0;
      for (int letter : word) {
        packed = packed << 4 | letter;
      }
      return packed;
    }

    private int[] unpack(long packed) {
      int[] word = new int[legs.length];
      Arrays.setAll(word, k -> (int) (packed >> (4 * (word.length - 1 - k))) & 15);
      return word;
    }
  }

  Orders orders(int[] ranks) {
    return new Orders(ranks);
  }

  /** The orders that differ: legs to one symmetrised vertex count as one letter. */
  public Orders orders() {
    int[] ranks = new int[legs.length];
    Arrays.setAll(
        ranks,
        k ->
            neighbours[k] >= 0 && ColourGraph.isSymmetric(graph.kind(neighbours[k]))
                ? neighbours[k]
                : ~legs[k]);
    return new Orders(ranks);
  }
}
