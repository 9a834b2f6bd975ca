package org.fierz.kinematics.internal.fast.plan;

import java.util.List;
import org.fierz.kinematics.internal.fast.kernel.Kernels;

/**
 * A current or a source with its permuted gluons left unnamed. Filling the places with a {@link
 * Words word} of gluons gives one current; the plan needs every such word. Equal shapes are one
 * object, made by {@link Shapes}.
 */
final class Shape {
  private final int id;
  private final Kind kind;
  private final int fixedLegs;
  private final int gluons;
  private final boolean dirac;
  private final List<Join> joins;
  private final boolean reversible;

  Shape(int id, Kind kind, int fixedLegs, int gluons, boolean dirac, List<Join> joins) {
    this.id = id;
    this.kind = kind;
    this.fixedLegs = fixedLegs;
    this.gluons = gluons;
    this.dirac = dirac;
    this.joins = joins;
    int splits = 0;
    int mirrored = 0;
    for (Join join : joins) {
      splits |= 1 << join.left().gluons;
      mirrored |= 1 << join.right().gluons;
    }
    reversible = fixedLegs == 0 && gluons > 1 && splits == mirrored;
  }

  int id() {
    return id;
  }

  Kind kind() {
    return kind;
  }

  /** The set of its legs that are not permuted gluons. */
  int fixedLegs() {
    return fixedLegs;
  }

  /** The number of its permuted gluons. */
  int gluons() {
    return gluons;
  }

  int legs() {
    return Integer.bitCount(fixedLegs) + gluons;
  }

  /** For a spinor, how many chiralities it has. */
  int chiralities() {
    return dirac ? 2 : 1;
  }

  /** Empty for an external leg. */
  List<Join> joins() {
    return joins;
  }

  /** Whether reversing the word only multiplies it by {@link #reversalSign}. */
  boolean isReversible() {
    return reversible;
  }

  int reversalSign() {
    return gluons % 2 == 0 ? -1 : 1;
  }

  /** Whether a word is left out because its reverse is computed. */
  boolean isReversed(long word) {
    return reversible && Words.letter(word, 0) > Words.letter(word, gluons - 1);
  }

  int currentSlots() {
    return kind.isSpinor() ? chiralities() * Kernels.WEYL_SLOTS : Kernels.GLUON_SLOTS;
  }

  /** Only a vertex of gluons is a source for the field strength. */
  int sourceSlots() {
    for (Join join : joins) {
      if (join.isGluonVertex()) {
        return Kernels.GLUON_SLOTS;
      }
    }
    return kind.isSpinor() ? currentSlots() : Kernels.VECTOR_SLOTS;
  }
}
