package org.fierz.kinematics.internal.fast.plan;

import static org.fierz.kinematics.internal.fast.kernel.Kernels.GLUON_SLOTS;
import static org.fierz.kinematics.internal.fast.kernel.Kernels.WEYL_SLOTS;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.kernel.ProgramWriter;

/** Writes the vertices that make one source: a shape with its gluons named. */
final class VertexWriter {
  /** A current as an operand, for any choice of inner helicities. */
  private static final class Operand {
    final int first;
    final int width;
    final int[] indices;

    Operand(int first, int width, int[] indices) {
      this.first = first;
      this.width = width;
      this.indices = indices;
    }

    int slot(int choice) {
      return first + width * indices[choice];
    }
  }

  /** A vertex with a spinor on its left; the arrays have a slot for each chirality. */
  private static final class SpinorTerm {
    final Operand left;
    final Operand right;
    final int[] factors;
    final int[] handedness;

    SpinorTerm(Operand left, Operand right, int chiralities) {
      this.left = left;
      this.right = right;
      factors = new int[chiralities];
      handedness = new int[chiralities];
    }
  }

  private final Legs legs;
  private final InnerHelicities inner;
  private final SlotTable slots;
  private final Shape shape;
  private final List<Operand> gluonOperands = new ArrayList<>();
  private final List<SpinorTerm> spinorTerms = new ArrayList<>();

  /** Every vertex of quarks is multiplied by {@code scale}. */
  VertexWriter(Outline outline, SlotTable slots, Shape shape, long word, double scale) {
    legs = outline.legs();
    inner = outline.inner();
    this.slots = slots;
    this.shape = shape;
    for (Join join : shape.joins()) {
      long leftWord = Words.select(word, join.leftPlaces(), join.left().gluons());
      long rightWord = Words.select(word, join.rightPlaces(), join.right().gluons());
      Operand left = operand(join.left(), leftWord);
      Operand right = operand(join.right(), rightWord);
      int sign =
          join.sign()
              * SlotTable.sign(join.left(), leftWord)
              * SlotTable.sign(join.right(), rightWord);
      if (join.isGluonVertex()) {
        // The vertex is antisymmetric, so a sign is an exchange.
        gluonOperands.add(sign > 0 ? left : right);
        gluonOperands.add(sign > 0 ? right : left);
      } else {
        spinorTerms.add(spinorTerm(join, left, right, sign * scale));
      }
    }
  }

  private Operand operand(Shape of, long word) {
    return new Operand(
        slots.current(of, word), of.currentSlots(), inner.indices(slots.set(of, word)));
  }

  private SpinorTerm spinorTerm(Join join, Operand left, Operand right, double factor) {
    Shape spinor = shape.kind().isSpinor() ? join.left() : join.right();
    double leftHanded = factor;
    double rightHanded = factor;
    if (shape.kind() == Kind.BOSON || join.right().kind() == Kind.BOSON) {
      int flavour = Math.abs(legs.netQuark(spinor.fixedLegs()));
      leftHanded *= legs.bosonCoupling(flavour, true);
      rightHanded *= legs.bosonCoupling(flavour, false);
    }
    SpinorTerm term = new SpinorTerm(left, right, spinor.chiralities());
    for (int c = 0; c < spinor.chiralities(); c++) {
      term.factors[c] =
          spinor.kind() == Kind.ANTIQUARK
              ? slots.factor(spinor, c, leftHanded, rightHanded)
              : slots.factor(spinor, c, rightHanded, leftHanded);
      term.handedness[c] = slots.factor(shape.kind().isSpinor() ? shape : spinor, c, 1, -1);
    }
    return term;
  }

  /** Writes the source for one choice of inner helicities into {@code width} slots. */
  void write(ProgramWriter out, int choice, int source, int width) {
    if (shape.kind().isSpinor()) {
      writeSpinor(out, choice, source);
      return;
    }
    out.begin(width == GLUON_SLOTS ? Operation.GLUON_SOURCE : Operation.CLEAR_VECTOR, source);
    for (int i = 0; i < gluonOperands.size(); i++) {
      out.add(gluonOperands.get(i).slot(choice));
    }
    if (!spinorTerms.isEmpty()) {
      out.begin(Operation.QUARK_PAIR_SOURCE, source);
      for (SpinorTerm term : spinorTerms) {
        for (int c = 0; c < term.factors.length; c++) {
          out.add(term.left.slot(choice) + c * WEYL_SLOTS);
          out.add(term.right.slot(choice) + c * WEYL_SLOTS);
          out.add(term.factors[c]).add(term.handedness[c]);
        }
      }
    }
  }

  private void writeSpinor(ProgramWriter out, int choice, int source) {
    for (int c = 0; c < shape.chiralities(); c++) {
      out.begin(Operation.QUARK_SOURCE, source + c * WEYL_SLOTS);
      out.add(spinorTerms.get(0).handedness[c]);
      for (SpinorTerm term : spinorTerms) {
        out.add(term.left.slot(choice) + c * WEYL_SLOTS);
        out.add(term.right.slot(choice)).add(term.factors[c]);
      }
    }
  }
}
