package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.Program;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;

/**
 * Hands out the lines that a plan needs, and writes the program that computes them. Its input is a
 * bundle for each leg in the order of the process, and then 2 p_i.p_j for the outgoing j &lt; i.
 */
public final class LineTable {
  /** The slots of a bundle: its momentum, its own products, and those with each incoming leg. */
  public static final int BUNDLE = 7;

  /** Where a bundle's products with the incoming legs start. */
  public static final int WITH_BEAMS = 5;

  /** Where a line has its p^2 - M^2. */
  static final int DENOMINATOR = 4;

  private static final int LINE = 5;

  private final Legs legs;
  private final SlotTable slots;
  private final int incoming;
  private final int input;
  private final ProgramWriter out = new ProgramWriter();
  private final int[] anyLine;
  private final Map<List<Object>, Integer> lines = new HashMap<>();
  private final Map<Integer, Integer> bundles = new HashMap<>();
  private final Map<Integer, Integer> products = new HashMap<>();

  // The entries of the four operations, which run in this order.
  private final List<Integer> sums = new ArrayList<>();
  private final List<Integer> bundlings = new ArrayList<>();
  private final List<Integer> timelike = new ArrayList<>();
  private final List<Integer> spacelike = new ArrayList<>();

  LineTable(Legs legs, SlotTable slots) {
    this.legs = legs;
    this.slots = slots;
    incoming = legs.process().incoming();
    input = slots.reserve(inputLength(legs));
    anyLine = new int[legs.all() + 1];
  }

  public static int inputLength(Legs legs) {
    int outgoing = legs.count() - legs.process().incoming();
    return BUNDLE * legs.count() + outgoing * (outgoing - 1) / 2;
  }

  int input() {
    return input;
  }

  /** A line with the momentum of a set of legs. */
  int momentum(int set) {
    return anyLine[set] != 0 ? anyLine[set] : line(set, 0);
  }

  int line(int set, double massSquared) {
    List<Object> key = List.of(set, massSquared);
    Integer slot = lines.get(key);
    if (slot == null) {
      slot = slots.reserve(LINE);
      lines.put(key, slot);
      anyLine[set] = slot;
      write(slot, legs.processSet(set), massSquared);
    }
    return slot;
  }

  private void write(int slot, int set, double massSquared) {
    int beams = (1 << incoming) - 1;
    int rest = legs.all() ^ set;
    if (Integer.bitCount(set) == 1 || (set & beams) == 0) {
      int constants = out.constants((set & beams) == 0 ? 1 : -1, masses(set, massSquared));
      timelike.addAll(List.of(slot, bundle(set), constants));
    } else if ((rest & beams) == 0) {
      timelike.addAll(List.of(slot, bundle(rest), out.constants(-1, masses(rest, massSquared))));
    } else {
      spacelike.add(slot);
      spacelike.add(
          out.constants(masses(set, massSquared), masses(rest, massSquared), massSquared));
      for (int side : new int[] {set, rest}) {
        int bundle = bundle(side & ~beams);
        int beam = Integer.numberOfTrailingZeros(side);
        spacelike.addAll(List.of(bundle(1 << beam), bundle, bundle + WITH_BEAMS + beam));
      }
    }
  }

  /** The sum of the legs' m^2 less M^2; exact if one of them has that mass. */
  private double masses(int set, double massSquared) {
    double sum = 0;
    double left = massSquared;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      double mass = legs.mass(legs.leg(Integer.numberOfTrailingZeros(rest)));
      if (mass * mass == left) {
        left = 0;
      } else {
        sum += mass * mass;
      }
    }
    return sum - left;
  }

  private int bundle(int set) {
    int last = Integer.highestOneBit(set);
    if (set == last) {
      return input + BUNDLE * Integer.numberOfTrailingZeros(last);
    }
    Integer slot = bundles.get(set);
    if (slot == null) {
      slot = slots.reserve(BUNDLE);
      bundles.put(set, slot);
      bundlings.addAll(List.of(slot, bundle(set ^ last), bundle(last), product(set)));
    }
    return slot;
  }

  /** The sum of 2 p_i.p_j between the last leg of a set and the others. */
  private int product(int set) {
    int last = Integer.highestOneBit(set);
    int second = Integer.highestOneBit(set ^ last);
    if (set == (last | second)) {
      int i = Integer.numberOfTrailingZeros(last) - incoming;
      int j = Integer.numberOfTrailingZeros(second) - incoming;
      return input + BUNDLE * legs.count() + i * (i - 1) / 2 + j;
    }
    Integer slot = products.get(set);
    if (slot == null) {
      slot = slots.reserve(1);
      products.put(set, slot);
      sums.addAll(List.of(slot, product(set ^ second), product(last | second)));
    }
    return slot;
  }

  Program program() {
    append(Operation.ADD, sums);
    append(Operation.BUNDLE, bundlings);
    append(Operation.TIMELIKE, timelike);
    append(Operation.SPACELIKE, spacelike);
    return out.finish();
  }

  private void append(Operation operation, List<Integer> entries) {
    for (int number : entries) {
      out.begin(operation).add(number);
    }
  }
}
