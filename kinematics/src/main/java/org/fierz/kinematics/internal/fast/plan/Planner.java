package org.fierz.kinematics.internal.fast.plan;

import static org.fierz.kinematics.internal.fast.kernel.Kernels.GLUON_SLOTS;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.VECTOR_SLOTS;

import java.util.List;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;

/** Turns an outline into a plan by naming the gluons in every possible way. */
public final class Planner {
  /** Sources are made in batches of this many slots, and used while still in the first cache. */
  public static final int SOURCE_SLOTS = 336;

  private final Outline outline;
  private final InnerHelicities inner;
  private final AmplitudeLayout layout;
  private final SlotTable slots;
  private final int allGluons;
  private final int sources;
  private final long[][] orderings;
  private final long[] batchWords = new long[SOURCE_SLOTS];
  private final int[] batchChoices = new int[SOURCE_SLOTS];
  private final int[] targets = new int[SOURCE_SLOTS];
  private final int[] mirrors = new int[SOURCE_SLOTS];

  private Planner(Outline outline, AmplitudeLayout layout, int firstSlot) {
    this.outline = outline;
    this.layout = layout;
    inner = outline.inner();
    slots = new SlotTable(outline, firstSlot);
    allGluons = (1 << outline.legs().permuted()) - 1;
    sources = slots.reserve(SOURCE_SLOTS);
    orderings = new long[allGluons + 1][];
  }

  /**
   * Writes the plan.
   *
   * @param firstSlot the first slot that the plan may use for itself
   * @param u1Factor the factor for each U(1) gluon
   */
  public static Plan plan(Outline outline, AmplitudeLayout layout, int firstSlot, double u1Factor) {
    Planner planner = new Planner(outline, layout, firstSlot);
    ProgramWriter currents = new ProgramWriter();
    for (Shape shape : outline.currents()) {
      planner.writeCurrents(currents, shape, shape.kind() == Kind.U1_GLUON ? u1Factor : 1);
    }
    ProgramWriter amplitudes = new ProgramWriter();
    for (int gluons = 0; gluons <= planner.allGluons; gluons++) {
      for (List<Cut> cuts : outline.cutsBySource()) {
        if (cuts.get(0).source().gluons() == Integer.bitCount(gluons)) {
          planner.writeCuts(amplitudes, cuts, gluons);
        }
      }
    }
    return planner.slots.plan(currents.finish(), amplitudes.finish());
  }

  private long[] orderings(int gluons) {
    if (orderings[gluons] == null) {
      orderings[gluons] = Words.orderings(gluons);
    }
    return orderings[gluons];
  }

  private void writeCurrents(ProgramWriter out, Shape shape, double scale) {
    for (int gluons = 0; gluons <= allGluons; gluons++) {
      if (Integer.bitCount(gluons) == shape.gluons()) {
        for (long word : orderings(gluons)) {
          if (!shape.isReversed(word)) {
            writeCurrent(out, shape, word, scale);
          }
        }
      }
    }
  }

  private void writeCurrent(ProgramWriter out, Shape shape, long word, double scale) {
    Operation spinor =
        shape.chiralities() == 2 ? Operation.DIRAC_PROPAGATOR : Operation.WEYL_PROPAGATOR;
    Operation operation = shape.kind().isSpinor() ? spinor : Operation.GLUON_PROPAGATOR;
    int set = slots.set(shape, word);
    int propagator = slots.propagator(shape, set);
    VertexWriter vertices = new VertexWriter(outline, slots, shape, word, scale);
    int slot = slots.newCurrent(shape, word);
    for (int choice : inner.choices(set)) {
      vertices.write(out, choice, slot, shape.currentSlots());
      out.begin(operation, slot).add(propagator);
      slot += shape.currentSlots();
    }
  }

  /** Writes all the sources of one shape on one set of gluons, and all that they are used for. */
  private void writeCuts(ProgramWriter out, List<Cut> cuts, int gluons) {
    Shape shape = cuts.get(0).source();
    int width = shape.sourceSlots();
    int size = 0;
    for (long word : orderings(gluons)) {
      if (!shape.isReversed(word)) {
        VertexWriter vertices = new VertexWriter(outline, slots, shape, word, 1);
        for (int choice : inner.choices(slots.set(shape, word))) {
          if ((size + 1) * width > SOURCE_SLOTS) {
            writeContractions(out, cuts, allGluons ^ gluons, size);
            size = 0;
          }
          vertices.write(out, choice, sources + size * width, width);
          batchWords[size] = word;
          batchChoices[size++] = choice;
        }
      }
    }
    writeContractions(out, cuts, allGluons ^ gluons, size);
  }

  private void writeContractions(ProgramWriter out, List<Cut> cuts, int otherGluons, int size) {
    for (Cut cut : cuts) {
      Shape current = cut.current();
      boolean mirrorsCurrent = cut.source().sourceSlots() == GLUON_SLOTS && current.isReversible();
      for (long word : orderings(otherGluons)) {
        if (!mirrorsCurrent || !current.isReversed(word)) {
          writeContraction(out, cut, word, size, mirrorsCurrent);
        }
      }
    }
  }

  /**
   * Contracts the batch with one current. If either side is gluons only, the same products give the
   * amplitudes with that side reversed.
   */
  private void writeContraction(
      ProgramWriter out, Cut cut, long word, int size, boolean mirrorsCurrent) {
    Shape source = cut.source();
    Shape current = cut.current();
    int sign = cut.sign() * SlotTable.sign(current, word);
    int mirrorSign = 0;
    findTargets(cut, word, false, size, targets);
    if (mirrorsCurrent) {
      mirrorSign = sign * current.reversalSign();
      findTargets(cut, Words.reverse(word, current.gluons()), false, size, mirrors);
    } else if (source.isReversible()) {
      mirrorSign = sign * source.reversalSign();
      findTargets(cut, word, true, size, mirrors);
    }
    int width = source.sourceSlots();
    int slot = slots.current(current, word);
    for (int choice : inner.choices(slots.set(current, word))) {
      int shift = layout.slot(0, 0, choice);
      if (width == GLUON_SLOTS) {
        out.begin(Operation.CONTRACT_GLUON, slot).add(sources).add(sign).add(mirrorSign);
        for (int i = 0; i < size; i++) {
          out.add(targets[i] + shift).add(mirrorSign == 0 ? 0 : mirrors[i] + shift);
        }
      } else {
        out.begin(width == VECTOR_SLOTS ? Operation.CONTRACT_FOUR : Operation.CONTRACT_TWO, slot);
        out.add(sources).add(sign);
        for (int i = 0; i < size; i++) {
          out.add(targets[i] + shift);
        }
      }
      slot += current.currentSlots();
    }
  }

  private void findTargets(Cut cut, long currentWord, boolean reverse, int size, int[] found) {
    int length = cut.source().gluons();
    long placed = Words.scatter(currentWord, cut.currentPlaces(), cut.current().gluons());
    int row = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || batchWords[i] != batchWords[i - 1]) {
        long word = reverse ? Words.reverse(batchWords[i], length) : batchWords[i];
        row = layout.row(placed | Words.scatter(word, cut.sourcePlaces(), length));
      }
      found[i] = layout.slot(row, cut.flow(), batchChoices[i]);
    }
  }
}
