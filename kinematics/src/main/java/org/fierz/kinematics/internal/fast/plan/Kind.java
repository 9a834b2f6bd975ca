package org.fierz.kinematics.internal.fast.plan;

/** The particle that carries a current. */
enum Kind {
  /** A U(Nc) gluon: one colour line comes in and one goes out. */
  GLUON,
  /** The U(1) gluon of the Fierz identity, which has no colour and couples to quarks only. */
  U1_GLUON,
  /** The external photon, Z or W. */
  BOSON,
  /** A barred spinor, at the start of a colour string. */
  QUARK,
  /** An unbarred spinor, at the end of a colour string. */
  ANTIQUARK;

  boolean isSpinor() {
    return this == QUARK || this == ANTIQUARK;
  }

  /** The kind of all the other legs together. */
  Kind opposite() {
    return switch (this) {
      case QUARK -> ANTIQUARK;
      case ANTIQUARK -> QUARK;
      default -> this;
    };
  }
}
