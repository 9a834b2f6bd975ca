package org.fierz.kinematics.internal.fast.plan;

/** How a current is stored. */
public enum Form {
  SCALAR("S", 2),
  HALF_A("A", 4),
  HALF_B("B", 4),
  /** Half A, then half B. */
  DIRAC("D", 8),
  VECTOR("V", 8),
  TENSOR("T", 12),
  /** A gluon in the light-cone gauge. */
  GLUON("L", 8),
  /** The same, if all its legs are linearly polarised gluons. */
  REAL_GLUON("R", 4);

  /** What stands for it in the names of operations. */
  final String letter;

  public final int slots;

  Form(String letter, int slots) {
    this.letter = letter;
    this.slots = slots;
  }

  boolean has(Form half) {
    return this == half || this == DIRAC;
  }

  /** The slots that come before a half. */
  int offset(Form half) {
    return this == DIRAC && half == HALF_B ? HALF_A.slots : 0;
  }

  /** For a half, the other one. */
  Form opposite() {
    return this == HALF_A ? HALF_B : HALF_A;
  }
}
