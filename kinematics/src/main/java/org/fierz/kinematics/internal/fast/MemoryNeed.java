package org.fierz.kinematics.internal.fast;

import java.util.List;
import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.colour.Flow;
import org.fierz.kinematics.internal.fast.fourier.FourierBlocks;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Outline;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.process.PartonProcess;

/** Estimates the memory of a job before it is planned, and refuses one that cannot fit. */
final class MemoryNeed {
  private static final int LANE_BYTES = 8 * Double.BYTES;

  /** What a Java array of workspace slots or of instructions can hold. */
  private static final double LARGEST_ARRAY = 7e9;

  private final PartonProcess process;
  private final double orderings;
  private final int flows;
  private double shared;
  private double workspace;

  /** Starts with the colour sum; {@code orders} is 0 for a job that has none. */
  MemoryNeed(PartonProcess process, int permuted, int flows, int orders) {
    this.process = process;
    this.flows = flows;
    if (permuted > FourierBlocks.maxGluons()) {
      throw new InvalidInputException(
          process
              + " has too many gluons: at most "
              + FourierBlocks.maxGluons()
              + " can be permuted");
    }
    double product = 1;
    for (int i = 2; i <= permuted; i++) {
      product *= i;
    }
    orderings = product;
    if (orders > 0) {
      double transform = 90.0 * permuted * orderings;
      double entries = (double) flows * flows * orderings;
      double tiles = entries * (14.0 * orders + 3 * (1 + Math.sqrt(orderings) / 64));
      double fold = process.quarkLegs().isEmpty() ? 40.0 * (permuted + 1) * orderings : 0;
      shared = transform + tiles + fold;
    }
    check();
  }

  /** Checks the search for a plan, whose memory is free again before the rest is needed. */
  void checkSearch(Legs legs, List<Flow> searched, boolean separateU1) {
    double need = Outline.searchBytes(legs, searched, separateU1);
    if (need > available()) {
      throw refusal(need);
    }
  }

  /** Adds the plan, for so many inner helicities. */
  void add(Outline outline, int helicities) {
    shared += outline.programBytes();
    double amplitudes = 2 * orderings * flows * helicities;
    workspace = LANE_BYTES * (amplitudes + outline.currentSlots() + Planner.SOURCE_SLOTS);
    check();
  }

  /** How many threads can have a workspace at once. */
  int workspaces() {
    return (int) Math.max(1, (available() - shared) / workspace);
  }

  private static double available() {
    return 0.9 * Runtime.getRuntime().maxMemory();
  }

  private void check() {
    double need = shared + workspace;
    if (need > available() || Math.max(shared / 2.5, workspace) > LARGEST_ARRAY) {
      throw refusal(need);
    }
  }

  private InvalidInputException refusal(double need) {
    String reason =
        need > available()
            ? "Java may use "
                + Math.round(available() / 1e6)
                + " MB: raise -Xmx, or take fewer legs"
            : "that is more than Java's arrays hold: take fewer legs";
    return new InvalidInputException(
        String.format(
            Locale.ROOT, "%s needs about %.0f MB of memory, and %s", process, need / 1e6, reason));
  }
}
