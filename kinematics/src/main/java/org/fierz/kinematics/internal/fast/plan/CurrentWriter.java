package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.Program;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;
import org.fierz.kinematics.internal.model.Couplings;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Spin;

/** Writes the program that computes the currents: their vertices, then their propagators. */
final class CurrentWriter {
  // The steps of a block.
  private static final int CLEARING = SourceBatch.AFTER_VERTICES;
  private static final int PROPAGATING = CLEARING + 1;

  private final ProgramWriter out = new ProgramWriter();
  private final Legs legs;
  private final Couplings couplings;
  private final double u1Factor;
  private final InnerHelicities inner;
  private final SlotTable slots;
  private final LineTable lines;
  private final SourceBatch batch;
  private final List<Plan.Projector> projectors = new ArrayList<>();

  /** By the slot of their line. */
  private final Map<Integer, Optional<PeakWindow>> windows = new TreeMap<>();

  /** For each field, one more than the index of its propagator's constants. */
  private final int[] constants = new int[Field.COUNT];

  /** Currents on equally many legs do not need each other. */
  private int legsInBlock;

  CurrentWriter(Outline outline, SlotTable slots, LineTable lines) {
    this.slots = slots;
    this.lines = lines;
    legs = outline.closings().legs();
    couplings = legs.graph().couplings();
    u1Factor = outline.closings().chiralities.diagrams().u1Factor;
    inner = outline.inner();
    batch = new SourceBatch(out, slots, lines, inner);
  }

  /** Writes a current for all the words of one set of gluons. */
  void write(ChiralShape current, long[] words) {
    int set = slots.set(current.shape, words[0]);
    Field field = current.shape.field();
    int line = field.particle() == null ? 0 : lines.line(set, couplings.pole(field).real());
    if (line != 0 && !Double.isNaN(legs.reach())) {
      windows.computeIfAbsent(line, slot -> PeakWindow.of(legs, set, field, slot));
    }
    int projector = projector(legs.processSet(set));
    int first = slots.current(current, words[0]);
    if (Integer.bitCount(set) != legsInBlock) {
      legsInBlock = Integer.bitCount(set);
      batch.endBlock();
    }
    batch.makeRoom(current, words, inner.count(set));
    for (long word : words) {
      if (!current.shape.isReversed(word)) {
        for (int choice : inner.choices(set)) {
          first += batch.isFull(current) ? flush(current, first, line, projector) : 0;
          batch.add(word, choice);
        }
      }
    }
    flush(current, first, line, projector);
  }

  /** The slot of the states for a polarised propagator on a set of legs; 0 if it has none. */
  private int projector(int set) {
    for (int decay = 0; decay < legs.polarisedDecays().size(); decay++) {
      int products = legs.polarisedDecays().get(decay).legs();
      if (set == products || set == (legs.all() ^ products)) {
        for (Plan.Projector known : projectors) {
          if (known.decay() == decay && known.fromProducts() == (set == products)) {
            return known.slot();
          }
        }
        int slot = slots.reserve(Plan.Projector.SLOTS);
        projectors.add(new Plan.Projector(decay, set == products, slot));
        return slot;
      }
    }
    return 0;
  }

  List<PeakWindow> windows() {
    List<PeakWindow> found = new ArrayList<>();
    for (Optional<PeakWindow> window : windows.values()) {
      window.ifPresent(found::add);
    }
    return found;
  }

  List<Plan.Projector> projectors() {
    return List.copyOf(projectors);
  }

  /** Returns the slots that it has filled. */
  private int flush(ChiralShape current, int first, int line, int projector) {
    Field field = current.shape.field();
    boolean unbarred = field.spin() == Spin.FERMION && !field.isRow() && projector == 0;
    batch.write(current, first, current.shape.isU1() ? u1Factor : unbarred ? -1 : 1);
    int width = current.form.slots;
    int length = batch.size * width;
    for (int half = 0; current.form == Form.DIRAC && half < width; half += Form.HALF_A.slots) {
      for (int at = 0; at < length && !current.isWritten(half); at += width) {
        batch.begin(CLEARING, Operation.CLEAR_HALF).add(first + at + half);
      }
    }
    if (projector == 0) {
      batch.begin(PROPAGATING, propagator(current.form, field), line, constants(field));
    } else {
      batch.begin(PROPAGATING, Operation.PROPAGATE_POLARISED, line, constants(field), projector);
    }
    for (int at = 0; at < length; at += width) {
      out.add(first + at);
    }
    batch.clear(current);
    return length;
  }

  private Operation propagator(Form form, Field field) {
    if (form == Form.DIRAC) {
      boolean stable = couplings.pole(field).imag() == 0;
      return stable ? Operation.PROPAGATE_DIRAC : Operation.PROPAGATE_UNSTABLE;
    }
    return form == Form.SCALAR && field.particle() == null
        ? Operation.PROPAGATE_CONTACT
        : Operation.valueOf("PROPAGATE_" + form.letter);
  }

  private int constants(Field field) {
    if (constants[field.index()] == 0 && field.particle() != null) {
      Complex mass = couplings.mass(field);
      Complex inverse = mass.real() == 0 ? mass : Complex.ONE.divide(mass.multiply(mass));
      double width = -couplings.pole(field).imag();
      constants[field.index()] =
          1 + out.constants(width, mass.real(), mass.imag(), inverse.real(), inverse.imag());
    }
    return Math.max(0, constants[field.index()] - 1);
  }

  Program finish() {
    return out.finish();
  }
}
