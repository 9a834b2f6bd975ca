package org.fierz.kinematics.internal.fast;

import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.fast.fourier.FourierBlocks;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Outline;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.process.PartonProcess;

/** Estimates the memory of a job before it is planned, and refuses one that cannot fit. */
final class MemoryNeed {
  private static final int WIDEST_VECTOR = 8;

  /** The slots that the vector kernels can address. */
  private static final double MOST_SLOTS = 1 << 27;

  /** A workspace of one lane from which a lone point is not given a whole vector. */
  private static final double LARGE_WORKSPACE = 4e6;

  /** The share of the heap that long-lived arrays can fill under every garbage collector. */
  private static final double USABLE = 0.6;

  private final PartonProcess process;
  private double shared;
  private double workspace;

  /** Starts with the colour sum; {@code matrices} is 0 for a job that has none. */
  MemoryNeed(Legs legs, int flows, int matrices) {
    this(legs.process(), legs.moving(), (double) flows * legs.graph().parts(), matrices);
  }

  private MemoryNeed(PartonProcess process, int moving, double columns, int matrices) {
    this.process = process;
    if (moving > FourierBlocks.maxGluons()) {
      throw new InvalidInputException(
          process
              + " has too many gluons, whatever the memory: the limit is "
              + FourierBlocks.maxGluons()
              + " with quarks, and "
              + (FourierBlocks.maxGluons() + 2)
              + " without");
    }
    double orderings = 1;
    for (int i = 2; i <= moving; i++) {
      orderings *= i;
    }
    if (matrices > 0) {
      double transform = 6.0 * moving * orderings;
      double entries = columns * columns * orderings;
      double tiles = entries * (18.0 * matrices + 4 * (1 + Math.sqrt(orderings) / 500));
      double traces = process.quarkLegs().isEmpty() ? 32.0 * (moving + 1) * orderings : 0;
      shared = transform + tiles + traces;
    }
    check();
  }

  /** Refuses at once what has too many gluons. */
  static void requireRoom(PartonProcess process) {
    int gluons = process.gluonLegs().size();
    new MemoryNeed(process, process.quarkLegs().isEmpty() ? gluons - 2 : gluons, 1, 0);
  }

  /** Checks the search for a plan, whose memory is free again before the rest is needed. */
  void checkSearch(double bytes) {
    if (bytes > available()) {
      throw refusal(Math.max(bytes, shared));
    }
  }

  /** Adds the plan, and one lane of its workspace. */
  void add(Outline outline) {
    shared += outline.programBytes();
    workspace = Double.BYTES * (outline.slots() + Planner.SOURCE_SLOTS);
    check();
  }

  /** Whether there is room for a vector of workspaces, and whether a {@code lone} lane gets one. */
  boolean allowsVectors(boolean lone) {
    return !(lone && workspace > LARGE_WORKSPACE)
        && shared + WIDEST_VECTOR * workspace <= available();
  }

  /** How many threads can have a workspace at once. */
  int workspaces() {
    return (int) Math.max(1, (available() - shared) / (WIDEST_VECTOR * workspace));
  }

  private static double available() {
    return USABLE * Runtime.getRuntime().maxMemory();
  }

  private void check() {
    if (workspace > Double.BYTES * MOST_SLOTS) {
      throw new InvalidInputException(
          process + " has more amplitudes than Java's arrays hold: take fewer legs");
    }
    if (shared + workspace > available()) {
      throw refusal(shared + workspace);
    }
  }

  private InvalidInputException refusal(double need) {
    // Java reports a little less than it was given.
    double heap = 1.1 * need / USABLE / (1 << 20);
    return new InvalidInputException(
        String.format(
            Locale.ROOT,
            "%s needs about %.0f MB of memory, and Java may use %d MB: give it -Xmx%.0fm, or take"
                + " fewer legs",
            process,
            Math.ceil(heap),
            Runtime.getRuntime().maxMemory() >> 20,
            Math.ceil(heap)));
  }
}
