package org.fierz.kinematics.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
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
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(9)).stripTrailingZeros();
    return Math.abs(value) < 1e9 && rounded.scale() < 0
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }
}
