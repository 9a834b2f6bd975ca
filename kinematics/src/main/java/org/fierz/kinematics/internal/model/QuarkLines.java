package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What the diagrams of a graph are to colour: which classes of legs their quark lines join, and
 * into how many colour-connected pieces their singlet propagators cut them. Immutable once made.
 */
final class QuarkLines implements Currents.Visitor {
  /**
   * A subdiagram is a string: the class at which its open quark line ends, the number of its closed
   * pieces, its flags, and then its complete {@link #line lines} in rising order.
   */
  private static final int HEAD = 3;

  private static final char NO_CLASS = 16;
  private static final int OPEN_PIECE_HAS_QUARKS = 1;
  private static final int HAS_PIECE_OF_GLUONS = 2;

  private final Map<Long, Set<String>> subdiagrams = new HashMap<>();
  private final Map<String, Set<Integer>> singlets = new HashMap<>();
  private final Set<Vertex> vertices = new HashSet<>();
  private boolean detachedTrace;

  QuarkLines(Currents currents) {
    LegClasses classes = currents.classes();
    for (int kind = 0; kind < classes.classes(); kind++) {
      boolean quark = isQuark(classes.fieldOfClass(kind));
      char[] leaf = {quark ? (char) kind : NO_CLASS, 0, (char) (quark ? OPEN_PIECE_HAS_QUARKS : 0)};
      of(classes.unit(kind), currents.nodes(classes.unit(kind)).get(0)).add(new String(leaf));
    }
    currents.walk(this);
    CurrentNode root = currents.nodes(1).get(0);
    for (CurrentNode rest : currents.nodes(classes.whole() - 1)) {
      for (String diagram : join(1, root, classes.whole() - 1, rest, true)) {
        int pieces = diagram.charAt(1);
        detachedTrace |= pieces > 1 && (diagram.charAt(2) & HAS_PIECE_OF_GLUONS) != 0;
        Set<Integer> counts = singlets.getOrDefault(diagram.substring(HEAD), new TreeSet<>());
        counts.add(Math.max(pieces - 1, 0));
        singlets.put(diagram.substring(HEAD), counts);
      }
    }
    subdiagrams.clear();
  }

  private static boolean isQuark(Field field) {
    return field.spin() == Spin.FERMION && field.colour() != Representation.SINGLET;
  }

  private Set<String> of(int key, CurrentNode node) {
    long name = (long) node.index() << Integer.SIZE | key;
    Set<String> found = subdiagrams.get(name);
    if (found == null) {
      found = new HashSet<>();
      subdiagrams.put(name, found);
    }
    return found;
  }

  @Override
  public void visit(int keyOfA, CurrentNode a, int keyOfB, CurrentNode b, Fusion fusion) {
    vertices.add(fusion.vertex());
    boolean singlet = fusion.result().field().colour() == Representation.SINGLET;
    of(keyOfA + keyOfB, fusion.result()).addAll(join(keyOfA, a, keyOfB, b, singlet));
  }

  private List<String> join(
      int keyOfA, CurrentNode a, int keyOfB, CurrentNode b, boolean intoSinglet) {
    boolean closesPiece = intoSinglet && a.field().colour() != Representation.SINGLET;
    boolean closesLine = isQuark(a.field()) && isQuark(b.field());
    List<String> joined = new ArrayList<>();
    for (String x : of(keyOfA, a)) {
      for (String y : of(keyOfB, b)) {
        StringBuilder text = new StringBuilder(x).append(y, HEAD, y.length());
        if (closesLine) {
          boolean row = a.field().isRow();
          text.append(line((row ? x : y).charAt(0), (row ? y : x).charAt(0)));
        }
        char[] both = text.toString().toCharArray();
        Arrays.sort(both, HEAD, both.length);
        int flags = x.charAt(2) | y.charAt(2);
        if (closesPiece) {
          boolean quarks = (flags & OPEN_PIECE_HAS_QUARKS) != 0;
          flags = quarks ? flags & HAS_PIECE_OF_GLUONS : HAS_PIECE_OF_GLUONS;
        }
        both[0] = closesLine ? NO_CLASS : (char) Math.min(x.charAt(0), y.charAt(0));
        both[1] = (char) (x.charAt(1) + y.charAt(1) + (closesPiece ? 1 : 0));
        both[2] = (char) flags;
        joined.add(new String(both));
      }
    }
    return joined;
  }

  /** The name of a line from a class of quarks to one of antiquarks. */
  static char line(int quarks, int antiquarks) {
    return (char) (quarks * NO_CLASS + antiquarks);
  }

  /** The numbers of singlet exchanges in the diagrams that have just these lines, ascending. */
  List<Integer> singlets(char[] lines) {
    char[] sorted = lines.clone();
    Arrays.sort(sorted);
    return List.copyOf(singlets.getOrDefault(new String(sorted), Set.of()));
  }

  boolean joins(int quarks, int antiquarks) {
    for (String lines : singlets.keySet()) {
      if (lines.indexOf(line(quarks, antiquarks)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether a singlet joins a piece of gluons alone to another coloured piece. */
  boolean hasDetachedTrace() {
    return detachedTrace;
  }

  /** The vertices that were met on the way, which are all that the diagrams have. */
  Set<Vertex> vertices() {
    return vertices;
  }
}
