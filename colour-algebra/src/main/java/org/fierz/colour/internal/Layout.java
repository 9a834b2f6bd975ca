package org.fierz.colour.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.internal.Permutations;

/**
 * Where each overlap of a row table is stored. A <em>shape</em> is a flow without its number of
 * U(1) gluons: a connection and a way to share out the gluons, both in lexicographic order, with
 * the connection varying more slowly. The overlaps are stored as [shape][shape][permutation].
 */
public final class Layout {
  /** The most overlaps that a table can have, which is the most that a Java array holds. */
  private static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

  /** The part of the heap that the entries may take; the distinct overlaps need nearly as much. */
  private static final double HEAP_SHARE = 0.4;

  /** Covers the part of -Xmx that the collector keeps for itself. */
  private static final double HEAP_MARGIN = 1.2;

  private final int gluons;
  private final int lines;
  private final int permutations;
  private final int connections;
  private final List<int[]> sharings = new ArrayList<>();

  /**
   * Lays out the table of a colour content.
   *
   * @throws InvalidInputException if the table has more entries than any can
   */
  public Layout(int gluons, int lines) {
    if (countEntries(gluons, lines) > MAX_ENTRIES) {
      throw new InvalidInputException(
          estimate(gluons, lines) + "; the limit is 2^31 entries, so use fewer partons");
    }
    this.gluons = gluons;
    this.lines = lines;
    permutations = Permutations.factorial(lines == 0 ? Math.max(gluons - 1, 0) : gluons);
    connections = Permutations.factorial(lines);
    share(new int[lines], 0, gluons);
  }

  /** Returns the size of the fundamental basis without making anything; it may be infinite. */
  public static double countElements(int gluons, int lines) {
    double elements = countShapes(gluons, lines);
    for (int i = 2; i <= (lines == 0 ? gluons - 1 : gluons) && Double.isFinite(elements); i++) {
      elements *= i;
    }
    return elements;
  }

  /** Returns the number of overlaps without making anything; it may be infinite. */
  public static double countEntries(int gluons, int lines) {
    return countShapes(gluons, lines) * countElements(gluons, lines);
  }

  /** With k lines and m gluons there are k! connections and (m+k-1)! / (m! (k-1)!) sharings. */
  private static double countShapes(int gluons, int lines) {
    double shapes = Math.max(lines, 1);
    for (int i = 1; i < lines; i++) {
      shapes *= (double) gluons + i;
    }
    return shapes;
  }

  /**
   * Refuses a table that cannot fit in memory.
   *
   * @throws InvalidInputException with the estimate
   */
  public void requireRoom() {
    double bytes = (double) entries() * Integer.BYTES;
    double room = HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
    if (bytes > room) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s, but there is room for %.3g GB; use fewer partons, or give Java a larger heap,"
                  + " as with JAVA_OPTS=-Xmx%dg",
              estimate(gluons, lines),
              room / 1e9,
              (long) Math.ceil(HEAP_MARGIN * bytes / HEAP_SHARE / 1e9)));
    }
  }

  private static String estimate(int gluons, int lines) {
    String table = "the row table of " + gluons + " gluons";
    if (lines > 0) {
      table += " and " + lines + (lines == 1 ? " quark line" : " quark lines");
    }
    double entries = countEntries(gluons, lines);
    return entries < 1e300
        ? String.format(
            Locale.ROOT,
            "%s has %.3g entries and needs %.3g GB",
            table,
            entries,
            entries * Integer.BYTES / 1e9)
        : table + " has more than 1e300 entries";
  }

  private void share(int[] counts, int line, int left) {
    if (line >= lines - 1) {
      if (lines > 0) {
        counts[line] = left;
      }
      sharings.add(counts.clone());
      return;
    }
    for (int count = 0; count <= left; count++) {
      counts[line] = count;
      share(counts, line + 1, left - count);
    }
  }

  public int gluons() {
    return gluons;
  }

  public int lines() {
    return lines;
  }

  /** Returns the number of orderings of the permuted gluons. */
  public int permutations() {
    return permutations;
  }

  public int connections() {
    return connections;
  }

  /** Returns the number of ways to share the gluons among the strings. */
  public int sharings() {
    return sharings.size();
  }

  public int shapes() {
    return connections * sharings();
  }

  public int entries() {
    return shapes() * shapes() * permutations;
  }

  /** Returns the number of gluons on each string. */
  public int[] gluonCounts(int sharing) {
    return sharings.get(sharing).clone();
  }

  public int shape(int connection, int sharing) {
    return connection * sharings() + sharing;
  }

  /** Returns the place of the first of the overlaps of two shapes. */
  public int offset(int shape, int otherShape) {
    return (shape * shapes() + otherShape) * permutations;
  }
}
