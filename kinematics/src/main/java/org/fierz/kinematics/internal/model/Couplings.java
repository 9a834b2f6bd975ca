package org.fierz.kinematics.internal.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The numbers of the vertices and propagators for one process, at g_s = 1. They depend on the
 * process through the widths that its legs switch off. Immutable.
 */
public final class Couplings {
  private static final double SQRT_2 = Math.sqrt(2);

  /**
   * The colour-ordered coupling of VVT over that of VVV: with it, exchanging the tensor gives the
   * quartic term of Yang and Mills, and the tensor stands for -f A A / 2. It is a power of two, so
   * that the quartic term cancels the cubic ones beyond a double's digits.
   */
  private static final Complex TENSOR_FACTOR = Complex.ofCartesian(0, -2);

  private final Parameters parameters;

  /**
   * The particles on legs, with their antiparticles, but for the kinds that can be on shell inside.
   */
  private final Set<Particle> stable;

  private Couplings(Parameters parameters, Set<Particle> stable) {
    this.parameters = parameters;
    this.stable = stable;
  }

  public static Couplings of(PartonProcess process, Parameters parameters) {
    Set<Particle> stable = new HashSet<>();
    for (Particle particle : process.particles()) {
      stable.add(particle);
      stable.add(particle.antiparticle());
    }
    for (Decay decay : process.decays()) {
      stable.remove(decay.parent());
      stable.remove(decay.parent().antiparticle());
    }
    stable.removeIf(
        particle -> mayLoseWidth(particle, parameters) && resonates(particle, process, parameters));
    return new Couplings(parameters, stable);
  }

  private static boolean mayLoseWidth(Particle particle, Parameters parameters) {
    boolean top = particle == Particle.TOP || particle == Particle.ANTI_TOP;
    return (top || parameters.complexMasses())
        && !parameters.isWidthForced(particle)
        && parameters.mass(particle) > 0;
  }

  /**
   * Whether a particle or its antiparticle can decay on shell into some final legs, at some energy.
   */
  private static boolean resonates(
      Particle particle, PartonProcess process, Parameters parameters) {
    int incoming = (1 << process.incoming()) - 1;
    int finals = (1 << process.legs()) - 1 - incoming;
    double mass = parameters.mass(particle);
    double[] rest = new double[1 << process.legs()];
    for (int set = 1; set < rest.length; set++) {
      rest[set] =
          rest[set & (set - 1)]
              + parameters.mass(process.particle(Integer.numberOfTrailingZeros(set)));
    }
    for (int set = finals; set != 0; set = (set - 1) & finals) {
      boolean reached =
          process.incoming() == 1
              ? mass + rest[finals ^ set] < rest[incoming]
              : set != finals || mass > rest[incoming];
      if (reached && mass > rest[set]) {
        List<Particle> inside = process.propagators(set);
        if (inside.contains(particle) || inside.contains(particle.antiparticle())) {
          return true;
        }
      }
    }
    return false;
  }

  public Parameters parameters() {
    return parameters;
  }

  /** The width in this process's propagators, or NaN if it is unknown. */
  public double width(Particle particle) {
    boolean dropped = mayLoseWidth(particle, parameters) && stable.contains(particle);
    return dropped || parameters.mass(particle) == 0 ? 0 : parameters.width(particle);
  }

  /** M^2 - i M Gamma, which the propagator of a field with a particle takes from p^2. */
  public Complex pole(Field field) {
    return pole(Vertices.particle(field));
  }

  /** The mass in the numerator of a propagator: M, or in the complex-mass scheme mu. */
  public Complex mass(Field field) {
    return mass(Vertices.particle(field));
  }

  private Complex pole(Particle particle) {
    double mass = parameters.mass(particle);
    double width = width(particle);
    if (Double.isNaN(width)) {
      throw new InvalidInputException(
          "the width of "
              + particle
              + " is needed, but is given as Auto; Fierz does not compute it there, so give a"
              + " number");
    }
    return Complex.ofCartesian(mass * mass, 0 - mass * width);
  }

  private Complex mass(Particle particle) {
    return parameters.complexMasses() && width(particle) != 0
        ? pole(particle).sqrt()
        : real(parameters.mass(particle));
  }

  /** The coupling of a vertex; between fermions, that of P_L. */
  public Complex left(Vertex vertex) {
    return switch (vertex.lorentz()) {
      case FFV -> gauge(vertex, true);
      case FFS -> yukawa(Vertices.particle(vertex.first())).divide(vev()).negate();
      case VVV -> yangMills(vertex);
      case VVT -> yangMills(vertex).multiply(TENSOR_FACTOR);
      case VVS -> higgs(vertex, 2, -2);
      case SSS -> vertex.third().equals(Field.PAIR_SCALAR) ? Complex.ONE : higgs(vertex, -3, 0.5);
      // L = -(c/4) h (F - 2 X)^2, which is right to first order in c.
      case GGS -> higgsGluon().divide(2);
      case GTS -> higgsGluon().multiplyImaginary(1);
      case TTS -> higgsGluon().multiply(-2);
    };
  }

  /** The coupling of P_R between fermions; for other vertices it is {@link #left}. */
  public Complex right(Vertex vertex) {
    return vertex.lorentz() == Lorentz.FFV ? gauge(vertex, false) : left(vertex);
  }

  private Complex gauge(Vertex vertex, boolean left) {
    Particle fermion = Vertices.particle(vertex.first());
    return switch (Vertices.particle(vertex.third())) {
      case GLUON -> Complex.ONE;
      case PHOTON -> real(parameters.electricCharge() * fermion.charge());
      case Z -> {
        double isospin =
            left ? Math.copySign(0.5, fermion.charge() - fermion.weakPartner().charge()) : 0;
        yield sin2().multiply(-fermion.charge()).add(isospin).multiply(weak()).divide(cos());
      }
      default -> {
        Particle antifermion = Vertices.particle(vertex.second());
        Complex mixing = Ckm.element(parameters.wolfenstein(), fermion, antifermion);
        yield left ? weak().multiply(mixing).divide(SQRT_2) : Complex.ZERO;
      }
    };
  }

  /** The gauge coupling, times the share of the neutral boson in W3 = cw Z + sw A. */
  private Complex yangMills(Vertex vertex) {
    if (vertex.order() == Order.QCD) {
      return Complex.ONE;
    }
    for (int place = 0; place < 3; place++) {
      if (vertex.field(place).particle() == Particle.PHOTON) {
        return real(parameters.electricCharge());
      } else if (vertex.field(place).particle() == Particle.Z) {
        return weak().multiply(cos());
      }
    }
    return weak();
  }

  /**
   * The coupling of a pair of mass M to h, in units of M^2/v, or to the scalar that stands for h h,
   * in units of M^2/v^2. That scalar's exchange is -i times this, and hhhh has it six times.
   */
  private Complex higgs(Vertex vertex, double single, double pair) {
    Complex mass = mass(vertex.first());
    Complex unit = mass.multiply(mass).divide(vev());
    return vertex.third().particle() == Particle.HIGGS
        ? unit.multiply(single)
        : unit.multiply(pair).divide(vev());
  }

  private Complex yukawa(Particle fermion) {
    return parameters.complexMasses() ? mass(fermion) : real(parameters.yukawa(fermion));
  }

  /** The c of L = -(c/4) h G G, with the first corrections for the top's finite mass. */
  private Complex higgsGluon() {
    if (parameters.mass(Particle.TOP) == 0) {
      throw new InvalidInputException("the Higgs-gluon coupling needs a massive top");
    }
    double ratio = parameters.mass(Particle.HIGGS) / parameters.mass(Particle.TOP);
    double x = ratio * ratio;
    double series = 1 + x * (7.0 / 120 + x * (1.0 / 168 + x * 13 / 16800));
    return real(-series / (12 * Math.PI * Math.PI)).divide(vev());
  }

  private Complex cos() {
    return mass(Particle.W_PLUS).divide(mass(Particle.Z));
  }

  private Complex sin2() {
    return cos().multiply(cos()).subtractFrom(1);
  }

  /** g = e/sw. */
  private Complex weak() {
    return real(parameters.electricCharge()).divide(sin2().sqrt());
  }

  private Complex vev() {
    return mass(Particle.W_PLUS).multiply(2).divide(weak());
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }
}
