package org.fierz.kinematics.internal.fast.plan;

import static org.fierz.kinematics.internal.model.Representation.OCTET;
import static org.fierz.kinematics.internal.model.Representation.SINGLET;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.CurrentNode;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Fusion;
import org.fierz.kinematics.internal.model.Lorentz;
import org.fierz.kinematics.internal.model.Order;
import org.fierz.kinematics.internal.model.Representation;
import org.fierz.kinematics.internal.model.Vertex;
import org.fierz.kinematics.process.Particle;

/**
 * The Berends-Giele recursion for one colour structure: what it leaves of the process's graph of
 * currents, and all the ways three of them can meet.
 *
 * <p>A gluon is a U(Nc) matrix less a U(1) gluon. Its source is normalised as that matrix, so a
 * quark pair gives it TR, and closing it with a current gives 1/TR.
 */
final class Recursion {
  private static final double TR = 0.5;
  private static final Field GLUON = Field.of(Particle.GLUON);

  /**
   * The sum of a node's diagrams that have {@code u1Gluons} U(1) gluons, its own propagator
   * included.
   */
  private record Current(
      int number, int set, CurrentNode node, int u1Gluons, long word, Shape shape) {}

  /** Three currents by their places in a vertex. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Meeting(Vertex vertex, Current[] currents, int part) {}

  private final Legs legs;
  private final CurrentGraph graph;
  private final Shapes shapes;
  private final ColourLines lines;
  private final boolean lightCone;
  private final double u1Factor;
  private final int u1Gluons;
  private final int u1Step;
  private final List<Current> currents = new ArrayList<>();
  private final List<List<Current>> currentsOnSet = new ArrayList<>();
  private final List<Meeting> meetings = new ArrayList<>();

  /** In the light-cone gauge, the four-gluon vertex's tensor is a part of the gluon's current. */
  Recursion(Legs legs, Shapes shapes, ColourLines lines, boolean lightCone, double u1Factor) {
    this.legs = legs;
    this.shapes = shapes;
    this.lines = lines;
    this.lightCone = lightCone;
    this.u1Factor = u1Factor;
    graph = legs.graph();
    u1Step = lines.u1Gluons() == ColourLines.ANY ? 0 : 1;
    u1Gluons = u1Step * lines.u1Gluons();
    currentsOnSet.add(List.of());
    for (int set = 1; set < legs.all(); set++) {
      Representation colour = Integer.bitCount(set) < legs.count() - 1 ? lines.colour(set) : null;
      currentsOnSet.add(colour == null ? List.of() : findCurrents(set, colour));
    }
    for (int set = Integer.highestOneBit(legs.all()); set < legs.all(); set++) {
      for (Current current : currentsOnSet.get(set)) {
        findMeetings(current);
      }
    }
  }

  private List<Current> findCurrents(int set, Representation colour) {
    long word = lines.word(set);
    List<CurrentNode> nodes = graph.nodes(legs.processSet(set));
    if (Integer.bitCount(set) == 1) {
      int leg = Integer.numberOfTrailingZeros(set);
      return List.of(add(set, graph.leaf(legs.processLeg(leg)), 0, word, shapes.leaf(leg)));
    }
    Map<Integer, List<Join>> sums = new TreeMap<>();
    int lower = nodes.isEmpty() ? 0 : set ^ Integer.highestOneBit(set);
    for (int part = lower; part != 0; part = (part - 1) & lower) {
      for (Current a : currentsOnSet.get(part)) {
        for (Current b : currentsOnSet.get(set ^ part)) {
          for (Fusion fusion : fuse(a, b)) {
            Field field = fusion.result().field();
            boolean u1 = colour == SINGLET && field.equals(GLUON);
            int u = u1Gluons(fusion.vertex(), a, b, u1, u1 ? u1Step : 0);
            boolean exists = !lightCone || !field.equals(Field.GLUON_TENSOR);
            if (exists && (u1 || field.colour() == colour) && u >= 0 && u <= u1Gluons) {
              int key = nodes.indexOf(fusion.result()) * (u1Gluons + 1) + u;
              Current[] three = byPlace(fusion, a, b, a);
              int open = 3 - fusion.placeOfA() - fusion.placeOfB();
              append(sums, key, join(fusion.vertex(), three, open, word));
            }
          }
        }
      }
    }
    List<Current> found = new ArrayList<>();
    for (Map.Entry<Integer, List<Join>> sum : sums.entrySet()) {
      CurrentNode node = nodes.get(sum.getKey() / (u1Gluons + 1));
      Shape shape = shapes.sum(colour != node.field().colour(), sum.getValue());
      found.add(add(set, node, sum.getKey() % (u1Gluons + 1), word, shape));
    }
    return found;
  }

  private Current add(int set, CurrentNode node, int u, long word, Shape shape) {
    currents.add(new Current(currents.size(), set, node, u, word, shape));
    return currents.get(currents.size() - 1);
  }

  private List<Fusion> fuse(Current a, Current b) {
    return graph.fuse(legs.processSet(a.set), a.node, legs.processSet(b.set), b.node);
  }

  private static void append(Map<Integer, List<Join>> lists, int key, Join join) {
    List<Join> list = lists.get(key);
    if (list == null) {
      list = new ArrayList<>();
      lists.put(key, list);
    }
    list.add(join);
  }

  private static Current[] byPlace(Fusion fusion, Current a, Current b, Current third) {
    Current[] three = {third, third, third};
    three[fusion.placeOfA()] = a;
    three[fusion.placeOfB()] = b;
    return three;
  }

  /**
   * The U(1) gluons on all three sides of a vertex, or -1 if it cannot have them. Only quarks end
   * one. A Higgs boson on its way leaves it one U(1) gluon, though with two propagators.
   */
  private int u1Gluons(Vertex vertex, Current a, Current b, boolean thirdIsU1, int beyond) {
    int sum = a.u1Gluons + b.u1Gluons + beyond;
    if (vertex.lorentz() == Lorentz.FFV || !(a.shape.isU1() || b.shape.isU1() || thirdIsU1)) {
      return sum;
    }
    return vertex.lorentz() == Lorentz.GGS ? sum - u1Step : -1;
  }

  private Join join(Vertex vertex, Current[] three, int open, long word) {
    Current left = three[(open + 1) % 3];
    Current right = three[(open + 2) % 3];
    boolean octet = vertex.field(open).colour() == OCTET;
    double factor = 1;
    if (vertex.order() == Order.HIG) {
      boolean u1 = left.shape.isU1() || right.shape.isU1();
      factor = (octet ? 1 : 1 / TR) / (u1 ? u1Factor : 1);
    } else if (octet && vertex.lorentz() == Lorentz.FFV) {
      factor = TR;
    } else if (octet && !lines.leadsInto(left.set, right.set)) {
      // The vertex of three octets is antisymmetric, and is given in colour order.
      if (left.shape.field().equals(right.shape.field())) {
        left = right;
        right = three[(open + 1) % 3];
      } else {
        factor = -1;
      }
    }
    return new Join(
        vertex,
        vertex.first().equals(vertex.third()) ? 2 : open,
        left.shape,
        right.shape,
        Words.find(left.word, left.shape.gluons(), word),
        Words.find(right.word, right.shape.gluons(), word),
        factor * fermiSign(left.shape.field(), left.set, right.set));
  }

  /** A barred spinor comes before an unbarred one; bosons commute with everything. */
  private int fermiSign(Field field, int set, int other) {
    return field.isRow() ? legs.fermiSign(set, other) : legs.fermiSign(other, set);
  }

  /** The first of the three holds the last leg, and the second the last leg of the rest. */
  private void findMeetings(Current a) {
    int rest = legs.all() ^ a.set;
    int lower = rest ^ Integer.highestOneBit(rest);
    for (int set = lower; set != 0; set = (set - 1) & lower) {
      for (Current c : currentsOnSet.get(set)) {
        for (Current b : currentsOnSet.get(rest ^ set)) {
          for (Fusion fusion : fuse(b, c)) {
            int part = graph.part(legs.processSet(rest), fusion.result(), /* rest= */ a.node);
            Vertex vertex = fusion.vertex();
            if (part >= 0 && u1Gluons(vertex, b, c, a.shape.isU1(), a.u1Gluons) == u1Gluons) {
              meetings.add(new Meeting(vertex, byPlace(fusion, b, c, a), part));
            }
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
    Map<Integer, List<Join>> sources = new TreeMap<>();
    for (Meeting meeting : meetings) {
      Current[] three = meeting.currents;
      if (rule.isLight(three[0].set) && rule.isLight(three[1].set) && rule.isLight(three[2].set)) {
        int kept = 0;
        for (int i = 1; i < 3; i++) {
          kept = priority(rule, three[i]) > priority(rule, three[kept]) ? i : kept;
        }
        long word = lines.word(legs.all() ^ three[kept].set);
        int key = three[kept].number * graph.parts() + meeting.part;
        append(sources, key, join(meeting.vertex, three, kept, word));
      }
    }
    List<Cut> cuts = new ArrayList<>();
    for (Map.Entry<Integer, List<Join>> entry : sources.entrySet()) {
      Current current = currents.get(entry.getKey() / graph.parts());
      Shape shape = current.shape;
      Shape source = shapes.sum(shape.isU1(), entry.getValue());
      int rest = legs.all() ^ current.set;
      double colour = shape.field().colour() == OCTET ? 1 / TR : 1;
      cuts.add(
          new Cut(
              lines.flow(),
              entry.getKey() % graph.parts(),
              lines.placedWord(),
              source,
              lines.places(lines.word(rest), source.gluons()),
              shape,
              lines.places(current.word, shape.gluons()),
              colour * fermiSign(shape.field(), current.set, rest)));
    }
    return cuts;
  }

  /** Between equals, the set with the later legs is kept, whichever places they have. */
  private long priority(MeetingRule rule, Current current) {
    return (long) rule.priority(current.set, current.shape.field()) << Integer.SIZE | current.set;
  }
}
