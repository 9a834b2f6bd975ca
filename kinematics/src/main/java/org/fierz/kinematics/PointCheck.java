package org.fierz.kinematics;

import static org.fierz.kinematics.internal.text.Wording.brief;

import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.text.Wording;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** Checks that momenta are a physical point of a process. A good point allocates nothing. */
final class PointCheck {
  /** Relative to a leg's energy for its mass shell, and to the total energy for conservation. */
  private static final double TOLERANCE = 1e-6;

  /** Outside this range, in GeV, the high powers of the energy in a result can overflow. */
  private static final double LEAST_ENERGY = 1e-9;

  private static final double GREATEST_ENERGY = 1e15;
  private static final String[] COMPONENTS = {"E", "px", "py", "pz"};

  private final PartonProcess process;
  private final double[] masses;
  private final Poles poles;

  PointCheck(PartonProcess process, Parameters parameters) {
    this.process = process;
    masses = new double[process.legs()];
    for (int leg = 0; leg < masses.length; leg++) {
      masses[leg] = parameters.mass(process.particle(leg));
    }
    poles = new Poles(process, parameters);
  }

  /** Copies one point, as [leg][E, px, py, pz], into {@code flat}. */
  void flatten(double[][] momenta, double[] flat) {
    if (momenta.length != masses.length) {
      throw new InvalidInputException(
          "wrong number of legs: "
              + momenta.length
              + " momenta, but "
              + process
              + " needs "
              + masses.length);
    }
    for (int leg = 0; leg < masses.length; leg++) {
      if (momenta[leg].length != 4) {
        throw new InvalidInputException(
            Wording.leg(process, leg)
                + " has "
                + momenta[leg].length
                + " components; give E, px, py, pz");
      }
      System.arraycopy(momenta[leg], 0, flat, 4 * leg, 4);
    }
  }

  /** What {@link #prepare} found out about a point. */
  static final class Finding {
    double precision;
  }

  /** Checks a point and, if it can have values, writes the momenta that the methods are to take. */
  PointStatus prepare(double[] given, int from, double[] prepared, int to, Finding finding) {
    if (legFault(given, from) != null || sumFault(given, from) != null) {
      return PointStatus.INVALID;
    }
    if (poles.find(given, from) != null) {
      return PointStatus.POLE;
    }
    System.arraycopy(given, from, prepared, to, 4 * masses.length);
    finding.precision = poles.precision(given, from);
    return finding.precision > 1e-3 ? PointStatus.IMPRECISE : PointStatus.OK;
  }

  /** The message for a point with a status other than OK. */
  String explain(double[] given, int from, PointStatus status) {
    if (status == PointStatus.IMPRECISE) {
      return "the momenta fix fewer than three digits of the value; give them with more digits";
    }
    String fault = legFault(given, from);
    fault = fault != null ? fault : sumFault(given, from);
    fault = fault != null ? fault : poles.find(given, from);
    return fault != null ? fault : poles.ofManyLegs(given, from);
  }

  /** The error for a single point that has no values. */
  InvalidPointException refusal(double[] given, PointStatus status) {
    return new InvalidPointException(0, 1, explain(given, 0, status), status == PointStatus.POLE);
  }

  private @Nullable String legFault(double[] p, int start) {
    for (int leg = 0; leg < masses.length; leg++) {
      int at = start + 4 * leg;
      double energy2 = p[at] * p[at];
      double mass2 = Poles.dot(p, at, at);
      if (!(p[at] >= 0 && p[at] <= GREATEST_ENERGY)
          || !(Math.abs(mass2 - masses[leg] * masses[leg]) <= 2 * TOLERANCE * energy2)) {
        return describe(leg, p[at], mass2);
      }
    }
    return null;
  }

  private String describe(int leg, double energy, double mass2) {
    if (energy < 0) {
      return Wording.leg(process, leg)
          + " has the negative energy "
          + brief(energy)
          + "; give physical momenta, with positive energy for incoming legs too";
    }
    if (!Double.isFinite(mass2) || energy > GREATEST_ENERGY) {
      return Wording.leg(process, leg)
          + " has a component that is not a number or is above "
          + brief(GREATEST_ENERGY)
          + " GeV";
    }
    return Wording.leg(process, leg)
        + " is off its mass shell: its momentum has "
        + (mass2 < 0
            ? "p^2 = " + brief(mass2) + " GeV^2"
            : "mass " + brief(Math.sqrt(mass2)) + " GeV")
        + ", but its mass is "
        + brief(masses[leg])
        + " GeV; give E px py pz to at least 7 digits, in the order of the process,"
        + " or set the mass";
  }

  private @Nullable String sumFault(double[] p, int start) {
    double energy = p[start] + p[start + 4];
    if (energy < LEAST_ENERGY) {
      return "too little energy: " + brief(energy) + " GeV comes in";
    }
    for (int component = 0; component < 4; component++) {
      double in = p[start + component] + p[start + 4 + component];
      double out = 0;
      for (int leg = 2; leg < masses.length; leg++) {
        out += p[start + 4 * leg + component];
      }
      if (Math.abs(in - out) > TOLERANCE * energy) {
        return "momentum is not conserved: "
            + COMPONENTS[component]
            + " is "
            + brief(in)
            + " GeV coming in (legs 1 and 2) and "
            + brief(out)
            + " GeV going out; they must agree to 1e-6 of the energy";
      }
    }
    return null;
  }
}
