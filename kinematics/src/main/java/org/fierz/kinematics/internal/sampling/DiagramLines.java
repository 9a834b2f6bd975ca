package org.fierz.kinematics.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.CurrentNode;
import org.fierz.kinematics.internal.model.Fusion;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * The lines that the diagrams of a process have on each set of legs, and how they join. A set's
 * kinds of line are numbered from 0, so that a long holds any choice of them. Threads can share it.
 */
public final class DiagramLines {
  private final CurrentGraph graph;
  private final int all;

  /** Sets of like legs have one number here, or -1 if they have no line. */
  private final int[] kinds;

  private final List<List<CurrentNode>> nodes = new ArrayList<>();
  private final int[][] codes;

  /** By two kinds, what each two of their lines join into. Filled as it is needed. */
  private final AtomicReferenceArray<long @Nullable []> joined;

  /** By a kind, the {@link #strongPower} of each of its lines with each of the rest. Likewise. */
  private final AtomicReferenceArray<int @Nullable []> powers;

  DiagramLines(CurrentGraph graph) {
    this.graph = graph;
    int legs = graph.process().legs();
    all = (1 << legs) - 1;
    long[] units = new long[legs];
    for (int leg = 0; leg < legs; leg++) {
      int first = 0;
      while (!graph.interchangeable(first, leg)) {
        first++;
      }
      units[leg] = 1L << (4 * first);
    }
    kinds = new int[all + 1];
    long[] counts = new long[all];
    Map<Long, Integer> known = new HashMap<>();
    kinds[all] = -1;
    for (int set = 1; set < all; set++) {
      counts[set] = counts[set & (set - 1)] + units[Integer.numberOfTrailingZeros(set)];
      List<CurrentNode> own = graph.nodes(set);
      if (!own.isEmpty() && known.putIfAbsent(counts[set], nodes.size()) == null) {
        nodes.add(own.subList(0, Math.min(own.size(), Long.SIZE)));
      }
      kinds[set] = known.getOrDefault(counts[set], -1);
    }
    codes = new int[nodes.size()][];
    Arrays.setAll(codes, kind -> nodes.get(kind).stream().mapToInt(DiagramLines::code).toArray());
    joined = new AtomicReferenceArray<>(nodes.size() * nodes.size());
    powers = new AtomicReferenceArray<>(nodes.size());
  }

  private static int code(CurrentNode node) {
    Particle particle = node.field().particle();
    return particle == null ? 0 : particle.pdgCode();
  }

  /** How many kinds of line a set has. A single leg has one. */
  public int count(int set) {
    return kinds[set] < 0 ? 0 : codes[kinds[set]].length;
  }

  /** The PDG code of a line, as it flows out towards the set; 0 inside a quartic vertex. */
  public int code(int set, int line) {
    return codes[kinds[set]][line];
  }

  /** The lines on the union of two sets that some choices of their own lines can join into. */
  public long join(int first, long firstLines, int second, long secondLines) {
    if (kinds[first | second] < 0) {
      return 0;
    }
    long[] table = joined.get(kinds[first] * codes.length + kinds[second]);
    table = table != null ? table : tabulate(first, second);
    int width = count(second);
    long found = 0;
    for (long a = firstLines; a != 0; a &= a - 1) {
      for (long b = secondLines; b != 0; b &= b - 1) {
        found |= table[Long.numberOfTrailingZeros(a) * width + Long.numberOfTrailingZeros(b)];
      }
    }
    return found;
  }

  private long[] tabulate(int first, int second) {
    long[] table = new long[count(first) * count(second)];
    for (int at = 0; at < table.length; at++) {
      CurrentNode a = nodes.get(kinds[first]).get(at / count(second));
      CurrentNode b = nodes.get(kinds[second]).get(at % count(second));
      for (Fusion fusion : graph.fuse(first, a, second, b)) {
        int line = nodes.get(kinds[first | second]).indexOf(fusion.result());
        table[at] |= line < 0 ? 0 : 1L << line;
      }
    }
    joined.set(kinds[first] * codes.length + kinds[second], table);
    return table;
  }

  /** The power of g_s in the diagrams that a line makes with one on the other legs; -1 if none. */
  public int strongPower(int set, int line, int restLine) {
    int width = count(all ^ set);
    int[] table = powers.get(kinds[set]);
    if (table == null) {
      table = new int[count(set) * width];
      for (int at = 0; at < table.length; at++) {
        CurrentNode own = nodes.get(kinds[set]).get(at / width);
        int part = graph.part(set, own, nodes.get(kinds[all ^ set]).get(at % width));
        table[at] = part < 0 ? -1 : graph.strongPower(part);
      }
      powers.set(kinds[set], table);
    }
    return table[line * width + restLine];
  }
}
