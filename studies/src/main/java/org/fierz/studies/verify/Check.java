package org.fierz.studies.verify;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fierz.InvalidInputException;

/**
 * The checks, in the order in which they run. {@link #toString()} gives the name that users type.
 */
public enum Check {
  PARKE_TAYLOR("MHV amplitudes of gluons", Tolerance.ROUNDING),
  QUARK_LINE("MHV amplitudes of a quark line", Tolerance.ROUNDING),
  VANISHING("helicities that give zero", Tolerance.ROUNDING),
  SIX_GLUONS("three minus helicities, in closed form", Tolerance.ROUNDING),
  TEXTBOOK("2 -> 2 results, heavy quarks included", Tolerance.ROUNDING),
  GLUON_SUMS("|M|^2 of gluons, from the closed forms", Tolerance.ROUNDING),
  THREE_JETS("e+ e- -> q q~ g through the photon and the Z", Tolerance.ROUNDING),
  CYCLIC("cyclic symmetry", Tolerance.ROUNDING),
  REFLECTION("reflection", Tolerance.ROUNDING),
  DECOUPLING("U(1) decoupling", Tolerance.ROUNDING),
  KLEISS_KUIJF("Kleiss-Kuijf relations", Tolerance.ROUNDING),
  BCJ("Bern-Carrasco-Johansson relations", Tolerance.ROUNDING),
  GAUGE("gauge invariance", Tolerance.ROUNDING),
  PHOTON_WARD("the photon's Ward identity", Tolerance.ROUNDING),
  LORENTZ("Lorentz invariance", Tolerance.ROUNDING),
  BOSE("Bose symmetry", Tolerance.ROUNDING),
  SOFT("soft factorisation", Tolerance.LIMIT),
  COLLINEAR("collinear factorisation", Tolerance.LIMIT),
  SOFT_COLOUR("the soft limit of |M|^2 at full colour", Tolerance.LIMIT),
  DOUBLE_SOFT("the limit of |M|^2 for two soft gluons", Tolerance.LIMIT),
  COLLINEAR_COLOUR("the collinear limit of |M|^2 at full colour", Tolerance.LIMIT),
  LONGITUDINAL_W("W_L W_L -> W_L W_L at high energy", Tolerance.LIMIT),
  MOD_LC("modLC is all for 4 and 5 gluons", Tolerance.EXACT),
  MANGANO_PARKE("the three-term correction for 6 gluons", Tolerance.EXACT),
  MOD_SERIES("mod ends at order 1 (6, 7 gluons), 2 (8)", Tolerance.EXACT);

  private static final class Tolerance {
    static final double ROUNDING = 1e-9;

    /** Near a limit the power corrections remain, and fewer digits survive. */
    static final double LIMIT = 1e-4;

    static final double EXACT = 0;
  }

  private final String description;
  private final double tolerance;

  Check(String description, double tolerance) {
    this.description = description;
    this.tolerance = tolerance;
  }

  /**
   * Reads a name in any letter case.
   *
   * @throws InvalidInputException with the list of names, if there is no such check
   */
  public static Check parse(String name) {
    for (Check check : values()) {
      if (check.toString().equalsIgnoreCase(name.strip().replace('_', '-'))) {
        return check;
      }
    }
    throw new InvalidInputException(
        "there is no check \""
            + name
            + "\"; the checks are "
            + Arrays.stream(values()).map(Check::toString).collect(Collectors.joining(", ")));
  }

  public String description() {
    return description;
  }

  /** The largest deviation that passes; zero for an identity between polynomials. */
  public double tolerance() {
    return tolerance;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
