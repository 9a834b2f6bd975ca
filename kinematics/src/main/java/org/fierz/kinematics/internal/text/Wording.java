package org.fierz.kinematics.internal.text;

import org.fierz.io.Digits;
import org.fierz.kinematics.process.PartonProcess;

/** Numbers and legs as messages name them. */
public final class Wording {
  private Wording() {}

  /** A leg, counted from 1, with its particle: {@code leg 3 (t)}. */
  public static String leg(PartonProcess process, int leg) {
    return "leg " + (leg + 1) + " (" + process.particle(leg) + ")";
  }

  /** A number with up to nine digits and no trailing zeros. */
  public static String brief(double value) {
    return Digits.brief(value);
  }
}
