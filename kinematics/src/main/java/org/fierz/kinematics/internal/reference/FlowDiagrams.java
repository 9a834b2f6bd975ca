package org.fierz.kinematics.internal.reference;

import static org.fierz.kinematics.internal.model.Representation.ANTITRIPLET;
import static org.fierz.kinematics.internal.model.Representation.OCTET;
import static org.fierz.kinematics.internal.model.Representation.SINGLET;
import static org.fierz.kinematics.internal.model.Representation.TRIPLET;
import static org.fierz.kinematics.internal.reference.Diagram.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.colour.Flow;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.CurrentNode;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Fusion;
import org.fierz.kinematics.internal.model.Lorentz;
import org.fierz.kinematics.internal.model.Representation;
import org.fierz.kinematics.internal.model.Spin;
import org.fierz.kinematics.internal.model.Vertex;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Draws the Feynman diagrams of one colour flow and one ordering of the gluons.
 *
 * <p>It tries every vertex of the graph on every way to split a set of legs, and keeps those whose
 * colour lines agree with the flow. Flavour pairings and their signs come from the diagrams
 * themselves.
 */
final class FlowDiagrams {
  /**
   * A whole diagram, lacking only the root leg's wavefunction.
   *
   * @param sign Fermi's
   * @param part the graph's part of the amplitude that its coupling orders put it in
   */
  record SignedDiagram(Diagram diagram, int sign, int part) {}

  private final CurrentGraph graph;

  /** For each leg, the one that follows it along its string or trace. */
  private final int[] next;

  private final Map<Integer, Map<CurrentNode, List<Diagram>>> diagramsByLegs = new HashMap<>();

  private FlowDiagrams(CurrentGraph graph, Flow flow, List<Integer> gluons) {
    PartonProcess process = graph.process();
    this.graph = graph;
    this.next = new int[process.legs()];
    Arrays.fill(next, NONE);
    if (process.quarkLegs().isEmpty()) {
      for (int i = 0; i < gluons.size(); i++) {
        next[gluons.get(i)] = gluons.get((i + 1) % gluons.size());
      }
    }
    int slot = 0;
    for (int string = 0; string < process.quarkLegs().size(); string++) {
      int leg = process.quarkLegs().get(string);
      for (int i = 0; i < flow.gluonCounts().get(string); i++) {
        next[leg] = gluons.get(slot++);
        leg = next[leg];
      }
      next[leg] = process.antiquarkLegs().get(flow.connection().get(string));
    }
  }

  /** The leg that closes every diagram: an antiquark, else the gluon held fixed, else leg 0. */
  static int root(PartonProcess process) {
    List<Integer> legs =
        process.quarkLegs().isEmpty() ? process.gluonLegs() : process.antiquarkLegs();
    return legs.isEmpty() ? 0 : legs.get(0);
  }

  /**
   * Draws them.
   *
   * @param gluons the legs of all gluons, in colour order
   */
  static List<SignedDiagram> of(CurrentGraph graph, Flow flow, List<Integer> gluons) {
    PartonProcess process = graph.process();
    FlowDiagrams drawing = new FlowDiagrams(graph, flow, gluons);
    int rootLeg = root(process);
    Diagram root = new Diagram(graph.leaf(rootLeg), rootLeg);
    int others = (1 << process.legs()) - 1 - (1 << rootLeg);
    List<SignedDiagram> diagrams = new ArrayList<>();
    for (Map.Entry<CurrentNode, List<Diagram>> current : drawing.diagrams(others).entrySet()) {
      int part = graph.part(others, current.getKey(), root.node);
      for (Diagram diagram : current.getValue()) {
        if (part >= 0
            && (root.colour.isClosed() || drawing.adjacent(diagram, root))
            && diagram.colour.u1Gluons() == flow.u1Gluons()) {
          diagrams.add(new SignedDiagram(diagram, fermiSign(diagram, root), part));
        }
      }
    }
    return diagrams;
  }

  /** The diagrams whose external legs are the bits of {@code legs}. */
  private Map<CurrentNode, List<Diagram>> diagrams(int legs) {
    Map<CurrentNode, List<Diagram>> found = diagramsByLegs.get(legs);
    if (found != null) {
      return found;
    }
    found = new LinkedHashMap<>();
    if (Integer.bitCount(legs) == 1) {
      int leg = Integer.numberOfTrailingZeros(legs);
      found.put(graph.leaf(leg), List.of(new Diagram(graph.leaf(leg), leg)));
    } else if (!graph.nodes(legs).isEmpty()) {
      for (int left = (legs - 1) & legs; left != 0; left = (left - 1) & legs) {
        split(left, legs - left, found);
      }
    }
    diagramsByLegs.put(legs, found);
    return found;
  }

  private void split(int left, int right, Map<CurrentNode, List<Diagram>> found) {
    for (Map.Entry<CurrentNode, List<Diagram>> first : diagrams(left).entrySet()) {
      for (Map.Entry<CurrentNode, List<Diagram>> second : diagrams(right).entrySet()) {
        for (Fusion fusion : graph.fuse(left, first.getKey(), right, second.getKey())) {
          for (Diagram a : first.getValue()) {
            for (Diagram b : second.getValue()) {
              Diagram joined = join(fusion, a, b, left < right);
              if (joined != null) {
                found.computeIfAbsent(joined.node, unused -> new ArrayList<>()).add(joined);
              }
            }
          }
        }
      }
    }
  }

  /**
   * The diagram, if there is one, that has a and then b in colour order.
   *
   * @param ascending true for one of the two orders, for a vertex to which the order means nothing
   */
  private @Nullable Diagram join(Fusion fusion, Diagram a, Diagram b, boolean ascending) {
    Representation first = a.field().colour();
    Representation second = b.field().colour();
    boolean octet = fusion.result().field().colour() == OCTET;
    int u1Gluons = a.colour.u1Gluons() + b.colour.u1Gluons();
    ColourEnds outer = new ColourEnds(a.colour.first(), b.colour.last(), u1Gluons);
    if (second == SINGLET || (first == TRIPLET && second == OCTET && b.colour.isClosed())) {
      ColourEnds passed = new ColourEnds(a.colour.first(), a.colour.last(), u1Gluons);
      return first != SINGLET || ascending ? vertex(fusion, a, b, passed, 1) : null;
    } else if (first == OCTET && a.colour.isClosed() && second == ANTITRIPLET) {
      return vertex(fusion, a, b, new ColourEnds(b.colour.first(), NONE, u1Gluons), 1);
    } else if (first == ANTITRIPLET && second == TRIPLET) {
      return octet ? vertex(fusion, a, b, outer, FeynmanRules.TR) : null;
    } else if (first == OCTET && second == OCTET && !octet) {
      // The trace of two gluons. Two U(1) gluons that meet there are one.
      boolean u1 = a.colour.isClosed() && b.colour.isClosed();
      ColourEnds closed = new ColourEnds(NONE, NONE, u1 ? u1Gluons - 1 : u1Gluons);
      boolean agrees = ascending && (u1 || (adjacent(a, b) && adjacent(b, a)));
      return agrees ? vertex(fusion, a, b, closed, 1 / FeynmanRules.TR) : null;
    } else if (!adjacent(a, b)) {
      return null;
    } else if (first == TRIPLET && second == ANTITRIPLET && octet) {
      return vertex(fusion, a, b, new ColourEnds(NONE, NONE, u1Gluons + 1), FeynmanRules.TR);
    }
    return first == OCTET && second == OCTET
        ? threeOctets(fusion, a, b, outer)
        : vertex(fusion, a, b, outer, 1);
  }

  /** The graph splits the four-gluon vertex (a, b, c) in two ways; it is drawn as (a, (b, c)). */
  private @Nullable Diagram threeOctets(Fusion fusion, Diagram a, Diagram b, ColourEnds ends) {
    if (isHalfOfFourGluons(a)) {
      return null;
    } else if (isHalfOfFourGluons(b)) {
      boolean inOrder = b.parts.get(0).colour.first() == b.colour.first();
      List<Diagram> gluons = List.of(a, b.parts.get(inOrder ? 0 : 1), b.parts.get(inOrder ? 1 : 0));
      return new Diagram(fusion.result(), null, gluons, ends);
    }
    boolean cyclic = (fusion.placeOfA() + 1) % 3 == fusion.placeOfB();
    return vertex(fusion, a, b, ends, cyclic ? 1 : -1);
  }

  private static boolean isHalfOfFourGluons(Diagram diagram) {
    return diagram.field().equals(Field.GLUON_TENSOR)
        && diagram.rule != null
        && diagram.rule.lorentz() == Lorentz.VVT;
  }

  private Diagram vertex(Fusion fusion, Diagram a, Diagram b, ColourEnds ends, double factor) {
    Vertex vertex = fusion.vertex();
    VertexRule rule =
        new VertexRule(
            vertex.lorentz(),
            3 - fusion.placeOfA() - fusion.placeOfB(),
            vertex.left(graph.couplings()).multiplyImaginary(factor),
            vertex.right(graph.couplings()).multiplyImaginary(factor));
    List<Diagram> parts = fusion.placeOfA() < fusion.placeOfB() ? List.of(a, b) : List.of(b, a);
    return new Diagram(fusion.result(), rule, parts, ends);
  }

  /** Whether the flow has a colour line from the end of a to the start of b. */
  private boolean adjacent(Diagram a, Diagram b) {
    return a.colour.last() != NONE && next[a.colour.last()] == b.colour.first();
  }

  /** The sign of the permutation that takes each fermion to the other end of its line. */
  private static int fermiSign(Diagram diagram, Diagram root) {
    List<List<Diagram>> lines = new ArrayList<>();
    if (root.field().spin() == Spin.FERMION) {
      lines.add(root.field().isRow() ? List.of(root, diagram) : List.of(diagram, root));
    }
    diagram
        .subdiagrams()
        .map(inner -> inner.parts)
        .filter(parts -> parts.size() == 2 && parts.get(1).field().spin() == Spin.FERMION)
        .forEach(lines::add);
    int sign = 1;
    for (List<Diagram> line : lines) {
      for (List<Diagram> other : lines) {
        boolean crossed = line.get(0).leg < other.get(0).leg && line.get(1).leg > other.get(1).leg;
        sign = crossed ? -sign : sign;
      }
    }
    return sign;
  }
}
