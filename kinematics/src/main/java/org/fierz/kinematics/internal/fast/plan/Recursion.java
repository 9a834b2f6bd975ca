package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fierz.colour.Flow;

/** The Berends-Giele recursion for one flow: all its currents, and all the ways three can meet. */
final class Recursion {
  /**
   * The sum of all diagrams on a set of legs that have {@code u1Gluons} U(1) gluons, its own
   * propagator included.
   */
  private record Current(int set, int u1Gluons, long word, Shape shape) {
    Kind kind() {
      return shape.kind();
    }
  }

  private final Legs legs;
  private final Shapes shapes;
  private final ColourLines lines;
  private final int flow;
  private final int u1Gluons;
  private final int u1Step;
  private final List<List<Current>> currentsOnSet = new ArrayList<>();
  private final List<Current[]> meetings = new ArrayList<>();

  /** Unless {@code separateU1}, the parts with any number of U(1) gluons are summed. */
  Recursion(Legs legs, Shapes shapes, Flow flow, int index, boolean separateU1) {
    this.legs = legs;
    this.shapes = shapes;
    this.flow = index;
    lines = new ColourLines(legs, flow);
    u1Step = separateU1 ? 1 : 0;
    u1Gluons = u1Step * flow.u1Gluons();
    currentsOnSet.add(List.of());
    for (int set = 1; set < legs.all(); set++) {
      Kind kind = Integer.bitCount(set) < legs.count() - 1 ? lines.kind(set) : null;
      currentsOnSet.add(kind == null ? List.of() : findCurrents(set, kind));
    }
    for (int set = Integer.highestOneBit(legs.all()); set < legs.all(); set++) {
      for (Current current : currentsOnSet.get(set)) {
        findMeetings(current);
      }
    }
  }

  private List<Current> findCurrents(int set, Kind kind) {
    long word = lines.word(set);
    if (Integer.bitCount(set) == 1) {
      return List.of(new Current(set, 0, word, shapes.leaf(Integer.numberOfTrailingZeros(set))));
    }
    Map<Integer, List<Join>> joinsByU1 = new TreeMap<>();
    int lower = set ^ Integer.highestOneBit(set);
    for (int part = lower; part != 0; part = (part - 1) & lower) {
      for (Current a : currentsOnSet.get(part)) {
        for (Current b : currentsOnSet.get(set ^ part)) {
          int u = a.u1Gluons + b.u1Gluons + (kind == Kind.U1_GLUON ? u1Step : 0);
          if (u <= u1Gluons && isVertex(a.kind(), b.kind(), kind.opposite())) {
            add(joinsByU1, u, join(a, b, word));
          }
        }
      }
    }
    List<Current> found = new ArrayList<>();
    for (Map.Entry<Integer, List<Join>> entry : joinsByU1.entrySet()) {
      found.add(new Current(set, entry.getKey(), word, shapes.sum(kind, entry.getValue())));
    }
    return found;
  }

  private static void add(Map<Integer, List<Join>> lists, int key, Join join) {
    lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(join);
  }

  private static boolean isVertex(Kind a, Kind b, Kind c) {
    if (a == Kind.GLUON && b == Kind.GLUON && c == Kind.GLUON) {
      return true;
    }
    return count(Kind.QUARK, a, b, c) == 1 && count(Kind.ANTIQUARK, a, b, c) == 1;
  }

  private static int count(Kind kind, Kind a, Kind b, Kind c) {
    return (a == kind ? 1 : 0) + (b == kind ? 1 : 0) + (c == kind ? 1 : 0);
  }

  private Join join(Current a, Current b, long word) {
    boolean gluons = !a.kind().isSpinor() && !b.kind().isSpinor();
    boolean inOrder =
        gluons ? lines.leadsInto(a.set, b.set) : (a.kind() == Kind.QUARK || !b.kind().isSpinor());
    Current left = inOrder ? a : b;
    Current right = inOrder ? b : a;
    return new Join(
        left.shape,
        right.shape,
        Words.find(left.word, left.shape.gluons(), word),
        Words.find(right.word, right.shape.gluons(), word),
        legs.fermiSign(left.set, right.set));
  }

  /** The first of the three holds the last leg, and the second the last leg of the rest. */
  private void findMeetings(Current a) {
    int rest = legs.all() ^ a.set;
    int lower = rest ^ Integer.highestOneBit(rest);
    for (int part = lower; part != 0; part = (part - 1) & lower) {
      for (Current c : currentsOnSet.get(part)) {
        for (Current b : currentsOnSet.get(rest ^ part)) {
          if (a.u1Gluons + b.u1Gluons + c.u1Gluons == u1Gluons
              && isVertex(a.kind(), b.kind(), c.kind())) {
            meetings.add(new Current[] {a, b, c});
          }
        }
      }
    }
  }

  int meetingCount() {
    return meetings.size();
  }

  /**
   * The terms of the amplitude when each diagram is taken apart at the vertex that a rule picks.
   */
  List<Cut> cuts(MeetingRule rule) {
    Map<Integer, List<Join>> joinsByCurrent = new TreeMap<>();
    for (Current[] three : meetings) {
      if (rule.isLight(three[0].set) && rule.isLight(three[1].set) && rule.isLight(three[2].set)) {
        int kept = 0;
        for (int i = 1; i < 3; i++) {
          if (rule.priority(three[i].set, three[i].kind())
              > rule.priority(three[kept].set, three[kept].kind())) {
            kept = i;
          }
        }
        int set = three[kept].set;
        Join join =
            join(three[(kept + 1) % 3], three[(kept + 2) % 3], lines.word(legs.all() ^ set));
        add(joinsByCurrent, three[kept].u1Gluons << legs.count() | set, join);
      }
    }
    List<Cut> cuts = new ArrayList<>();
    for (Map.Entry<Integer, List<Join>> entry : joinsByCurrent.entrySet()) {
      int set = entry.getKey() & legs.all();
      int rest = legs.all() ^ set;
      for (Current current : currentsOnSet.get(set)) {
        if (current.u1Gluons == entry.getKey() >> legs.count()) {
          Shape source = shapes.sum(current.kind().opposite(), entry.getValue());
          int sign =
              current.kind() == Kind.QUARK ? legs.fermiSign(set, rest) : legs.fermiSign(rest, set);
          cuts.add(new Cut(flow, source, lines.word(rest), current.shape, current.word, sign));
        }
      }
    }
    return cuts;
  }
}
