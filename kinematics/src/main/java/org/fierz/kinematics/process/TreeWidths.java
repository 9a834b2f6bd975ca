package org.fierz.kinematics.process;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Total widths at tree level, in GeV, with a unitary CKM matrix. A W or a Z among the products is
 * on shell where that gives more, as it does well above the threshold, and otherwise has its
 * Breit-Wigner shape. Under the threshold of a pair one of them is on shell, as in MadGraph.
 */
record TreeWidths(Parameters parameters) {
  private static final int STEPS = 200;

  /** Zero for a particle that is taken as stable. */
  double of(Particle particle) {
    double mass = parameters.mass(particle);
    if (mass == 0) {
      return 0;
    }
    return switch (particle) {
      case TOP, ANTI_TOP -> top(mass);
      case TAU, ANTI_TAU ->
          (2 + parameters.nc())
              * fermi()
              * fermi()
              * Math.pow(mass, 5)
              / (192 * Math.pow(Math.PI, 3));
      case W_PLUS, W_MINUS -> w(mass);
      case Z -> z(mass);
      case HIGGS -> higgs(mass);
      default -> 0;
    };
  }

  private double fermi() {
    return parameters.fermiConstant();
  }

  /** Twice a product's momentum over the parent's mass, from the ratios of squared masses. */
  private static double velocity(double x, double y) {
    return Math.sqrt(x) + Math.sqrt(y) < 1
        ? Math.sqrt(Math.max(0, (1 - x - y) * (1 - x - y) - 4 * x * y))
        : 0;
  }

  private double ratio(Particle particle, double mass) {
    return Math.pow(parameters.mass(particle) / mass, 2);
  }

  private double top(double mass) {
    double b = ratio(Particle.BOTTOM, mass);
    DoubleUnaryOperator shape = w -> velocity(b, w) * ((1 - b) * (1 - b) + w * (1 + b) - 2 * w * w);
    double factor =
        Math.max(
            shape.applyAsDouble(ratio(Particle.W_PLUS, mass)),
            offShell(Particle.W_PLUS, mass, shape));
    return fermi() * Math.pow(mass, 3) / (8 * Math.sqrt(2) * Math.PI) * factor;
  }

  private double w(double mass) {
    double sum = 0;
    for (Particle fermion : fermions()) {
      double x = ratio(fermion, mass);
      double y = ratio(fermion.weakPartner(), mass);
      sum +=
          fermion.colours(parameters.nc())
              * velocity(x, y)
              * (1 - (x + y) / 2 - (x - y) * (x - y) / 2);
    }
    // Each doublet has been counted twice.
    return fermi() * Math.pow(mass, 3) / (12 * Math.sqrt(2) * Math.PI) * sum;
  }

  private double z(double mass) {
    double sum = 0;
    for (Particle fermion : fermions()) {
      double x = ratio(fermion, mass);
      double axial = Math.copySign(0.5, fermion.charge() - fermion.weakPartner().charge());
      double vector = axial - 2 * fermion.charge() * parameters.sin2ThetaW();
      sum +=
          fermion.colours(parameters.nc())
              * velocity(x, x)
              * (vector * vector * (1 + 2 * x) + axial * axial * (1 - 4 * x));
    }
    return fermi() * Math.pow(mass, 3) / (6 * Math.sqrt(2) * Math.PI) * sum;
  }

  private double higgs(double mass) {
    double sum = 0;
    for (Particle fermion : fermions()) {
      double x = ratio(fermion, mass);
      sum +=
          4
              * fermion.colours(parameters.nc())
              * Math.pow(parameters.yukawa(fermion) / mass, 2)
              * Math.pow(velocity(x, x), 3);
    }
    sum += 2 * bosonPair(Particle.W_PLUS, mass) + bosonPair(Particle.Z, mass);
    return fermi() * Math.pow(mass, 3) / (16 * Math.sqrt(2) * Math.PI) * (sum + gluons(mass));
  }

  /** The effective vertex's part of that sum. */
  private double gluons(double mass) {
    if (!parameters.model().hasHiggsGluonCoupling()) {
      return 0;
    }
    double x = 1 / ratio(Particle.TOP, mass);
    double form = 1 + 7 * x / 120 + x * x / 168 + 13 * x * x * x / 16800;
    double colours = parameters.nc() * parameters.nc() - 1;
    return colours / 18 * Math.pow(parameters.alphaS() * form / Math.PI, 2);
  }

  private double bosonPair(Particle boson, double mass) {
    double pole = ratio(boson, mass);
    if (pole < 1 && pole > 0.25) {
      return 2 * offShell(boson, mass, x -> pairShape(pole, x));
    }
    return Math.max(
        pairShape(pole, pole),
        offShell(boson, mass, x -> offShell(boson, mass, y -> pairShape(x, y))));
  }

  private static double pairShape(double x, double y) {
    double velocity = velocity(x, y);
    return velocity * (velocity * velocity + 12 * x * y);
  }

  /** The mean over a boson's Breit-Wigner shape of a function of its squared mass over mass^2. */
  private double offShell(Particle boson, double mass, DoubleUnaryOperator function) {
    double pole = ratio(boson, mass);
    double spread = parameters.mass(boson) * of(boson) / (mass * mass);
    double low = Math.atan(-pole / spread);
    double range = Math.atan((1 - pole) / spread) - low;
    double sum = 0;
    for (int step = 0; step < STEPS; step++) {
      // The steps crowd at both ends, where the tails are squeezed into small angles.
      double phase = Math.PI * (step + 0.5) / STEPS;
      double angle = low + range * (1 - Math.cos(phase)) / 2;
      sum += Math.sin(phase) * function.applyAsDouble(pole + spread * Math.tan(angle));
    }
    return sum * range / (2 * STEPS);
  }

  private static List<Particle> fermions() {
    return Stream.of(Particle.values())
        .filter(each -> each.isFermion() && each.pdgCode() > 0)
        .toList();
  }
}
