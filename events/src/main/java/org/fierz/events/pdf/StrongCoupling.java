package org.fierz.events.pdf;

import java.util.Locale;
import org.fierz.formats.lhapdf.Metadata;

/**
 * The running strong coupling.
 *
 * @since 0.2
 */
@FunctionalInterface
public interface StrongCoupling {
  /** alpha_s at a scale in GeV; infinite at and below the Landau pole. */
  double at(double scale);

  /** alpha_s at 91.188 GeV. */
  default double atZMass() {
    return at(91.188);
  }

  /**
   * MadGraph's coupling without a PDF: two loops from 91.188 GeV, with five flavours above 4.7 GeV,
   * four down to 1.42 GeV and three below.
   */
  static StrongCoupling twoLoop(double atZMass) {
    double never = Double.POSITIVE_INFINITY;
    return new BetaFunction(2, new double[] {0, 0, 0, 1.42, 4.7, never})
        .solution(91.188, atZMass, false);
  }

  /** The coupling that a set's {@code AlphaS_} entries describe. */
  static StrongCoupling of(Metadata set) {
    return switch (set.text("AlphaS_Type", "analytic").toLowerCase(Locale.ROOT)) {
      case "ipol" -> new TabulatedCoupling(set);
      case "analytic" -> BetaFunction.of(set).expansion(set);
      case "ode" -> {
        boolean atZ = !set.has("AlphaS_Reference");
        double scale = atZ ? set.number("MZ", 91.1876) : set.number("AlphaS_MassReference");
        String key = atZ ? "AlphaS_MZ" : "AlphaS_Reference";
        if (!(scale > 0 && set.number(key) > 0)) {
          throw set.error(key, "and its scale must be positive");
        }
        yield BetaFunction.of(set).solution(scale, set.number(key), true);
      }
      default -> throw set.error("AlphaS_Type", "must be ipol, analytic or ode");
    };
  }
}
