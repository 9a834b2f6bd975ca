package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * A particle's field, or one that does not propagate and so splits a quartic vertex into two cubic
 * ones. The "propagator" of such a scalar is i, and that of a tensor i (g g - g g)/4. Interned.
 */
@SuppressWarnings("EnumOrdinal") // An index is never saved.
public final class Field {
  private static final List<Field> ALL = new ArrayList<>();

  static {
    for (Particle particle : Particle.values()) {
      ALL.add(new Field(particle));
    }
  }

  /** Splits the four-gluon vertex. */
  public static final Field GLUON_TENSOR = contact("X", Spin.TENSOR, Representation.OCTET, 0);

  /** With its two charged partners, splits the vertices of four electroweak bosons. */
  public static final Field NEUTRAL_TENSOR = contact("T0", Spin.TENSOR, Representation.SINGLET, 0);

  public static final Field PLUS_TENSOR = contact("T+", Spin.TENSOR, Representation.SINGLET, 1);
  public static final Field MINUS_TENSOR = contact("T-", Spin.TENSOR, Representation.SINGLET, -1);

  /** Splits hhVV and hhhh. It is not its own conjugate, or it would also give a VVVV vertex. */
  public static final Field PAIR_SCALAR = contact("S", Spin.SCALAR, Representation.SINGLET, 1);

  public static final Field ANTI_PAIR_SCALAR =
      contact("S~", Spin.SCALAR, Representation.SINGLET, -1);

  /** The number of fields; it is below 64, so a long can hold a set of them. */
  public static final int COUNT = ALL.size();

  private final int index;
  private final int antiIndex;
  private final String name;
  private final Spin spin;
  private final Representation colour;
  private final @Nullable Particle particle;

  private Field(Particle particle) {
    this.particle = particle;
    index = particle.ordinal();
    antiIndex = particle.antiparticle().ordinal();
    name = particle.symbol();
    if (particle.isFermion()) {
      spin = Spin.FERMION;
    } else {
      spin = particle == Particle.HIGGS ? Spin.SCALAR : Spin.VECTOR;
    }
    if (particle.isQuark()) {
      colour = Representation.TRIPLET;
    } else if (particle.isAntiquark()) {
      colour = Representation.ANTITRIPLET;
    } else {
      colour = particle == Particle.GLUON ? Representation.OCTET : Representation.SINGLET;
    }
  }

  private Field(String name, Spin spin, Representation colour, int stepToAnti) {
    particle = null;
    index = ALL.size();
    antiIndex = index + stepToAnti;
    this.name = name;
    this.spin = spin;
    this.colour = colour;
  }

  private static Field contact(String name, Spin spin, Representation colour, int stepToAnti) {
    Field field = new Field(name, spin, colour, stepToAnti);
    ALL.add(field);
    return field;
  }

  public static Field of(Particle particle) {
    return ALL.get(particle.ordinal());
  }

  /** From 0 to {@link #COUNT} - 1; for a particle it is the ordinal. */
  public int index() {
    return index;
  }

  public Spin spin() {
    return spin;
  }

  public Representation colour() {
    return colour;
  }

  /** The particle, or null if the field does not propagate. */
  public @Nullable Particle particle() {
    return particle;
  }

  public Field anti() {
    return ALL.get(antiIndex);
  }

  /** Whether this is a quark or lepton, whose outgoing spinor is a row; an antifermion is not. */
  public boolean isRow() {
    return particle != null && spin == Spin.FERMION && particle.pdgCode() > 0;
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
    return name;
  }
}
