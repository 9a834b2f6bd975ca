package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;

/** Turns an outline into a plan by naming the permuted gluons in every possible way. */
public final class Planner {
  /** Sources are made in batches of this many slots. */
  public static final int SOURCE_SLOTS = 336;

  private final long[][] orderings;

  private Planner(int gluons) {
    orderings = new long[1 << gluons][];
  }

  /** Writes the plan, which may use the slots from {@code firstSlot} on for itself. */
  public static Plan plan(Outline outline, int firstSlot) {
    Closings closings = outline.closings();
    Planner planner = new Planner(closings.legs().permuted());
    int all = planner.orderings.length - 1;
    SlotTable slots = new SlotTable(outline, firstSlot);
    LineTable lines = new LineTable(closings.legs(), slots);
    CurrentWriter currents = new CurrentWriter(outline, slots, lines);
    List<ChiralShape> byLegs = new ArrayList<>(closings.currents);
    byLegs.sort((a, b) -> a.shape.legs() - b.shape.legs());
    for (ChiralShape current : byLegs) {
      for (int gluons = 0; gluons <= all; gluons++) {
        if (Integer.bitCount(gluons) == current.shape.gluons()) {
          for (long word : planner.orderings(gluons)) {
            if (!current.shape.isReversed(word)) {
              slots.newCurrent(current, word);
            }
          }
          currents.write(current, planner.orderings(gluons));
        }
      }
    }
    ClosingWriter amplitudes = new ClosingWriter(outline, slots, lines);
    List<List<Closing>> byKernel = new ArrayList<>(closings.bySource);
    byKernel.sort((a, b) -> a.get(0).operation().compareTo(b.get(0).operation()));
    for (int gluons = 0; gluons <= all; gluons++) {
      for (List<Closing> group : byKernel) {
        if (group.get(0).source().shape.gluons() == Integer.bitCount(gluons)) {
          amplitudes.write(group, planner.orderings(gluons), planner.orderings(all ^ gluons));
        }
      }
    }
    return new Plan(
        lines.program(),
        currents.finish(),
        amplitudes.finish(),
        lines.input(),
        slots.leaves(),
        currents.projectors(),
        currents.windows(),
        slots.used());
  }

  private long[] orderings(int gluons) {
    if (orderings[gluons] == null) {
      orderings[gluons] = Words.orderings(gluons);
    }
    return orderings[gluons];
  }
}
