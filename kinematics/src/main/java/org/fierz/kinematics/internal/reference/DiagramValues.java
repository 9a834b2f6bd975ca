package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.fierz.kinematics.internal.reference.Diagram.Vertex;
import org.fierz.kinematics.internal.reference.FeynmanRules.Coupling;
import org.fierz.kinematics.internal.reference.OpenLine.Wave;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;

/**
 * Applies the Feynman rules to diagrams, for one assignment of wavefunctions to their legs. A part
 * that several diagrams share is evaluated once, but diagrams are never added into currents.
 */
final class DiagramValues {
  /** A denominator this small, over the square of its energy scale, is rounding error alone. */
  private static final double POLE = 4 * Math.ulp(1.0);

  private final Parameters parameters;
  private final List<OpenLine> legs;
  private final Map<Diagram, OpenLine> propagated = new HashMap<>();

  DiagramValues(Parameters parameters, List<OpenLine> legs) {
    this.parameters = parameters;
    this.legs = legs;
  }

  /** The diagram's wavefunctions without the propagator of its open line. */
  List<Wave> amputated(Diagram diagram) {
    OpenLine a = withPropagator(diagram.parts.get(0));
    OpenLine b = withPropagator(diagram.parts.get(1));
    return switch (diagram.vertex) {
      case QUARK_EMISSION -> {
        Coupling coupling = coupling(diagram.particle, diagram.parts.get(1).particle);
        yield join(a, b, (row, vector) -> FeynmanRules.quarkEmission(row, vector, coupling));
      }
      case ANTIQUARK_EMISSION -> {
        Coupling coupling =
            coupling(diagram.particle.antiparticle(), diagram.parts.get(0).particle);
        yield join(
            a, b, (vector, column) -> FeynmanRules.antiquarkEmission(vector, column, coupling));
      }
      case PAIR_TO_GLUON -> join(b, a, FeynmanRules::quarkPair);
      case PAIR_TO_U1_GLUON -> join(a, b, FeynmanRules::quarkPair);
      case THREE_GLUONS ->
          join(a, b, (x, y) -> FeynmanRules.threeGluons(x, a.momentum(), y, b.momentum()));
      case FOUR_GLUONS -> fourGluons(a, b, withPropagator(diagram.parts.get(2)));
      case EXTERNAL -> throw new IllegalArgumentException("an external leg has no vertex");
    };
  }

  private OpenLine withPropagator(Diagram diagram) {
    if (diagram.vertex == Vertex.EXTERNAL) {
      return legs.get(diagram.leg);
    }
    OpenLine line = propagated.get(diagram);
    if (line == null) {
      line = propagate(diagram);
      propagated.put(diagram, line);
    }
    return line;
  }

  private OpenLine propagate(Diagram diagram) {
    Complex4 p = Complex4.real(0, 0, 0, 0);
    double scale = 0;
    for (Diagram part : diagram.parts) {
      OpenLine line = withPropagator(part);
      p = p.plus(line.momentum());
      scale += line.energyScale();
    }
    double mass = parameters.mass(diagram.particle);
    double denominator = p.dot(p).real() - mass * mass;
    if (Math.abs(denominator) <= POLE * scale * scale) {
      denominator = Double.NaN;
    }
    List<Wave> waves = new ArrayList<>();
    for (Wave wave : amputated(diagram)) {
      Complex4 value;
      if (diagram.particle.isQuark()) {
        value = FeynmanRules.quarkPropagator(wave.value(), p, mass, denominator);
      } else if (diagram.particle.isAntiquark()) {
        value = FeynmanRules.antiquarkPropagator(wave.value(), p, mass, denominator);
      } else {
        value = FeynmanRules.gluonPropagator(wave.value(), denominator);
      }
      if (!value.isZero()) {
        waves.add(new Wave(wave.helicity(), value));
      }
    }
    return new OpenLine(p, scale, waves);
  }

  private static List<Wave> join(OpenLine a, OpenLine b, BinaryOperator<Complex4> rule) {
    List<Wave> waves = new ArrayList<>(a.waves().size() * b.waves().size());
    for (Wave x : a.waves()) {
      for (Wave y : b.waves()) {
        waves.add(new Wave(x.helicity() + y.helicity(), rule.apply(x.value(), y.value())));
      }
    }
    return waves;
  }

  private static List<Wave> fourGluons(OpenLine a, OpenLine b, OpenLine c) {
    List<Wave> waves = new ArrayList<>();
    for (Wave x : a.waves()) {
      for (Wave y : b.waves()) {
        for (Wave z : c.waves()) {
          Complex4 value = FeynmanRules.fourGluons(x.value(), y.value(), z.value());
          waves.add(new Wave(x.helicity() + y.helicity() + z.helicity(), value));
        }
      }
    }
    return waves;
  }

  private Coupling coupling(Particle quark, Particle vector) {
    double e = parameters.electricCharge();
    double sin2 = parameters.sin2ThetaW();
    return switch (vector) {
      case GLUON -> Coupling.STRONG;
      case PHOTON -> new Coupling(e * quark.charge(), e * quark.charge());
      case Z -> {
        double strength = e / Math.sqrt(sin2 * (1 - sin2));
        double isospin = quark.isUpType() ? 0.5 : -0.5;
        double right = -quark.charge() * sin2;
        yield new Coupling(strength * (isospin + right), strength * right);
      }
      case W_PLUS, W_MINUS -> new Coupling(e / Math.sqrt(2 * sin2), 0);
      default -> throw new IllegalArgumentException(vector + " is not a vector boson");
    };
  }
}
