package org.fierz.kinematics.phasespace;

import static org.fierz.io.Digits.brief;

import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Random points by the RAMBO algorithm of Kleiss, Stirling and Ellis, in the centre-of-mass frame,
 * with leg 0 along +z, or at rest if it decays. Point k depends only on the seed and k. Immutable;
 * threads can share it.
 *
 * <p>Massless points are flat in phase space. With masses the three-momenta of a massless point are
 * scaled down until the energy fits, so those points are flat only with their {@link #weight}.
 */
public final class Rambo {
  private static final double LEAST_ENERGY = 1e-9;
  private static final double GREATEST_ENERGY = 1e15;

  private final double[] masses;
  private final int incoming;
  private final double energy;
  private final long seed;
  private final boolean massive;
  private final double[] beams;

  /**
   * Points for a process.
   *
   * @param energy the centre-of-mass energy in GeV; a process with a lone particle on one side
   *     ignores it, and runs at that particle's mass
   * @throws InvalidInputException if the energy is too little for the masses
   */
  public Rambo(PartonProcess process, Parameters parameters, double energy, long seed) {
    masses = new double[process.legs()];
    incoming = process.incoming();
    double finalMass = 0;
    for (int leg = 0; leg < masses.length; leg++) {
      masses[leg] = parameters.mass(process.particle(leg));
      finalMass += leg < incoming ? 0 : masses[leg];
    }
    this.energy = incoming == 1 ? masses[0] : isFusion() ? finalMass : energy;
    this.seed = seed;
    massive = finalMass > 0;
    requireEnergy(process, incoming == 1 ? 0 : masses[0] + masses[1], finalMass);
    beams =
        incoming == 1
            ? new double[] {masses[0], 0, 0, 0}
            : beams(this.energy, masses[0], masses[1]);
  }

  private boolean isFusion() {
    return masses.length == incoming + 1;
  }

  private void requireEnergy(PartonProcess process, double initialMass, double finalMass) {
    if (incoming == 1 && energy <= finalMass) {
      throw new InvalidInputException(
          "%s has no phase space: the parent's mass, %s GeV, must exceed the final masses, %s GeV"
              .formatted(process, brief(energy), brief(finalMass)));
    }
    if (isFusion() && finalMass <= initialMass) {
      throw new InvalidInputException(
          process
              + " has no phase space: the final mass, "
              + brief(finalMass)
              + " GeV, must exceed the initial masses, "
              + brief(initialMass)
              + " GeV");
    }
    double threshold = Math.max(initialMass, finalMass);
    if (!isFusion() && energy <= threshold) {
      throw new InvalidInputException(
          "too little energy: "
              + process
              + " needs more than "
              + brief(threshold)
              + " GeV, and has "
              + brief(energy)
              + "; raise the energy");
    }
    if (!(energy > LEAST_ENERGY && energy < GREATEST_ENERGY)) {
      throw new InvalidInputException(
          "the energy must be between 1e-9 and 1e15 GeV, not " + brief(energy));
    }
  }

  private static double[] beams(double energy, double first, double second) {
    double sum = (first + second) / energy;
    double difference = (first - second) / energy;
    double half = energy / 2;
    double pz = half * Math.sqrt((1 - sum) * (1 + sum) * (1 - difference) * (1 + difference));
    return new double[] {
      Math.sqrt(pz * pz + first * first), 0, 0, pz, Math.sqrt(pz * pz + second * second), 0, 0, -pz
    };
  }

  /** The centre-of-mass energy of the points, in GeV. */
  public double energy() {
    return energy;
  }

  /** Point k, as [leg][E, px, py, pz]. */
  public double[][] point(long k) {
    double[] flat = new double[4 * masses.length];
    fill(k, 1, flat);
    double[][] point = new double[masses.length][4];
    for (int leg = 0; leg < masses.length; leg++) {
      System.arraycopy(flat, 4 * leg, point[leg], 0, 4);
    }
    return point;
  }

  /**
   * Writes the points from {@code first} on, without allocating.
   *
   * @param momenta receives [point][leg][E, px, py, pz]; it may be longer than that needs
   */
  public void fill(long first, int points, double[] momenta) {
    int stride = 4 * masses.length;
    if (points < 0 || momenta.length < (long) stride * points) {
      throw new InvalidInputException(
          points + " points of " + stride + " components do not fit in " + momenta.length);
    }
    for (int point = 0; point < points; point++) {
      int start = point * stride;
      System.arraycopy(beams, 0, momenta, start, beams.length);
      int outgoing = start + beams.length;
      if (isFusion()) {
        momenta[start + 8] = energy;
        momenta[start + 9] = 0;
        momenta[start + 10] = 0;
        momenta[start + 11] = 0;
      } else {
        isotropic(SplitMix.stream(seed, first + point), momenta, outgoing, start + stride);
        toRestFrame(momenta, outgoing, start + stride);
        toMassShells(momenta, start);
      }
    }
  }

  /**
   * The weight of point k. Its mean is the volume of phase space, the integral of (2 pi)^4
   * delta^4(P - sum p) times the product of d^3p / ((2 pi)^3 2E), in powers of GeV.
   *
   * @throws InvalidInputException for 2 -&gt; 1, whose phase space is a delta function
   */
  public double weight(long k) {
    int n = masses.length - incoming;
    if (n == 1) {
      throw new InvalidInputException("a 2 -> 1 point has no finite weight");
    }
    double volume = 1 / (8 * Math.PI);
    for (int i = 3; i <= n; i++) {
      volume *= energy * energy / (16 * Math.PI * Math.PI * (i - 1) * (i - 2));
    }
    double[][] point = point(k);
    double momentumSum = 0;
    double velocityProduct = 1;
    double slope = 0;
    for (int leg = incoming; leg < masses.length; leg++) {
      double[] p = point[leg];
      double momentum = Math.sqrt(p[1] * p[1] + p[2] * p[2] + p[3] * p[3]);
      momentumSum += momentum;
      velocityProduct *= momentum / p[0];
      slope += momentum * momentum / p[0];
    }
    return volume * Math.pow(momentumSum / energy, 2 * n - 3) * velocityProduct * energy / slope;
  }

  /** Independent massless momenta, isotropic, with energies distributed as E exp(-E). */
  private static void isotropic(long stream, double[] p, int from, int to) {
    long draw = 0;
    for (int at = from; at < to; at += 4) {
      // Marsaglia's map from the disc to the sphere needs no sine or cosine.
      double u;
      double v;
      double radius2;
      do {
        u = 2 * SplitMix.uniform(stream, draw++) - 1;
        v = 2 * SplitMix.uniform(stream, draw++) - 1;
        radius2 = u * u + v * v;
      } while (radius2 >= 1);
      double e = -Math.log(SplitMix.uniform(stream, draw) * SplitMix.uniform(stream, draw + 1));
      draw += 2;
      double transverse = 2 * e * Math.sqrt(1 - radius2);
      p[at] = e;
      p[at + 1] = transverse * u;
      p[at + 2] = transverse * v;
      p[at + 3] = e * (1 - 2 * radius2);
    }
    if (to - from == 8) {
      // A pair is put back to back at once: boosting a nearly collinear one would lose digits.
      for (int component = 0; component < 4; component++) {
        p[from + 4 + component] = component == 0 ? p[from] : -p[from + component];
      }
    }
  }

  /** Boosts the momenta to their rest frame and scales them to the energy. */
  private void toRestFrame(double[] p, int from, int to) {
    double e = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = from; at < to; at += 4) {
      e += p[at];
      x += p[at + 1];
      y += p[at + 2];
      z += p[at + 3];
    }
    double mass = Math.sqrt(e * e - x * x - y * y - z * z);
    double scale = energy * (1 / mass);
    for (int at = from; at < to; at += 4) {
      FourMomenta.boost(p, at, e, -x, -y, -z, mass);
      p[at + 1] *= scale;
      p[at + 2] *= scale;
      p[at + 3] *= scale;
    }
  }

  private void toMassShells(double[] p, int start) {
    if (massive) {
      FourMomenta.rescale(p, start, masses, incoming, masses.length, energy);
    } else {
      for (int leg = incoming; leg < masses.length; leg++) {
        FourMomenta.putOnShell(p, start + 4 * leg, 0);
      }
    }
  }
}
