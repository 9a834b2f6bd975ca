package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.colour.Flow;
import org.fierz.kinematics.internal.model.Representation;
import org.jspecify.annotations.Nullable;

/**
 * The colour structure of one flow as a line from each leg to the next, with the placed gluons in
 * one choice of places and the permuted ones in their natural order. The lines that a set of legs
 * cuts decide what colour its current has.
 */
public final class ColourLines {
  /** Stands for the sum over all numbers of U(1) gluons. */
  static final int ANY = -1;

  private static final int NONE = -1;

  private final Legs legs;
  private final int[] next;
  private final int[] previous;
  private final int flow;
  private final int u1Gluons;

  /** The letters of the placed gluons in their places, and the places of the permuted ones. */
  private long placedWord;

  private long permutedPlaces;

  /** Takes strings from a quark to an antiquark, or one closed string of gluons. */
  private ColourLines(Legs legs, List<List<Integer>> strings, int flow, int u1Gluons) {
    this.legs = legs;
    this.flow = flow;
    this.u1Gluons = u1Gluons;
    next = new int[legs.count()];
    previous = new int[legs.count()];
    Arrays.fill(next, NONE);
    Arrays.fill(previous, NONE);
    int place = 0;
    for (List<Integer> string : strings) {
      for (int i = 0; i < string.size(); i++) {
        int leg = string.get(i);
        if (i + 1 < string.size() || legs.isGluon(leg)) {
          next[leg] = string.get((i + 1) % string.size());
          previous[next[leg]] = leg;
        }
        if (leg >= legs.firstPermuted()) {
          permutedPlaces |= Words.at(place++, legs.letter(leg));
        } else if (leg >= legs.firstPlaced()) {
          placedWord |= Words.at(legs.letter(leg), place++);
        }
      }
    }
  }

  /**
   * The structure, without U(1) gluons, that strings of the process's legs name; all are anchors.
   */
  public static ColourLines of(Legs legs, List<List<Integer>> processStrings) {
    List<List<Integer>> strings = new ArrayList<>();
    for (List<Integer> processString : processStrings) {
      List<Integer> string = new ArrayList<>();
      for (int processLeg : processString) {
        string.add(legs.leg(processLeg));
      }
      strings.add(string);
    }
    return new ColourLines(legs, strings, 0, 0);
  }

  /** All the structures of some flows. Unless {@code separateU1}, their U(1) gluons are summed. */
  public static List<ColourLines> of(Legs legs, List<Flow> flows, boolean separateU1) {
    List<Integer> permuted = new ArrayList<>();
    for (int leg = legs.firstPermuted(); leg < legs.count(); leg++) {
      permuted.add(leg);
    }
    List<List<Integer>> placements = List.of(permuted);
    for (int leg = legs.firstPlaced(); leg < legs.firstPermuted(); leg++) {
      List<List<Integer>> longer = new ArrayList<>();
      for (List<Integer> placement : placements) {
        for (int place = 0; place <= placement.size(); place++) {
          longer.add(new ArrayList<>(placement));
          longer.get(longer.size() - 1).add(place, leg);
        }
      }
      placements = longer;
    }
    List<ColourLines> all = new ArrayList<>();
    for (int index = 0; index < flows.size(); index++) {
      Flow flow = flows.get(index);
      for (List<Integer> gluons : placements) {
        int u1Gluons = separateU1 ? flow.u1Gluons() : ANY;
        all.add(new ColourLines(legs, strings(legs, flow, gluons), index, u1Gluons));
      }
    }
    return all;
  }

  private static List<List<Integer>> strings(Legs legs, Flow flow, List<Integer> gluons) {
    if (legs.quarkLines() == 0) {
      List<Integer> trace = new ArrayList<>(gluons);
      for (int anchor = legs.firstGluon(); anchor < legs.firstPlaced(); anchor++) {
        trace.add(anchor == legs.firstGluon() ? 0 : trace.size(), anchor);
      }
      return List.of(trace);
    }
    List<List<Integer>> strings = new ArrayList<>();
    for (int line = 0, first = 0; line < legs.quarkLines(); line++) {
      List<Integer> string = new ArrayList<>(List.of(2 * line));
      string.addAll(gluons.subList(first, first + flow.gluonCounts().get(line)));
      first += flow.gluonCounts().get(line);
      string.add(2 * flow.connection().get(line) + 1);
      strings.add(string);
    }
    return strings;
  }

  int flow() {
    return flow;
  }

  int u1Gluons() {
    return u1Gluons;
  }

  long placedWord() {
    return placedWord;
  }

  /** The places in the flow of a word's permuted gluons. */
  long places(long gluons, int length) {
    return Words.select(/* word= */ permutedPlaces, gluons, length);
  }

  private static boolean has(int set, int leg) {
    return leg != NONE && (set >> leg & 1) != 0;
  }

  /** The legs outside a set that its legs are linked to. */
  private static int neighbours(int set, int[] links) {
    int found = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int leg = links[Integer.numberOfTrailingZeros(rest)];
      found |= leg == NONE ? 0 : 1 << leg;
    }
    return found & ~set;
  }

  boolean leadsInto(int from, int to) {
    return (neighbours(from, next) & to) != 0;
  }

  /** The colour of a set of legs; null if no one field can carry it. */
  @Nullable Representation colour(int set) {
    int out = Integer.bitCount(neighbours(set, next));
    int in = Integer.bitCount(neighbours(set, previous));
    if (out > 1 || in > 1) {
      return null;
    }
    if (out == in) {
      return out == 1 ? Representation.OCTET : Representation.SINGLET;
    }
    return out == 1 ? Representation.TRIPLET : Representation.ANTITRIPLET;
  }

  /**
   * The permuted gluons of a set: along the line that enters it, then along each quark's, or round
   * a trace that lies wholly inside.
   */
  long word(int set) {
    long word = 0;
    int length = 0;
    int left = set;
    for (int pass = 0; pass < 3; pass++) {
      for (int start = 0; start < next.length; start++) {
        boolean enters = previous[start] != NONE && !has(set, previous[start]);
        if (pass == 0 ? enters : pass == 2 || previous[start] == NONE) {
          for (int leg = start; has(left, leg); leg = next[leg]) {
            left ^= 1 << leg;
            if (leg >= legs.firstPermuted()) {
              word |= Words.at(legs.letter(leg), length++);
            }
          }
        }
      }
    }
    return word;
  }
}
