package org.fierz.colour.expression.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a closed part of a graph that hangs on by two edges or fewer. By Schur's lemma it is a
 * number: zero on one edge, and on two its trace over the dimension.
 */
final class Cuts {
  /** Each independent cycle takes a bit, and so many vertices and open indices have at most 60. */
  static final int MOST_VERTICES = 120;

  /** What the part hangs on. */
  enum Kind {
    NOTHING,
    ONE_GLUON,
    GLUONS,
    QUARKS
  }

  /** The part with its two edges joined, and the rest with them joined. */
  record Cut(Kind kind, ColourGraph part, ColourGraph rest) {}

  private Cuts() {}

  static @Nullable Cut find(ColourGraph graph) {
    int size = graph.size();
    int[] order = new int[size];
    int[] parentEdge = new int[size];
    int reached = grow(graph, -1, -1, order, parentEdge);
    if (reached < size) {
      return split(graph, Kind.NOTHING, -1, -1);
    }
    // An edge's mask says which cycles pass through it. Two edges with one mask are a cut.
    long[] masks = new long[graph.labels()];
    long[] below = new long[size];
    int[] edges = new int[masks.length];
    int count = 0;
    long bit = 1;
    for (int k = size - 1; k >= 0; k--) {
      int v = order[k];
      int[] vertex = graph.vertices[v];
      for (int slot = 1; slot < vertex.length; slot++) {
        int edge = vertex[slot];
        if (edge != parentEdge[v] && edge != parentEdge[graph.across(v, edge)]) {
          if (masks[edge] == 0) {
            masks[edge] = bit;
            bit <<= 1;
            edges[count++] = edge;
          }
          below[v] ^= masks[edge];
        }
      }
      if (parentEdge[v] >= 0) {
        if (below[v] == 0) {
          return new Cut(Kind.ONE_GLUON, graph, graph);
        }
        masks[parentEdge[v]] = below[v];
        edges[count++] = parentEdge[v];
        below[graph.across(v, parentEdge[v])] ^= below[v];
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      int edge = parentEdge[order[k]];
      for (int other = 0; edge >= 0 && other < count; other++) {
        if (masks[edges[other]] == masks[edge] && edges[other] != edge) {
          int[] vertex = graph.vertices[order[k]];
          boolean isQuark = ColourGraph.isOnQuarkLine(vertex[0]) && edge != vertex[1];
          return split(graph, isQuark ? Kind.QUARKS : Kind.GLUONS, edge, edges[other]);
        }
      }
    }
    return null;
  }

  /**
   * Grows a tree without two edges, from the external vertices or else from the first. Returns how
   * many it reaches; the others are left with the edge -2.
   */
  private static int grow(ColourGraph graph, int one, int other, int[] order, int[] parentEdge) {
    Arrays.fill(parentEdge, -2);
    int reached = 0;
    for (int v = graph.size() - 1; v >= 0; v--) {
      if (graph.kind(v) >= ColourGraph.OPEN_GLUON || (v == 0 && reached == 0)) {
        order[reached++] = v;
        parentEdge[v] = -1;
      }
    }
    for (int k = 0; k < reached; k++) {
      int[] vertex = graph.vertices[order[k]];
      for (int slot = 1; slot < vertex.length; slot++) {
        int w = graph.across(order[k], vertex[slot]);
        if (parentEdge[w] == -2 && vertex[slot] != one && vertex[slot] != other) {
          parentEdge[w] = vertex[slot];
          order[reached++] = w;
        }
      }
    }
    return reached;
  }

  private static Cut split(ColourGraph graph, Kind kind, int one, int other) {
    int[] parentEdge = new int[graph.size()];
    grow(graph, one, other, new int[graph.size()], parentEdge);
    List<int[]> part = new ArrayList<>();
    List<int[]> rest = new ArrayList<>();
    for (int v = 0; v < graph.size(); v++) {
      (parentEdge[v] == -2 ? part : rest).add(ColourGraph.renamed(graph.vertices[v], other, one));
    }
    return new Cut(kind, new ColourGraph(part), new ColourGraph(rest));
  }
}
