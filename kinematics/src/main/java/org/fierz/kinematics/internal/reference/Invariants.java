package org.fierz.kinematics.internal.reference;

/**
 * The momenta and squares of sets of legs at one point, each formed in the way that cancels least.
 * A set, given as a bit for each leg, takes out the momentum that the other legs bring in.
 */
final class Invariants {
  /** A sum, and the size of the terms that set its rounding error. */
  private record Sum(double value, double terms) {
    Sum plus(double term) {
      return new Sum(value + term, terms + Math.abs(term));
    }

    Sum orBetter(Sum other) {
      return other.terms < terms ? other : this;
    }
  }

  private final int all;
  private final double[] masses;

  /** As [leg][k+, k-, kx, ky], outgoing. */
  private final double[][] legs;

  private final Complex4[] momenta;
  private final double[][] products;

  Invariants(double[][] legs, double[] masses) {
    this.legs = legs;
    this.masses = masses;
    all = (1 << legs.length) - 1;
    momenta = new Complex4[all + 1];
    products = new double[legs.length][legs.length];
    for (int leg = 0; leg < legs.length; leg++) {
      for (int other = 0; other < leg; other++) {
        products[leg][other] = product(leg, other);
      }
    }
  }

  /** Returns 2 p.q = (|q+ pT - p+ qT|^2 + (m q+)^2 + (m' p+)^2) / (p+ q+), a sum of squares. */
  private double product(int leg, int other) {
    double[] p = legs[leg];
    double[] q = legs[other];
    if (p[0] * q[0] == 0) {
      return p[0] * q[1] + p[1] * q[0];
    }
    return (square(q[0] * p[2] - p[0] * q[2])
            + square(q[0] * p[3] - p[0] * q[3])
            + square(masses[leg] * q[0])
            + square(masses[other] * p[0]))
        / (p[0] * q[0]);
  }

  Complex4 momentum(int set) {
    if (momenta[set] == null) {
      momenta[set] =
          Complex4.real(
              component(set, 0).value,
              component(set, 1).value,
              component(set, 2).value,
              component(set, 3).value);
    }
    return momenta[set];
  }

  private Sum component(int set, int index) {
    Sum own = new Sum(0, 0);
    Sum others = own;
    for (int leg = 0; leg < legs.length; leg++) {
      if ((set >> leg & 1) == 1) {
        own = own.plus(legs[leg][index]);
      } else {
        others = others.plus(-legs[leg][index]);
      }
    }
    return Integer.bitCount(set) == 1 ? own : own.orBetter(others);
  }

  /** Returns p^2 - M^2. */
  double offShell(int set, double massSquared) {
    return fromPairs(set, massSquared)
        .orBetter(fromPairs(all ^ set, massSquared))
        .orBetter(fromComponents(set, massSquared))
        .value;
  }

  private Sum fromPairs(int set, double massSquared) {
    double massTerms = -massSquared;
    Sum sum = new Sum(0, 0);
    for (int leg = 0; leg < legs.length; leg++) {
      if ((set >> leg & 1) == 1) {
        massTerms += square(masses[leg]);
        for (int other = 0; other < leg; other++) {
          sum = (set >> other & 1) == 1 ? sum.plus(products[leg][other]) : sum;
        }
      }
    }
    return sum.plus(massTerms);
  }

  private Sum fromComponents(int set, double massSquared) {
    Sum plus = component(set, 0);
    Sum minus = component(set, 1);
    Sum x = component(set, 2);
    Sum y = component(set, 3);
    double terms =
        plus.terms * Math.abs(minus.value)
            + minus.terms * Math.abs(plus.value)
            + 2 * (x.terms * Math.abs(x.value) + y.terms * Math.abs(y.value));
    return new Sum(plus.value * minus.value - square(x.value) - square(y.value), terms)
        .plus(-massSquared);
  }

  private static double square(double x) {
    return x * x;
  }
}
