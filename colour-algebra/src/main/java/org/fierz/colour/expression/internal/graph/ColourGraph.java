package org.fierz.colour.expression.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A product of invariant tensors. A vertex is an array: its kind, and then the labels of its edges,
 * with a quark's row and column last. Each label stands twice. Immutable; nobody changes a vertex.
 */
public final class ColourGraph {
  /** The antisymmetric vertex. */
  public static final int F = 0;

  /** A generator: its gluon, its row and its column. */
  public static final int T = 1;

  /** The symmetrised trace of the quarks' representation. */
  public static final int DR = 2;

  /** The symmetrised trace of the adjoint representation. */
  public static final int DA = 4;

  /** Added to a symmetrised kind, it sets one vertex apart from its like. */
  static final int MARKED = 1;

  /** The tensor d of SU(Nc). */
  public static final int D = 6;

  // The kind of an external vertex is one of these three plus EXTERNAL_STEP times its number.
  public static final int OPEN_GLUON = 8;

  /** Closes an open quark line into a loop; it has a row and a column. */
  public static final int OPEN_LINE = 9;

  /** An open quark line, symmetrised in its gluons. */
  static final int STRING = 10;

  public static final int EXTERNAL_STEP = 4;

  final int[][] vertices;

  /** For each label, the sum of the places of its two vertices. */
  private final int[] ends;

  public ColourGraph(List<int[]> vertices) {
    this.vertices = vertices.toArray(new int[0][]);
    int labels = 0;
    for (int[] vertex : this.vertices) {
      for (int slot = 1; slot < vertex.length; slot++) {
        labels = Math.max(labels, vertex[slot] + 1);
      }
    }
    ends = new int[labels];
    for (int v = 0; v < this.vertices.length; v++) {
      for (int slot = 1; slot < this.vertices[v].length; slot++) {
        ends[this.vertices[v][slot]] += v;
      }
    }
  }

  public List<int[]> vertices() {
    return List.of(vertices);
  }

  /** A kind without the number of an external vertex. */
  public static int family(int kind) {
    return kind < OPEN_GLUON ? kind : OPEN_GLUON + kind % EXTERNAL_STEP;
  }

  static boolean isOnQuarkLine(int kind) {
    return kind == T || family(kind) == OPEN_LINE;
  }

  static boolean isSymmetric(int kind) {
    return kind == DR || kind == DA || family(kind) == STRING;
  }

  /** The slot after the last gluon of a vertex. */
  static int gluonEnd(int[] vertex) {
    return isOnQuarkLine(vertex[0]) ? vertex.length - 2 : vertex.length;
  }

  /** The sign of the permutation that takes the edges of an F to a, b and its third. */
  static int orientation(int[] f, int a, int b) {
    return (f[1] == a && f[2] == b) || (f[2] == a && f[3] == b) || (f[3] == a && f[1] == b)
        ? 1
        : -1;
  }

  /** The edge of a cubic vertex besides two of them. */
  static int third(int[] vertex, int a, int b) {
    return vertex[1] + vertex[2] + vertex[3] - a - b;
  }

  int size() {
    return vertices.length;
  }

  /** Labels from this one on are free. */
  public int labels() {
    return ends.length;
  }

  int kind(int v) {
    return vertices[v][0];
  }

  /** The vertex at the other end of an edge. */
  public int across(int v, int label) {
    return ends[label] - v;
  }

  /** The vertex that follows along a quark line. */
  public int next(int v) {
    return across(v, vertices[v][vertices[v].length - 1]);
  }

  /** The number of vertices of a family. */
  public int count(int family) {
    int count = 0;
    for (int[] vertex : vertices) {
      count += family(vertex[0]) == family ? 1 : 0;
    }
    return count;
  }

  public boolean isClosed() {
    return Arrays.stream(vertices).allMatch(vertex -> vertex[0] < OPEN_GLUON);
  }

  /** The number of cubic vertices, with a symmetrised trace as so many. CA and TR count as two. */
  public int weight() {
    int weight = 0;
    for (int[] vertex : vertices) {
      weight += isSymmetric(vertex[0]) ? vertex.length - 1 : vertex[0] < OPEN_GLUON ? 1 : 0;
    }
    return weight;
  }

  /** The vertices but some, in a list that may be added to. */
  List<int[]> without(int... places) {
    int[][] kept = vertices.clone();
    for (int place : places) {
      kept[place] = null;
    }
    List<int[]> rest = new ArrayList<>(kept.length + 8);
    for (int[] vertex : kept) {
      if (vertex != null) {
        rest.add(vertex);
      }
    }
    return rest;
  }

  /** The vertices that can be reached from one without passing those that are set already. */
  List<Integer> flood(int start, boolean[] seen) {
    List<Integer> found = new ArrayList<>(List.of(start));
    seen[start] = true;
    for (int k = 0; k < found.size(); k++) {
      int v = found.get(k);
      for (int slot = 1; slot < vertices[v].length; slot++) {
        int w = across(v, vertices[v][slot]);
        if (!seen[w]) {
          seen[w] = true;
          found.add(w);
        }
      }
    }
    return found;
  }

  /**
   * Lists of graphs that add up to zero, since a vertex is invariant: an F on each of its legs in
   * turn. For an F that is the Jacobi identity.
   */
  List<List<ColourGraph>> identities() {
    List<List<ColourGraph>> identities = new ArrayList<>();
    for (int v = 0; v < vertices.length; v++) {
      for (int slot = 1; kind(v) == F && slot <= 3; slot++) {
        int edge = vertices[v][slot];
        int w = across(v, edge);
        int one = vertices[v][slot % 3 + 1];
        int other = third(vertices[v], edge, one);
        if (kind(w) == DR || kind(w) == DA) {
          identities.add(identity(v, w, edge, other, one));
        }
        if (kind(w) == DR || kind(w) == DA || (kind(w) == F && w > v)) {
          identities.add(identity(v, w, edge, one, other));
        }
      }
    }
    return identities;
  }

  private List<ColourGraph> identity(int f, int w, int edge, int spectator, int through) {
    int[] bare = renamed(vertices[w], edge, through);
    List<ColourGraph> terms = new ArrayList<>();
    for (int slot = 1; slot < bare.length; slot++) {
      int[] turned = bare.clone();
      turned[slot] = edge;
      List<int[]> term = without(f, w);
      term.add(turned);
      term.add(new int[] {F, edge, spectator, bare[slot]});
      terms.add(new ColourGraph(term));
    }
    return terms;
  }

  static int[] renamed(int[] vertex, int from, int to) {
    int[] renamed = vertex.clone();
    for (int slot = 1; slot < renamed.length; slot++) {
      renamed[slot] = renamed[slot] == from ? to : renamed[slot];
    }
    return renamed;
  }

  /** The number of closed quark loops and open lines. */
  public int quarkLoops() {
    return Loop.ofQuarks(this).size();
  }

  /** The vertices in an order that keeps few edges open: the best greedy one, from any start. */
  public int[] sweep() {
    int[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < size(); start++) {
      int[] order = new int[size()];
      // For a vertex that is not placed yet, its edges to those that are.
      int[] links = new int[size()];
      double cost = 0;
      for (int k = 0, v = start, open = 0; k < order.length; k++) {
        order[k] = v;
        open += vertices[v].length - 1 - 2 * links[v];
        cost += Math.pow(8, open);
        links[v] = Integer.MIN_VALUE;
        for (int slot = 1; slot < vertices[v].length; slot++) {
          links[across(v, vertices[v][slot])]++;
        }
        for (int w = 0; w < links.length; w++) {
          v = links[w] > links[v] ? w : v;
        }
      }
      if (cost < least) {
        least = cost;
        best = order;
      }
    }
    return best;
  }
}
