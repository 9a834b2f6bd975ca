package org.fierz.kinematics.internal.fast;

import org.fierz.InvalidInputException;
import org.fierz.colour.internal.Layout;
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

  /** The constants of one program, which are one array that grows by doubling. */
  private static final double MOST_COLOUR_WEIGHTS = 1 << 30;

  /** A workspace of one lane from which a lone point is not given a whole vector. */
  private static final double LARGE_WORKSPACE = 4e6;

  /** The share of the heap that long-lived arrays can fill under every garbage collector. */
  private static final double USABLE = 0.6;

  private final PartonProcess process;
  private double shared;
  private double workspace;

  /** Starts with the colour sum; {@code matrices} is 0 for a job that has none. */
  MemoryNeed(Legs legs, int flows, int matrices) {
    requireFewGluons(legs);
    process = legs.process();
    int moving = legs.moving();
    double orderings = Layout.countElements(moving, 1);
    if (matrices > 0) {
      double columns = (double) flows * legs.graph().parts();
      double transform = 6.0 * moving * orderings;
      double entries = columns * columns * orderings;
      if (entries * matrices / 2 > MOST_COLOUR_WEIGHTS) {
        throw tooLarge("colour weights");
      }
      double tiles = entries * (18.0 * matrices + 4 * (1 + Math.sqrt(orderings) / 500));
      double traces = process.quarkLegs().isEmpty() ? 32.0 * (moving + 1) * orderings : 0;
      shared = transform + tiles + traces;
    }
  }

  /** Refuses what has more gluons to permute than the Fourier transform takes. */
  static void requireFewGluons(Legs legs) {
    int most = FourierBlocks.maxGluons();
    if (legs.moving() > most) {
      int gluons = legs.process().gluonLegs().size();
      throw new InvalidInputException(
          legs.process()
              + " has "
              + gluons
              + " gluons, and the limit "
              + (legs.quarkLines() == 0 ? "without" : "with")
              + " quarks is "
              + (most + gluons - legs.moving())
              + ", whatever the memory");
    }
  }

  /** Adds something that is held while the plan is made. */
  void reserve(double bytes) {
    shared += bytes;
  }

  /** Whether that much more would fit. */
  boolean hasRoomFor(double bytes) {
    return shared + workspace + bytes <= available();
  }

  /** Checks the search for a plan, which the colour sum does not yet stand beside. */
  void checkSearch(double bytes) {
    if (bytes > available()) {
      throw refusal(bytes + shared);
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

  /** Refuses what has been added so far if it does not fit. */
  void check() {
    if (workspace > Double.BYTES * MOST_SLOTS) {
      throw tooLarge("amplitudes");
    }
    if (!hasRoomFor(0)) {
      throw refusal(shared + workspace);
    }
  }

  private InvalidInputException tooLarge(String what) {
    return new InvalidInputException(
        process + " has more " + what + " than Java's arrays hold, whatever the memory");
  }

  private InvalidInputException refusal(double need) {
    // Java reports a little less than it was given.
    double heap = 1.1 * need / USABLE / (1 << 20);
    return new TooLittleMemory(process, (long) Math.ceil(heap));
  }
}
