package org.fierz.kinematics.internal.model;

import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Three outgoing fields that meet. The Feynman rule is i * coupling * {@link Lorentz structure},
 * with the factors for identical fields in the coupling. Interned: see {@link Vertices}.
 *
 * <p>Colour is left out. A coloured line that passes gets a delta, and q q~ g has t^a. For three
 * octets the coupling is that of the colour-ordered rule: with currents M1 and M2 in colour order
 * and Tr(t^a t^b) = 1/2, the open third line's matrix is coupling * structure * M1 M2. The
 * structure is totally antisymmetric, so the other order completes the commutator.
 */
public final class Vertex {
  private final int index;
  private final Field[] fields;
  private final Lorentz lorentz;
  private final Order order;

  Vertex(int index, Lorentz lorentz, Order order, Field... fields) {
    this.index = index;
    this.fields = fields;
    this.lorentz = lorentz;
    this.order = order;
  }

  /** The place in {@link Vertices#all()}. */
  public int index() {
    return index;
  }

  public Field first() {
    return fields[0];
  }

  public Field second() {
    return fields[1];
  }

  public Field third() {
    return fields[2];
  }

  /** The field at place 0, 1 or 2. */
  public Field field(int place) {
    return fields[place];
  }

  /** Whether the first two fields are not a particle and its antiparticle. */
  public boolean changesFlavour() {
    return !first().anti().equals(second());
  }

  public Lorentz lorentz() {
    return lorentz;
  }

  /** The order that this vertex adds one to. */
  public Order order() {
    return order;
  }

  /** The coupling; between fermions, that of P_L. */
  public Complex left(Couplings couplings) {
    return couplings.left(this);
  }

  /** The coupling of P_R. */
  public Complex right(Couplings couplings) {
    return couplings.right(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return lorentz + "(" + first() + ", " + second() + ", " + third() + ")";
  }
}
