package org.fierz.formats.momenta;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.formats.momenta.LegLines.Line;
import org.fierz.formats.momenta.LegTags.Tag;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Streams the points of a momenta file: a leg a line or a point a line, with or without a header,
 * leg numbers, particles and masses. Legs are grouped into points by counting, so blank lines
 * change nothing; they only help to explain a file that was made for another process.
 */
public final class MomentaReader {
  private static final int LOOK_AHEAD = 100;

  /** Momenta flat as [leg][E, px, py, pz], with their number (from 1) and their first line. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  public record Point(long number, long line, double[] momenta) {}

  private final TextInput input;
  private final int legs;
  private final int incoming;
  private final LegTags legTags;
  private final LegLines lines;
  private final List<Line> ahead = new ArrayList<>();
  private long points;
  private List<List<Tag>> lastTags = List.of();
  private int[] order = {};

  /** Reads points for some processes with equally many legs. The caller closes the input. */
  public MomentaReader(TextInput input, List<PartonProcess> processes) {
    this.input = input;
    legs = processes.get(0).legs();
    incoming = processes.get(0).incoming();
    legTags = new LegTags(processes);
    lines = new LegLines(input, legs);
  }

  /** The next point, or null at the end of a file that had at least one. */
  public @Nullable Point next() {
    Line first = peek(0);
    if (first == null) {
      if (points == 0) {
        throw new InvalidInputException(
            input.name() + " has no momenta; write a leg a line, as E px py pz");
      }
      return null;
    }
    if (first.momenta().length > 4) {
      ahead.remove(0);
      return point(first, first.momenta(), first.tags());
    }
    double[] momenta = new double[4 * legs];
    List<List<Tag>> tags = new ArrayList<>(legs);
    for (int leg = 0; leg < legs; leg++) {
      Line line = peek(leg);
      if (line == null || line.momenta().length > 4) {
        throw wrongLegs(first, leg);
      }
      System.arraycopy(line.momenta(), 0, momenta, 4 * leg, 4);
      tags.add(line.tags().get(0));
    }
    if (!balances(legs) && !isReordered(tags)) {
      refuseOtherMultiplicity(first);
    }
    ahead.subList(0, legs).clear();
    return point(first, momenta, tags);
  }

  private boolean isReordered(List<List<Tag>> tags) {
    try {
      int[] marked = legTags.order(tags, points == 0);
      return IntStream.range(0, legs).anyMatch(leg -> marked[leg] != leg);
    } catch (InvalidInputException contradiction) {
      return false;
    }
  }

  /** Puts the legs in the order of the process. */
  private Point point(Line first, double[] momenta, List<List<Tag>> tags) {
    if (Collections.frequency(tags, List.of()) == tags.size()) {
      return new Point(++points, first.number(), momenta);
    }
    try {
      // The first point has a rule of its own, and most others are marked like the one before.
      if (points < 2 || !tags.equals(lastTags)) {
        order = legTags.order(tags, points == 0);
        lastTags = tags;
      }
    } catch (InvalidInputException e) {
      throw input.error(first.number(), "point " + (points + 1) + ": " + e.getMessage());
    }
    double[] ordered = new double[momenta.length];
    for (int leg = 0; leg < legs; leg++) {
      System.arraycopy(momenta, 4 * order[leg], ordered, 4 * leg, 4);
    }
    return new Point(++points, first.number(), ordered);
  }

  /** Momenta that do not balance may well be the first legs of a point with more, or with fewer. */
  private void refuseOtherMultiplicity(Line first) {
    int block = 1;
    for (Line line = peek(1); line != null && block < LOOK_AHEAD; line = peek(++block)) {
      if (line.afterGap() || line.momenta().length > 4) {
        break;
      }
    }
    for (int count = 3; count <= block; count++) {
      if (balances(count)) {
        throw wrongLegs(first, count);
      }
    }
    if (block > 1 && block < LOOK_AHEAD && block % legs != 0) {
      throw wrongLegs(first, block);
    }
  }

  /** Roughly: the matrix element makes the exact check. */
  private boolean balances(int count) {
    double energy = ahead.get(0).momenta()[0] + ahead.get(1).momenta()[0];
    double[] sum = new double[4];
    for (int leg = 0; leg < count; leg++) {
      double[] p = ahead.get(leg).momenta();
      for (int k = 0; k < 4; k++) {
        sum[k] += leg < incoming ? -p[k] : p[k];
      }
    }
    double worst =
        Math.max(
            Math.max(Math.abs(sum[0]), Math.abs(sum[1])),
            Math.max(Math.abs(sum[2]), Math.abs(sum[3])));
    return worst <= 1e-5 * Math.abs(energy);
  }

  private @Nullable Line peek(int index) {
    while (ahead.size() <= index) {
      Line line = lines.next();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(index);
  }

  private InvalidInputException wrongLegs(Line first, int count) {
    return input.error(
        first.number(),
        "wrong number of legs: point "
            + (points + 1)
            + " has "
            + count
            + ", but the process has "
            + legs
            + "; give a line for each leg, the incoming ones first");
  }
}
