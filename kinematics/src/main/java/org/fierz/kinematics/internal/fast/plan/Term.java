package org.fierz.kinematics.internal.fast.plan;

import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.jspecify.annotations.Nullable;

/**
 * One call of a vertex kernel towards a {@link ChiralShape}.
 *
 * @param exchanged for a kernel without a coupling, whose only factor is a sign: the one that gives
 *     the opposite sign from the two currents exchanged
 * @param offset the slots of the source that come before those that it adds to
 */
record Term(
    Operation operation,
    @Nullable Operation exchanged,
    Complex coupling,
    boolean hasMomenta,
    Operand first,
    Operand second,
    int offset) {
  /** A current, or one half of it, and the places of its gluons in the source. */
  record Operand(ChiralShape current, long places, int offset) {}

  /** The same for a source that has only the half that this adds to. */
  Term withoutOffset() {
    return new Term(operation, exchanged, coupling, hasMomenta, first, second, 0);
  }
}
