package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;

/** Hands out the slots of a plan's workspace, and remembers where the currents are. */
final class SlotTable {
  private final Legs legs;
  private final InnerHelicities inner;
  private final int[][] currentSlots;
  private final List<Plan.Leaf> leaves = new ArrayList<>();
  private int used;

  SlotTable(Outline outline, int firstSlot) {
    Chiralities chiralities = outline.closings().chiralities;
    legs = outline.closings().legs();
    inner = outline.inner();
    used = firstSlot;
    currentSlots = new int[chiralities.count()][];
    for (int leg = 0; leg < legs.count(); leg++) {
      for (ChiralShape leaf : chiralities.variants(chiralities.diagrams().shapes.leaf(leg))) {
        int slot = newCurrent(leaf, Math.max(0, leg - legs.firstPermuted()));
        leaves.add(new Plan.Leaf(leg, leaf.form, slot));
      }
    }
  }

  int reserve(int slots) {
    used = Math.addExact(used, slots);
    return used - slots;
  }

  int used() {
    return used;
  }

  List<Plan.Leaf> leaves() {
    return List.copyOf(leaves);
  }

  /** All the legs of a shape that has these gluons. */
  int set(Shape shape, long word) {
    return shape.fixedLegs() | Words.set(word, shape.gluons()) << legs.firstPermuted();
  }

  /** Makes room for a current, once for each choice of its inner helicities. */
  int newCurrent(ChiralShape current, long word) {
    int gluons = current.shape.gluons();
    if (currentSlots[current.id] == null) {
      currentSlots[current.id] = new int[(int) Words.count(legs.permuted(), gluons)];
    }
    int slot = reserve(current.form.slots * inner.count(set(current.shape, word)));
    currentSlots[current.id][Words.rank(word, gluons, legs.permuted())] = slot;
    return slot;
  }

  /** The first slot of a current, or of its reverse if that is the one stored. */
  int current(ChiralShape current, long word) {
    int gluons = current.shape.gluons();
    long stored = current.shape.isReversed(word) ? Words.reverse(word, gluons) : word;
    return currentSlots[current.id][Words.rank(stored, gluons, legs.permuted())];
  }
}
