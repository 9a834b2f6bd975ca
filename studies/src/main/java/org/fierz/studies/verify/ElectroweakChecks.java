package org.fierz.studies.verify;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** Results that hold only if the electroweak vertices fit each other. */
final class ElectroweakChecks {
  private static final Parameters DEFAULTS = Parameters.defaults();
  private static final double E2 = 4 * Math.PI / DEFAULTS.inverseAlpha();
  private static final double SIN2 = DEFAULTS.sin2ThetaW();

  /** A fixed width spoils the cancellations between the diagrams of external W and Z bosons. */
  private static final Parameters NO_WIDTHS =
      DEFAULTS.withWidth(Particle.W_PLUS, 0).withWidth(Particle.Z, 0).withWidth(Particle.HIGGS, 0);

  /** In GeV: high enough for small corrections in M^2/s, low enough to keep digits of E^4. */
  private static final double[] HIGH_ENERGIES = {4000, 6000, 9000};

  private ElectroweakChecks() {}

  static void photonWard(Trial trial) {
    for (String text :
        List.of(
            "e+ e- > mu+ mu- a",
            "u d~ > w+ a",
            "a a > w+ w-",
            "a z > w+ w- a",
            "a w+ > w+ h h",
            "e+ e- > w+ w- a",
            "g a > t t~ h",
            "u d > d u a QED=99")) {
      ward(trial, text, NO_WIDTHS);
    }
    for (String text : List.of("u d~ > e+ ve a", "a e- > b t~ ve", "e+ e- > u d~ mu- vm~ a")) {
      ward(trial, text, DEFAULTS.withComplexMasses(true));
    }
  }

  private static void ward(Trial trial, String text, Parameters parameters) {
    PartonProcess process = PartonProcess.parse(text);
    for (int repeat = 0; repeat < 2; repeat++) {
      TrialPoint point = trial.sampler.point(process).with(parameters);
      int[] helicities = trial.sampler.helicities(process);
      Complex[] amplitudes = trial.engine.amplitudes(point, helicities);
      for (int leg = 0; leg < process.legs(); leg++) {
        if (process.particle(leg) == Particle.PHOTON) {
          Complex[] ward = trial.engine.wardAmplitudes(point, helicities, leg);
          trial.note(process, Deviations.fromZero(ward, amplitudes));
        }
      }
    }
  }

  /**
   * Single diagrams of longitudinal W bosons grow as E^4. Their sum tends to the amplitude of the
   * Goldstone bosons, e^2 [(a^2 + a b + b^2) / (2 cw^2 sw^2 a b) + M_H^2 / (2 sw^2 M_W^2)], where a
   * and b are the two channels with a photon.
   */
  static void longitudinal(Trial trial) {
    double massRatio = DEFAULTS.mass(Particle.HIGGS) / DEFAULTS.mass(Particle.W_PLUS);
    double higgs = E2 * massRatio * massRatio / (2 * SIN2);
    double[] inverseSquares = new double[HIGH_ENERGIES.length];
    for (int i = 0; i < inverseSquares.length; i++) {
      inverseSquares[i] = Math.pow(HIGH_ENERGIES[i], -2);
    }
    double[] weights = Extrapolation.weights(inverseSquares);
    for (String text : List.of("w+ w- > w+ w-", "w+ w+ > w+ w+")) {
      PartonProcess process = PartonProcess.parse(text);
      for (int repeat = 0; repeat < 4; repeat++) {
        double cos = trial.sampler.between(-0.6, 0.6);
        double a = -(1 - cos) / 2;
        double b = process.particle(0) == process.particle(1) ? -(1 + cos) / 2 : 1;
        double gauge = E2 * (a * a + a * b + b * b) / (2 * (1 - SIN2) * SIN2 * a * b);
        double limit = 0;
        for (int i = 0; i < weights.length; i++) {
          TrialPoint point = elastic(process, HIGH_ENERGIES[i], cos);
          limit += weights[i] * trial.engine.amplitudes(point, new int[4])[0].norm();
        }
        // The two terms can cancel each other.
        double scale = Math.pow(Math.abs(gauge) + higgs, 2);
        trial.note(process, Math.abs(limit - Math.pow(gauge + higgs, 2)) / scale);
      }
    }
  }

  private static TrialPoint elastic(PartonProcess process, double energy, double cos) {
    double e = energy / 2;
    double p = Math.sqrt(e * e - Math.pow(DEFAULTS.mass(Particle.W_PLUS), 2));
    double x = p * Math.sqrt(1 - cos * cos);
    double[][] momenta = {{e, 0, 0, p}, {e, 0, 0, -p}, {e, x, 0, p * cos}, {e, -x, 0, -p * cos}};
    return TrialPoint.of(process, momenta).with(NO_WIDTHS);
  }

  /** Through the photon and the Z, far above the Z and a little below its peak. */
  static void threeJets(Trial trial) {
    for (TrialPoint far : trial.points(5, "e+ e- > u u~ g", "e+ e- > d d~ g")) {
      double scale = 90 / Math.sqrt(far.invariant(0, 1));
      for (TrialPoint point : List.of(far, far.transform(p -> p.times(scale)))) {
        trial.note(
            point.process(), Deviations.relative(trial.engine.squared(point), threeJets(point)));
      }
    }
  }

  private static double threeJets(TrialPoint point) {
    Particle quark = point.process().particle(2);
    double s = point.invariant(0, 1);
    double mass = DEFAULTS.mass(Particle.Z);
    Complex resonance =
        Complex.ofCartesian(s, 0)
            .divide(Complex.ofCartesian(s - mass * mass, mass * DEFAULTS.width(Particle.Z)))
            .divide(SIN2 * (1 - SIN2));
    double like = Math.pow(point.invariant(1, 3), 2) + Math.pow(point.invariant(0, 2), 2);
    double unlike = Math.pow(point.invariant(1, 2), 2) + Math.pow(point.invariant(0, 3), 2);
    double sum = 0;
    for (boolean leftLepton : new boolean[] {true, false}) {
      for (boolean leftQuark : new boolean[] {true, false}) {
        double toLepton = (leftLepton ? -0.5 : 0) + SIN2;
        double toQuark =
            (leftQuark ? Math.copySign(0.5, quark.charge()) : 0) - quark.charge() * SIN2;
        Complex exchange = resonance.multiply(toLepton * toQuark).subtract(quark.charge());
        sum += exchange.norm() * (leftLepton == leftQuark ? like : unlike);
      }
    }
    double g2 = 4 * Math.PI * DEFAULTS.alphaS();
    // 2 Nc CF is 8.
    return 8 * E2 * E2 * g2 * sum / (s * point.invariant(2, 4) * point.invariant(3, 4));
  }
}
