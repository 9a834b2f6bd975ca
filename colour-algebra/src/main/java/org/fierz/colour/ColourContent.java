package org.fierz.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fierz.InvalidInputException;
import org.fierz.internal.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * All that colour knows of a process, with every leg taken as outgoing: its gluons, its quark
 * lines, and which quarks the flavours allow to pair with which antiquarks.
 */
public final class ColourContent {
  private final int gluons;
  private final List<List<Integer>> pairings;

  private ColourContent(int gluons, List<List<Integer>> pairings) {
    this.gluons = gluons;
    this.pairings = pairings;
  }

  /** Returns the content of a process of two or more gluons and no quarks. */
  public static ColourContent ofGluons(int gluons) {
    return of(gluons, List.of());
  }

  /**
   * Returns the content of a process with quarks.
   *
   * @param pairings the flavour pairings, in any order: each is a permutation p of 0..k-1 that
   *     joins quark i to antiquark p[i]; none means that there are no quarks
   */
  public static ColourContent of(int gluons, List<List<Integer>> pairings) {
    int lines = pairings.isEmpty() ? 0 : pairings.get(0).size();
    if (gluons < 0 || (lines == 0 && gluons < 2)) {
      throw new InvalidInputException(
          gluons + " gluons and " + lines + " quark lines cannot make a colour singlet");
    }
    if (lines > Permutations.MAX_SIZE) {
      throw new InvalidInputException(
          lines + " quark lines are too many: the limit is " + Permutations.MAX_SIZE);
    }
    Map<Integer, List<Integer>> byRank = new TreeMap<>();
    for (List<Integer> pairing : pairings) {
      int[] images = toArray(pairing);
      int[] sorted = images.clone();
      Arrays.sort(sorted);
      if (!Arrays.equals(sorted, Permutations.identity(lines))) {
        throw new InvalidInputException(
            "the flavour pairing " + pairing + " is not a permutation of " + lines + " antiquarks");
      }
      byRank.put(Permutations.rank(images), List.copyOf(pairing));
    }
    return new ColourContent(
        gluons, lines == 0 ? List.of(List.of()) : List.copyOf(byRank.values()));
  }

  public int gluons() {
    return gluons;
  }

  public int quarkLines() {
    return pairings.get(0).size();
  }

  /** Returns the pairings in lexicographic order. Without quarks there is one, the empty one. */
  public List<List<Integer>> pairings() {
    return pairings;
  }

  /** Without quarks one gluon is held fixed, since a trace is cyclic. */
  int permutedGluons() {
    return quarkLines() == 0 ? gluons - 1 : gluons;
  }

  /** Returns each u that some pairing gives the connection, in rising order. */
  List<Integer> u1Gluons(int[] connection) {
    int[] quarkOf = Permutations.inverse(connection);
    BitSet found = new BitSet();
    for (List<Integer> pairing : pairings) {
      int cycles = Permutations.cycles(Permutations.compose(quarkOf, toArray(pairing)));
      found.set(Math.max(cycles - 1, 0));
    }
    List<Integer> counts = new ArrayList<>();
    for (int u = found.nextSetBit(0); u >= 0; u = found.nextSetBit(u + 1)) {
      counts.add(u);
    }
    return counts;
  }

  static int[] toArray(List<Integer> values) {
    int[] array = new int[values.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = values.get(i);
    }
    return array;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColourContent that
        && gluons == that.gluons
        && pairings.equals(that.pairings);
  }

  @Override
  public int hashCode() {
    return 31 * gluons + pairings.hashCode();
  }

  /** Describes the content in words, as in {@code 2 gluons and 1 quark line}. */
  @Override
  public String toString() {
    String text = gluons + (gluons == 1 ? " gluon" : " gluons");
    if (quarkLines() < 2) {
      return quarkLines() == 0 ? text : text + " and 1 quark line";
    }
    text += " and " + quarkLines() + " quark lines with ";
    return pairings.size() == 1
        ? text + "1 flavour pairing"
        : text + pairings.size() + " flavour pairings";
  }
}
