package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.colour.expression.internal.graph.CanonicalForm;
import org.fierz.colour.expression.internal.graph.ColourGraph;

/**
 * The names of contracted symmetrised traces. The ranks of two or three traces fix how they are
 * joined, so d543RAR is d_R with 5 indices, d_A with 4 and d_R with 3. Four traces of rank 3 are
 * joined as a tetrahedron.
 */
public final class InvariantNames {
  /** Its groups are the ranks and the representations. */
  static final Pattern NAME = Pattern.compile("d([3-9]{2,3}|3333)([RA]{2,4})");

  private InvariantNames() {}

  /** Whether a name stands for an invariant. */
  public static boolean isKnown(String name) {
    return graph(new Symbol(name)).isPresent();
  }

  static Optional<ColourGraph> graph(Symbol symbol) {
    Matcher name = NAME.matcher(symbol.text());
    if (!name.matches() || name.group(1).length() != name.group(2).length()) {
      return Optional.empty();
    }
    int[] ranks = name.group(1).chars().map(digit -> digit - '0').toArray();
    int total = Arrays.stream(ranks).sum();
    if (total % 2 == 1 || 2 * Arrays.stream(ranks).max().orElse(0) > total) {
      return Optional.empty();
    }
    List<int[]> vertices = new ArrayList<>();
    for (int v = 0; v < ranks.length; v++) {
      vertices.add(new int[1 + ranks[v]]);
      vertices.get(v)[0] = name.group(2).charAt(v) == 'R' ? ColourGraph.DR : ColourGraph.DA;
    }
    int[] filled = new int[ranks.length];
    int label = 0;
    for (int v = 0; v < ranks.length; v++) {
      for (int w = 0; w < v; w++) {
        int shared = ranks.length == 4 ? 1 : ranks[v] + ranks[w] - total / 2;
        for (int edge = 0; edge < shared; edge++) {
          vertices.get(v)[++filled[v]] = label;
          vertices.get(w)[++filled[w]] = label++;
        }
      }
    }
    return Optional.of(new ColourGraph(vertices));
  }

  /** The name of a graph that has no simpler form, if it has one. */
  static Optional<Symbol> of(ColourGraph graph) {
    List<int[]> traces = new ArrayList<>(graph.vertices());
    if (graph.count(ColourGraph.DR) + graph.count(ColourGraph.DA) < traces.size()) {
      return Optional.empty();
    }
    traces.sort(Comparator.<int[]>comparingInt(v -> -v.length).thenComparingInt(v -> v[0]));
    StringBuilder name = new StringBuilder("d");
    traces.forEach(trace -> name.append(trace.length - 1));
    traces.forEach(trace -> name.append(trace[0] == ColourGraph.DR ? 'R' : 'A'));
    String code = new CanonicalForm(graph).code();
    return Optional.of(new Symbol(name.toString()))
        .filter(
            symbol ->
                graph(symbol).filter(g -> new CanonicalForm(g).code().equals(code)).isPresent());
  }
}
