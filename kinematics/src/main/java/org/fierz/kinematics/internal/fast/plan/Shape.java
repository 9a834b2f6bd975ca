package org.fierz.kinematics.internal.fast.plan;

import java.util.List;
import org.fierz.kinematics.internal.model.Field;

/**
 * A current or a source with its permuted gluons left unnamed. Filling the places with a {@link
 * Words word} of gluons gives one current; the plan needs every such word. Equal shapes are one
 * object, made by {@link Shapes}.
 */
final class Shape {
  private final int id;
  private final Field field;
  private final boolean u1;
  private final int fixedLegs;
  private final int gluons;
  private final List<Join> joins;
  private final boolean reversible;

  Shape(int id, Field field, boolean u1, int fixedLegs, int gluons, List<Join> joins) {
    this.id = id;
    this.field = field;
    this.u1 = u1;
    this.fixedLegs = fixedLegs;
    this.gluons = gluons;
    this.joins = joins;
    reversible = fixedLegs == 0 && gluons > 1 && splitsAreMirrored(joins, gluons);
  }

  /** A source may have only some of the ways to split its word. */
  private static boolean splitsAreMirrored(List<Join> joins, int gluons) {
    int splits = 0;
    int mirrored = 0;
    for (Join join : joins) {
      Shape first = Words.letter(join.leftPlaces(), 0) == 0 ? join.left() : join.right();
      splits |= 1 << first.gluons;
      mirrored |= 1 << (gluons - first.gluons);
    }
    return splits == mirrored;
  }

  int id() {
    return id;
  }

  /** The outgoing field that its legs amount to. */
  Field field() {
    return field;
  }

  /** Whether it is the U(1) gluon of the Fierz identity, which has no colour. */
  boolean isU1() {
    return u1;
  }

  /** The set of its legs that are not permuted gluons. */
  int fixedLegs() {
    return fixedLegs;
  }

  /** The number of its permuted gluons. */
  int gluons() {
    return gluons;
  }

  /** The number of all its legs. */
  int legs() {
    return Integer.bitCount(fixedLegs) + gluons;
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

  /** The sign between a word and the one that is computed for it. */
  int sign(long word) {
    return isReversed(word) ? reversalSign() : 1;
  }
}
