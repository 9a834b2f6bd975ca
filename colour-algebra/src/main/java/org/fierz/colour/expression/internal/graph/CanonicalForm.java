package org.fierz.colour.expression.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers the vertices of a graph in a way that depends on its shape alone. Vertices are told apart
 * by their surroundings; where some remain alike, each is tried in turn and the least code wins.
 */
public final class CanonicalForm {
  private static final long ODD = 0x9E3779B97F4A7C15L;

  private final ColourGraph graph;
  private final int size;
  private final long[] sorted;
  private char[] code = {};
  private int[] places = {};
  private int sign;
  private boolean vanishes;

  public CanonicalForm(ColourGraph graph) {
    this.graph = graph;
    size = graph.size();
    sorted = new long[size];
    long[] colours = new long[size];
    for (int v = 0; v < size; v++) {
      colours[v] = mix(graph.kind(v) * 64L + graph.vertices[v].length);
    }
    search(colours);
  }

  /** Equal for graphs that are equal up to a sign; {@link #decode} reads it. */
  public String code() {
    return new String(code);
  }

  /** The graph is this times that of the code. */
  public int sign() {
    return sign;
  }

  /** Whether a symmetry takes the graph to minus itself. */
  public boolean vanishes() {
    return vanishes;
  }

  /** The place of a vertex in the graph of the code. */
  int place(int v) {
    return places[v];
  }

  private void search(long[] start) {
    long[] colours = refine(start);
    int tie = 1;
    while (tie < size && sorted[tie] != sorted[tie - 1]) {
      tie++;
    }
    if (tie >= size) {
      consider(colours);
      return;
    }
    long shared = sorted[tie];
    for (int v = 0; v < size; v++) {
      if (colours[v] == shared) {
        long[] split = colours.clone();
        split[v] = mix(shared + 1);
        search(split);
      }
    }
  }

  /** Mixes in the neighbours' colours until that tells no more apart, and sorts the result. */
  private long[] refine(long[] start) {
    long[] colours = start;
    int before;
    int kinds = 0;
    do {
      colours = withNeighbours(withNeighbours(colours));
      System.arraycopy(colours, 0, sorted, 0, size);
      Arrays.sort(sorted);
      before = kinds;
      kinds = 1;
      for (int k = 1; k < size; k++) {
        kinds += sorted[k] != sorted[k - 1] ? 1 : 0;
      }
    } while (kinds > before && kinds < size);
    return colours;
  }

  private long[] withNeighbours(long[] colours) {
    long[] mixed = new long[size];
    for (int v = 0; v < size; v++) {
      int[] vertex = graph.vertices[v];
      int gluons = ColourGraph.gluonEnd(vertex);
      long sum = colours[v] * ODD;
      for (int slot = 1; slot < vertex.length; slot++) {
        sum +=
            colours[graph.across(v, vertex[slot])] * (slot < gluons ? 1 : 2 * (slot - gluons) + 3);
      }
      mixed[v] = mix(sum);
    }
    return mixed;
  }

  private static long mix(long value) {
    long mixed = (value ^ value >>> 31) * ODD;
    return mixed ^ mixed >>> 29;
  }

  /** For each vertex: its kind, its number of gluons, where they lead, and where its quark does. */
  private void consider(long[] colours) {
    int[] found = new int[size];
    int[] byPlace = new int[size];
    int length = 0;
    for (int v = 0; v < size; v++) {
      found[v] = Arrays.binarySearch(sorted, colours[v]);
      byPlace[found[v]] = v;
      length += graph.vertices[v].length + (ColourGraph.isOnQuarkLine(graph.kind(v)) ? 0 : 1);
    }
    char[] text = new char[length];
    int at = 0;
    int parity = 1;
    for (int v : byPlace) {
      int[] vertex = graph.vertices[v];
      int gluons = ColourGraph.gluonEnd(vertex) - 1;
      text[at++] = (char) vertex[0];
      text[at++] = (char) gluons;
      for (int slot = 1; slot <= gluons; slot++) {
        text[at++] = (char) found[graph.across(v, vertex[slot])];
      }
      if (vertex[0] == ColourGraph.F) {
        // Edges side by side are ordered by their labels, at both ends alike.
        int a = text[at - 3] << 16 | vertex[1];
        int b = text[at - 2] << 16 | vertex[2];
        int c = text[at - 1] << 16 | vertex[3];
        parity = (a > b) ^ (b > c) ^ (a > c) ? -parity : parity;
      }
      Arrays.sort(text, at - gluons, at);
      if (ColourGraph.isOnQuarkLine(vertex[0])) {
        text[at++] = (char) found[graph.next(v)];
      }
    }
    int order = sign == 0 ? -1 : Arrays.compare(text, code);
    if (order < 0) {
      code = text;
      places = found;
      sign = parity;
    }
    vanishes |= order == 0 && parity != sign;
  }

  /** The graph of a code. The gluons of each vertex are in the order of their other ends. */
  public static ColourGraph decode(String code) {
    List<int[]> vertices = new ArrayList<>();
    for (int at = 0; at < code.length(); ) {
      int kind = code.charAt(at++);
      int gluons = code.charAt(at++);
      boolean isQuark = ColourGraph.isOnQuarkLine(kind);
      int[] vertex = new int[1 + gluons + (isQuark ? 2 : 0)];
      vertex[0] = kind;
      // Until it has its label, a slot holds the complement of the place that it leads to.
      for (int slot = 1; slot <= gluons; slot++) {
        vertex[slot] = ~code.charAt(at++);
      }
      if (isQuark) {
        vertex[gluons + 2] = ~code.charAt(at++);
      }
      vertices.add(vertex);
    }
    int labels = 0;
    for (int v = 0; v < vertices.size(); v++) {
      int[] vertex = vertices.get(v);
      for (int slot = 1; slot < vertex.length; slot++) {
        if (vertex[slot] < 0) {
          int[] other = vertices.get(~vertex[slot]);
          vertex[slot] = labels;
          int partner = slot < ColourGraph.gluonEnd(vertex) ? 1 : other.length - 2;
          while (slot < ColourGraph.gluonEnd(vertex) && other[partner] != ~v) {
            partner++;
          }
          other[partner] = labels++;
        }
      }
    }
    return new ColourGraph(vertices);
  }
}
