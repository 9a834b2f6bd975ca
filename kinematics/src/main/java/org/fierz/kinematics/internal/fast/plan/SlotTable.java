package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Program;

/** Hands out the slots of a plan's workspace, and remembers what is in them. */
final class SlotTable {
  private final Legs legs;
  private final InnerHelicities inner;
  private final int[][] currentSlots;
  private final int[] propagatorSlots;
  private final List<Integer> legSlots = new ArrayList<>();
  private final List<Plan.Propagator> propagators = new ArrayList<>();
  private final List<Plan.Factor> factors = new ArrayList<>();
  private final Map<List<Double>, Integer> factorSlots = new HashMap<>();
  private int used;

  SlotTable(Outline outline, int firstSlot) {
    legs = outline.legs();
    inner = outline.inner();
    used = firstSlot;
    currentSlots = new int[outline.shapeCount()][];
    propagatorSlots = new int[1 << legs.count()];
    Shapes leaves = new Shapes(legs);
    for (int leg = 0; leg < legs.count(); leg++) {
      legSlots.add(newCurrent(leaves.leaf(leg), Math.max(0, leg - legs.firstPermuted())));
    }
  }

  int reserve(int slots) {
    used = Math.addExact(used, slots);
    return used - slots;
  }

  /** All the legs of a shape that has these gluons. */
  int set(Shape shape, long word) {
    return shape.fixedLegs() | Words.set(word, shape.gluons()) << legs.firstPermuted();
  }

  /** Makes room for a current, once for each choice of its inner helicities. */
  int newCurrent(Shape shape, long word) {
    if (currentSlots[shape.id()] == null) {
      currentSlots[shape.id()] = new int[(int) Words.count(legs.permuted(), shape.gluons())];
    }
    int slot = reserve(shape.currentSlots() * inner.count(set(shape, word)));
    currentSlots[shape.id()][Words.rank(word, shape.gluons(), legs.permuted())] = slot;
    return slot;
  }

  /** The first slot of a current, or of its reverse if that is the one stored. */
  int current(Shape shape, long word) {
    long stored = shape.isReversed(word) ? Words.reverse(word, shape.gluons()) : word;
    return currentSlots[shape.id()][Words.rank(stored, shape.gluons(), legs.permuted())];
  }

  /** The sign to apply to what {@link #current} finds. */
  static int sign(Shape shape, long word) {
    return shape.isReversed(word) ? shape.reversalSign() : 1;
  }

  int propagator(Shape shape, int set) {
    if (propagatorSlots[set] == 0) {
      propagatorSlots[set] = reserve(Kernels.PROPAGATOR_SLOTS);
      int quark = legs.netQuark(set);
      propagators.add(
          new Plan.Propagator(
              propagatorSlots[set],
              set,
              legs.flavourMass(Math.abs(quark)),
              -Integer.signum(quark),
              shape.chiralities() == 2));
    }
    return propagatorSlots[set];
  }

  /** A slot for a number that depends on the handedness of one chirality of a spinor. */
  int factor(Shape spinor, int chirality, double ifPositive, double ifNegative) {
    if (spinor.chiralities() == 2 || ifPositive == ifNegative) {
      boolean positive = (spinor.kind() == Kind.ANTIQUARK) == (chirality == 0);
      double value = positive ? ifPositive : ifNegative;
      return factor(0, value, value);
    }
    return factor(spinor.fixedLegs(), ifPositive, ifNegative);
  }

  private int factor(int set, double ifPositive, double ifNegative) {
    List<Double> key = List.of((double) set, ifPositive, ifNegative);
    Integer slot = factorSlots.get(key);
    if (slot == null) {
      slot = reserve(1);
      factorSlots.put(key, slot);
      factors.add(new Plan.Factor(slot, set, ifPositive, ifNegative));
    }
    return slot;
  }

  Plan plan(Program currents, Program amplitudes) {
    return new Plan(
        currents,
        amplitudes,
        List.copyOf(legSlots),
        List.copyOf(propagators),
        List.copyOf(factors),
        used);
  }
}
