package org.fierz.kinematics.internal.point;

import static org.fierz.kinematics.internal.text.Wording.brief;

import org.fierz.kinematics.internal.text.Wording;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** Says why momenta are not a physical point of a process. A good point allocates nothing. */
final class PointFaults {
  /**
   * What rounding to six digits can do: relative to a leg's energy for its mass shell, and to the
   * total energy for conservation.
   */
  private static final double TOLERANCE = 1.2e-5;

  /** A very soft leg may miss its shell by this of the total energy, as fixed decimals make it. */
  private static final double ABSOLUTE_TOLERANCE = 1e-8;

  /** Outside this range, in GeV, the high powers of the energy in a result can overflow. */
  static final double LEAST_ENERGY = 1e-9;

  static final double GREATEST_ENERGY = 1e15;
  private static final String[] COMPONENTS = {"E", "px", "py", "pz"};

  private final PartonProcess process;
  private final Shells shells;

  PointFaults(PartonProcess process, Shells shells) {
    this.process = process;
    this.shells = shells;
  }

  boolean isPhysical(double[] p, int start) {
    return badLeg(p, start) < 0
        && sum(p, start, 0, shells.incoming) >= LEAST_ENERGY
        && badComponent(p, start) < 0;
  }

  /** The fault, or null if there is none. */
  @Nullable String describe(double[] p, int start) {
    int leg = badLeg(p, start);
    if (leg >= 0) {
      String convention = otherConvention(p, start);
      return convention != null ? convention : describeLeg(leg, p, start + 4 * leg);
    }
    double energy = sum(p, start, 0, shells.incoming);
    if (energy < LEAST_ENERGY) {
      return "too little energy: " + brief(energy) + " GeV comes in";
    }
    int component = badComponent(p, start);
    if (component < 0) {
      return null;
    }
    return "momentum is not conserved: "
        + COMPONENTS[component]
        + " is "
        + brief(sum(p, start + component, 0, shells.incoming))
        + " GeV coming in ("
        + (shells.incoming == 1 ? "leg 1" : "legs 1 and 2")
        + ") and "
        + brief(sum(p, start + component, shells.incoming, shells.legs))
        + " GeV going out; they must agree to 1e-5 of the energy";
  }

  private int badLeg(double[] p, int start) {
    double floor = ABSOLUTE_TOLERANCE * Math.abs(sum(p, start, 0, shells.incoming));
    for (int leg = 0; leg < shells.legs; leg++) {
      int at = start + 4 * leg;
      double onShell = Math.sqrt(shells.masses[leg] * shells.masses[leg] + threeSquare(p, at));
      double miss = Math.abs(p[at] - onShell);
      if (!(p[at] >= 0 && p[at] <= GREATEST_ENERGY)
          || !(miss <= TOLERANCE * p[at] || (miss <= floor && miss <= p[at] / 100))) {
        return leg;
      }
    }
    return -1;
  }

  private int badComponent(double[] p, int start) {
    double energy = sum(p, start, 0, shells.incoming);
    for (int component = 0; component < 4; component++) {
      double in = sum(p, start + component, 0, shells.incoming);
      double out = sum(p, start + component, shells.incoming, shells.legs);
      if (Math.abs(in - out) > TOLERANCE * energy) {
        return component;
      }
    }
    return -1;
  }

  /** Tries whether the point is physical in MeV, or with the energy last. */
  private @Nullable String otherConvention(double[] p, int start) {
    String mev = "the momenta seem to be in MeV; divide them by 1000 to give them in GeV";
    String last = "the energy seems to come last; give the components as E px py pz";
    if (isPhysical(converted(p, start, 1, 3), 0)) {
      return last;
    } else if (isPhysical(converted(p, start, 1e-3, 0), 0)) {
      return mev;
    }
    return isPhysical(converted(p, start, 1e-3, 3), 0) ? mev + ". Also, " + last : null;
  }

  private double[] converted(double[] p, int start, double unit, int placeOfEnergy) {
    double[] converted = new double[4 * shells.legs];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = unit * p[start + i / 4 * 4 + (i + placeOfEnergy) % 4];
    }
    return converted;
  }

  private String describeLeg(int leg, double[] p, int at) {
    double mass2 = p[at] * p[at] - threeSquare(p, at);
    if (p[at] < 0) {
      return Wording.leg(process, leg)
          + " has the negative energy "
          + brief(p[at])
          + "; give physical momenta, with positive energy for incoming legs too";
    }
    if (!Double.isFinite(mass2) || p[at] > GREATEST_ENERGY) {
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
        + brief(shells.masses[leg])
        + " GeV; give E px py pz to at least 6 digits, in the order of the process,"
        + " or set the mass";
  }

  private static double threeSquare(double[] p, int at) {
    return p[at + 1] * p[at + 1] + p[at + 2] * p[at + 2] + p[at + 3] * p[at + 3];
  }

  /** One component, whose place in leg 0 is given, summed over some legs. */
  private static double sum(double[] p, int place, int first, int end) {
    double sum = 0;
    for (int leg = first; leg < end; leg++) {
      sum += p[place + 4 * leg];
    }
    return sum;
  }
}
