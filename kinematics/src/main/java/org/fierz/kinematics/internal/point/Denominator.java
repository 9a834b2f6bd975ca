package org.fierz.kinematics.internal.point;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.model.Couplings;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The denominator p^2 - M^2 + i M Gamma of a propagator, and how well a point fixes it.
 *
 * @param legs those on one side of it, a bit each
 * @param massWidth M Gamma
 */
record Denominator(Shells shells, int legs, Particle particle, double mass, double massWidth) {
  /** Those of all diagrams. Each is named by its decay products, or else by its smaller side. */
  static List<Denominator> all(PartonProcess process, Couplings couplings, Shells shells) {
    List<Denominator> found = new ArrayList<>();
    int all = (1 << shells.legs) - 1;
    for (int legs = 1; legs < all; legs += 2) {
      for (Particle particle : process.propagators(legs)) {
        Denominator one = of(shells, legs, particle, couplings);
        Denominator other = of(shells, all ^ legs, particle.antiparticle(), couplings);
        boolean smaller = 2 * Integer.bitCount(legs) <= shells.legs;
        found.add(!other.isDecay() && (smaller || one.isDecay()) ? one : other);
      }
    }
    return found;
  }

  private static Denominator of(Shells shells, int legs, Particle particle, Couplings couplings) {
    double massWidth = -couplings.pole(Field.of(particle)).imag();
    return new Denominator(
        shells, legs, particle, couplings.parameters().mass(particle), massWidth);
  }

  /**
   * Whether the particle can decay to these legs, or the one incoming among them to it and them. No
   * other denominator vanishes inside the phase space.
   */
  boolean isDecay() {
    int incoming = Integer.bitCount(legs & ((1 << shells.incoming) - 1));
    double released = incoming == 0 ? mass : -mass;
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      released -= shells.sign(leg) * shells.masses[leg];
    }
    return incoming < shells.incoming && released > 0;
  }

  boolean hasWidth() {
    return massWidth > 0;
  }

  /** Whether it and its legs are all massless, so that it vanishes if they are collinear. */
  boolean isCollinear() {
    boolean massless = mass == 0;
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      massless &= shells.masses[Integer.numberOfTrailingZeros(rest)] == 0;
    }
    return massless;
  }

  /** The real part, with a rounding error in proportion to the point's scale. */
  double roughValue(double[] p, int start, Residuals point) {
    double x = sum(p, start + 1, 4, legs);
    double y = sum(p, start + 2, 4, legs);
    return sum(point.plus, 0, 1, legs) * sum(point.minus, 0, 1, legs) - x * x - y * y - mass * mass;
  }

  /**
   * The relative error, from the side that fixes it better.
   *
   * @param enough an error below this need not be the least
   */
  double error(double[] p, int start, Residuals point, double enough) {
    double error = errorFrom(legs, p, start, point);
    return error <= enough
        ? error
        : Math.min(error, errorFrom(((1 << shells.legs) - 1) ^ legs, p, start, point));
  }

  private double errorFrom(int side, double[] p, int start, Residuals point) {
    double energy = sum(p, start, 4, side);
    double spread = 0;
    for (int axis = 1; axis < 4; axis++) {
      double total = sum(p, start + axis, 4, side);
      for (int rest = side; rest != 0; rest &= rest - 1) {
        int leg = Integer.numberOfTrailingZeros(rest);
        double component = p[start + 4 * leg + axis];
        // A rotation in double arithmetic leaves noise in a component that should be zero.
        double error =
            point.noise[leg] * Math.abs(component)
                + (component == 0 ? 0 : Residuals.ROUNDING * point.energy[leg]);
        // A beam's zeros are exact.
        error = leg < shells.incoming && component == 0 ? error : Math.max(error, point.leastError);
        double shift = 2 * error * (energy * component / point.energy[leg] - total);
        spread += shift * shift;
      }
    }
    double value = -mass * mass;
    double terms = mass * mass;
    for (int rest = side; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      value += shells.masses[leg] * shells.masses[leg];
      for (int later = rest & (rest - 1); later != 0; later &= later - 1) {
        int other = Integer.numberOfTrailingZeros(later);
        double product = product(leg, other, p, start, point);
        value += shells.sign(leg) * shells.sign(other) * product;
        terms += product;
      }
    }
    double size = Math.abs(value) + massWidth;
    return size > 0
        ? (Math.sqrt(spread) + Residuals.ROUNDING * terms) / size
        : Double.POSITIVE_INFINITY;
  }

  /** Returns 2 p.q as E E' (|v - v'|^2 + m^2/E^2 + m'^2/E'^2), in which nothing else cancels. */
  private double product(int leg, int other, double[] p, int start, Residuals point) {
    double first = 1 / point.energy[leg];
    double second = 1 / point.energy[other];
    double sum = square(shells.masses[leg] * first) + square(shells.masses[other] * second);
    for (int axis = 1; axis < 4; axis++) {
      sum += square(p[start + 4 * leg + axis] * first - p[start + 4 * other + axis] * second);
    }
    return point.energy[leg] * point.energy[other] * sum;
  }

  private static double square(double x) {
    return x * x;
  }

  /** One component of the momentum that a side takes out. */
  private double sum(double[] components, int first, int stride, int side) {
    double sum = 0;
    for (int rest = side; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      sum += shells.sign(leg) * components[first + stride * leg];
    }
    return sum;
  }
}
