package org.fierz.kinematics.internal.fast.plan;

import java.util.List;
import org.fierz.kinematics.internal.fast.kernel.Operation;

/** A cut in one sector, as the call of a kernel on a source and a current, or on a half of each. */
record Closing(
    Cut cut,
    ChiralShape source,
    int sourceOffset,
    ChiralShape current,
    int currentOffset,
    Operation operation) {

  /** Appends the closing of a source with a current, unless their chiralities forbid it. */
  static void add(List<Closing> all, Cut cut, ChiralShape source, ChiralShape current) {
    Form form = source.form;
    if (form == Form.HALF_A || form == Form.HALF_B || form == Form.DIRAC) {
      addSpinors(all, cut, source, current);
      return;
    }
    boolean mirror = source.shape.isReversible() || current.shape.isReversible();
    boolean tensorPart = source.hasTensorPart() && current.hasTensorPart();
    Operation operation;
    if (form == Form.SCALAR) {
      operation = Operation.CLOSE_CC1;
    } else if (form == Form.TENSOR) {
      operation = mirror ? Operation.MIRROR_CC6 : Operation.CLOSE_CC6;
    } else if (form == Form.REAL_GLUON) {
      operation = mirror ? Operation.MIRROR_RC4 : Operation.CLOSE_RC4;
    } else if (current.form == Form.REAL_GLUON && tensorPart) {
      operation = mirror ? Operation.MIRROR_CR4 : Operation.CLOSE_CR4;
    } else if (current.form == Form.REAL_GLUON) {
      operation = mirror ? Operation.MIRROR_CR3 : Operation.CLOSE_CR3;
    } else if (form == Form.VECTOR || tensorPart) {
      operation = mirror ? Operation.MIRROR_CC4 : Operation.CLOSE_CC4;
    } else {
      operation = mirror ? Operation.MIRROR_CC3 : Operation.CLOSE_CC3;
    }
    all.add(new Closing(cut, source, 0, current, 0, operation));
  }

  private static void addSpinors(
      List<Closing> all, Cut cut, ChiralShape source, ChiralShape current) {
    boolean a = meets(source, Form.HALF_A, current);
    boolean b = meets(source, Form.HALF_B, current);
    if (a && b) {
      all.add(new Closing(cut, source, 0, current, 0, Operation.CLOSE_DD4));
    } else if (a || b) {
      Form half = a ? Form.HALF_A : Form.HALF_B;
      int offset = current.form.offset(half.opposite());
      all.add(
          new Closing(cut, source, source.form.offset(half), current, offset, Operation.CLOSE_CC2));
    }
  }

  private static boolean meets(ChiralShape source, Form half, ChiralShape current) {
    return source.form.has(half)
        && source.isWritten(source.form.offset(half))
        && current.form.has(half.opposite());
  }

  /** The kernel that does the same for two helicities of the current at once. */
  Operation pair() {
    return Operation.valueOf(operation.name() + "_PAIR");
  }

  int sector() {
    return source.sector | current.sector;
  }

  /** Whether each product also gives the amplitude with one side reversed. */
  boolean isMirrored() {
    return operation.entryLength == 2;
  }
}
