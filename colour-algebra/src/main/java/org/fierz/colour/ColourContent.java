package org.fierz.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fierz.InvalidInputException;
import org.fierz.colour.internal.Layout;
import org.fierz.internal.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * All that colour knows of a process, with every leg taken as outgoing: its gluons, its quark
 * lines, which quarks the flavours allow to pair with which antiquarks, and how often the lines of
 * a pairing are joined by a colour singlet in place of gluons.
 */
public final class ColourContent {
  private final int gluons;
  private final List<List<Integer>> pairings;
  private final List<List<Integer>> singlets;

  private ColourContent(int gluons, List<List<Integer>> pairings, List<List<Integer>> singlets) {
    this.singlets = singlets;
    this.gluons = gluons;
    this.pairings = pairings;
  }

  /** Returns the content of a process of no quarks, and no gluons or two or more. */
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
    return of(gluons, pairings, Collections.nCopies(pairings.size(), List.of(0)));
  }

  /**
   * Returns the content of a process whose quark lines may exchange colour singlets, such as a Z.
   * Such an exchange joins lines as a U(1) gluon does, but without the factor -1/Nc.
   *
   * @param singlets for each pairing, the numbers of such exchanges that its diagrams have
   * @since 0.2
   */
  public static ColourContent of(
      int gluons, List<List<Integer>> pairings, List<List<Integer>> singlets) {
    if (singlets.size() != pairings.size()) {
      throw new InvalidInputException("each flavour pairing needs its list of singlet exchanges");
    }
    int lines = pairings.isEmpty() ? 0 : pairings.get(0).size();
    if (gluons < 0 || (lines == 0 && gluons == 1)) {
      throw new InvalidInputException(
          gluons + " gluons and " + lines + " quark lines cannot make a colour singlet");
    }
    if (lines > Permutations.MAX_SIZE) {
      throw new InvalidInputException(
          lines + " quark lines are too many: the limit is " + Permutations.MAX_SIZE);
    }
    Map<Integer, List<Integer>> byRank = new TreeMap<>();
    Map<Integer, TreeSet<Integer>> exchanges = new TreeMap<>();
    for (int i = 0; i < pairings.size(); i++) {
      List<Integer> pairing = pairings.get(i);
      int[] images = toArray(pairing);
      int[] sorted = images.clone();
      Arrays.sort(sorted);
      if (!Arrays.equals(sorted, Permutations.identity(lines))) {
        throw new InvalidInputException(
            "the flavour pairing " + pairing + " is not a permutation of " + lines + " antiquarks");
      }
      TreeSet<Integer> counts = new TreeSet<>(singlets.get(i));
      if (counts.isEmpty() || counts.first() < 0 || counts.last() >= Math.max(lines, 1)) {
        throw new InvalidInputException(
            lines + " quark lines cannot have the numbers of singlet exchanges " + counts);
      }
      int rank = Permutations.rank(images);
      byRank.put(rank, List.copyOf(pairing));
      counts.addAll(exchanges.getOrDefault(rank, counts));
      exchanges.put(rank, counts);
    }
    if (lines == 0) {
      return new ColourContent(gluons, List.of(List.of()), List.of(List.of(0)));
    }
    List<List<Integer>> counts = new ArrayList<>();
    for (TreeSet<Integer> ofPairing : exchanges.values()) {
      counts.add(List.copyOf(ofPairing));
    }
    return new ColourContent(gluons, List.copyOf(byRank.values()), List.copyOf(counts));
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

  /**
   * Returns for each pairing the numbers of singlet exchanges that it can have; in QCD, just 0.
   *
   * @since 0.2
   */
  public List<List<Integer>> singlets() {
    return singlets;
  }

  /**
   * Returns the flows of this content's {@link RowTable}, without the work of computing that.
   *
   * @throws InvalidInputException if the table would have more entries than any can
   * @since 0.2
   */
  public List<Flow> flows() {
    return new FlowList(this, new Layout(gluons, quarkLines())).flows();
  }

  /**
   * Returns the content after the emission of a gluon.
   *
   * @since 0.3
   */
  public ColourContent withGluon() {
    return of(gluons + 1, pairings, singlets);
  }

  boolean exchangesSinglets() {
    return Collections.frequency(singlets, List.of(0)) < singlets.size();
  }

  /** Without quarks one gluon is held fixed, since a trace is cyclic. */
  int permutedGluons() {
    return quarkLines() == 0 ? Math.max(gluons - 1, 0) : gluons;
  }

  /** Returns each u that some pairing gives the connection, in rising order. */
  List<Integer> u1Gluons(int[] connection) {
    int[] quarkOf = Permutations.inverse(connection);
    BitSet found = new BitSet();
    for (int i = 0; i < pairings.size(); i++) {
      int cycles = Permutations.cycles(Permutations.compose(quarkOf, toArray(pairings.get(i))));
      for (int exchanges : singlets.get(i)) {
        int u = Math.max(cycles - 1, 0) - exchanges;
        if (u >= 0) {
          found.set(u);
        }
      }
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
        && pairings.equals(that.pairings)
        && singlets.equals(that.singlets);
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
    text += pairings.size() == 1 ? "1 flavour pairing" : pairings.size() + " flavour pairings";
    return exchangesSinglets() ? text + " and singlet exchanges " + singlets : text;
  }
}
