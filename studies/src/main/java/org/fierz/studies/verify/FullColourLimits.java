package org.fierz.studies.verify;

import static org.fierz.studies.verify.LimitChecks.COLLINEAR;
import static org.fierz.studies.verify.LimitChecks.EMITTER;
import static org.fierz.studies.verify.LimitChecks.SOFT;
import static org.fierz.studies.verify.LimitChecks.SPECTATOR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The squared matrix element at full colour as added gluons, the last legs, go soft or collinear,
 * against the correlated matrix elements without them.
 */
final class FullColourLimits {
  private static final double G2 = 4 * Math.PI * Parameters.defaults().alphaS();

  /** Legs 3 and 4 are massless partons, which emit the gluon and take the recoil. */
  private static final String[] PROCESSES = {
    Trial.GLUONS, "u u > u u", "u u~ > g g", "u t > g u t", "e+ e- > g u u~"
  };

  private static final int MAX_BORN_LEGS = 5;

  private FullColourLimits() {}

  /** The limit is -g^2 times the sum over i and j of T_i.T_j p_i.p_j / (p_i.k p_j.k). */
  static void soft(Trial trial) {
    for (TrialPoint born : bornPoints(trial)) {
      List<Correlator> pairs = Correlator.allPairs(born.process());
      double[] correlated = trial.engine.correlated(born, pairs);
      double ratio = trial.sampler.between(0.5, 2);
      Momentum direction = LimitChecks.isolatedDirection(trial, born, ratio);
      noteLimit(
          trial,
          born,
          x -> born.emit(EMITTER, SPECTATOR, x, ratio * x, direction),
          near -> {
            // The charges add up to zero, so each pair takes a share of the terms with i = j.
            double sum = 0;
            for (int pair = 0; pair < pairs.size(); pair++) {
              List<Integer> legs = pairs.get(pair).colourLegs();
              sum += correlated[pair] * dipole(near, legs, born.legs());
            }
            return G2 * sum;
          },
          SOFT,
          2 * SOFT);
    }
  }

  /** The square of the difference of two legs' eikonal currents. */
  private static double dipole(TrialPoint near, List<Integer> legs, int soft) {
    Momentum k = near.momenta().get(soft);
    Momentum p = near.momenta().get(legs.get(0));
    Momentum q = near.momenta().get(legs.get(1));
    Momentum current = p.times(1 / p.dot(k)).plus(-1 / q.dot(k), q);
    return current.dot(current);
  }

  /**
   * For massless partons, the limit is g^4 times the symmetrised product of the two single limits,
   * less CA times the sum over i and j of T_i.T_j S_ij (Catani and Grazzini).
   */
  static void doubleSoft(Trial trial) {
    int mostLegs = Math.max(Math.min(trial.maxLegs - 2, MAX_BORN_LEGS), 4);
    for (TrialPoint born : trial.points(mostLegs, Trial.GLUONS, "u u > u u", "u u~ > g g")) {
      List<Correlator> pairs = Correlator.allPairs(born.process());
      double[] correlated = trial.engine.correlated(born, withProducts(pairs));
      double first = trial.sampler.between(0.5, 2);
      double second = trial.sampler.between(0.5, 2);
      Momentum direction = LimitChecks.isolatedDirection(trial, born, first);
      Momentum other =
          LimitChecks.isolatedDirection(
              trial, born.emit(EMITTER, SPECTATOR, SOFT, first * SOFT, direction), second);
      noteLimit(
          trial,
          born,
          x ->
              born.emit(EMITTER, SPECTATOR, x, first * x, direction)
                  .emit(EMITTER, SPECTATOR, x, second * x, other),
          near -> G2 * G2 * twoSoftGluons(near, pairs, correlated),
          SOFT,
          2 * SOFT);
    }
  }

  /** The pairs, and then the product of every two. */
  private static List<Correlator> withProducts(List<Correlator> pairs) {
    List<String> texts =
        pairs.stream()
            .map(Correlator::colourLegs)
            .map(legs -> "T" + (legs.get(0) + 1) + ".T" + (legs.get(1) + 1))
            .toList();
    List<Correlator> all = new ArrayList<>(pairs);
    for (String left : texts) {
      texts.forEach(
          right -> all.add(Correlator.operator(ColourOperator.parse(left + "*" + right))));
    }
    return all;
  }

  private static double twoSoftGluons(TrialPoint near, List<Correlator> pairs, double[] values) {
    double sum = 0;
    for (int pair = 0, product = pairs.size(); pair < pairs.size(); pair++) {
      List<Integer> legs = pairs.get(pair).colourLegs();
      int i = legs.get(0);
      int j = legs.get(1);
      double joint = 2 * joint(near, i, j) - joint(near, i, i) - joint(near, j, j);
      sum -= near.parameters().nc() * joint * values[pair];
      for (Correlator other : pairs) {
        sum +=
            values[product++]
                * dipole(near, legs, near.legs() - 2)
                * dipole(near, other.colourLegs(), near.legs() - 1);
      }
    }
    return sum;
  }

  /** S_ij, the part of the emission of the last two legs that is no product of single ones. */
  private static double joint(TrialPoint near, int i, int j) {
    Momentum p = near.momenta().get(i);
    Momentum q = near.momenta().get(j);
    Momentum k = near.momenta().get(near.legs() - 2);
    Momentum l = near.momenta().get(near.legs() - 1);
    double hard = i == j ? 0 : p.dot(q);
    double soft = k.dot(l);
    double direct = p.dot(k) * q.dot(l);
    double crossed = p.dot(l) * q.dot(k);
    double whole = (p.dot(k) + p.dot(l)) * (q.dot(k) + q.dot(l));
    double ordered = hard / soft * (1 / direct + 1 / crossed) - hard * hard / (direct * crossed);
    return ordered
        + (direct + crossed) / whole * (1 / (soft * soft) - ordered / 2)
        - 2 * hard / (soft * whole);
  }

  /**
   * The limit is 2 g^2 / s times the splitting function of Altarelli and Parisi, which for a gluon
   * is a tensor. The emitter's Casimir in it is taken as minus its correlations with the other
   * legs.
   */
  static void collinear(Trial trial) {
    for (TrialPoint born : bornPoints(trial)) {
      boolean gluon = born.process().particle(EMITTER) == Particle.GLUON;
      double[] charged = withCasimir(trial, born, gluon);
      double z = trial.sampler.between(0.2, 0.8);
      Momentum direction = trial.sampler.spacelike();
      noteLimit(
          trial,
          born,
          k -> born.emit(EMITTER, SPECTATOR, 1 - z, k * k, direction.times(k)),
          near -> {
            Momentum emitter = near.momenta().get(EMITTER);
            Momentum emitted = near.momenta().get(born.legs());
            double splitting =
                gluon
                    ? gluonSplitting(z, emitted.times(z).plus(z - 1, emitter), charged)
                    : charged[0] * (1 + z * z) / (1 - z);
            return G2 * splitting / emitter.dot(emitted);
          },
          COLLINEAR,
          -COLLINEAR,
          2 * COLLINEAR);
    }
  }

  private static double[] withCasimir(Trial trial, TrialPoint born, boolean spin) {
    List<Correlator> others = new ArrayList<>();
    for (int leg = 0; leg < born.legs(); leg++) {
      if (leg != EMITTER && born.process().particle(leg).isColoured()) {
        others.add(
            spin
                ? Correlator.spinAndColour(EMITTER, EMITTER, leg)
                : Correlator.colour(EMITTER, leg));
      }
    }
    double[] values = trial.engine.correlated(born, others);
    double[] sum = new double[others.get(0).size()];
    for (int i = 0; i < values.length; i++) {
      sum[i % sum.length] -= values[i];
    }
    return sum;
  }

  /** Returns 2 [-g_mu_nu (z/(1-z) + (1-z)/z) - 2 z (1-z) k_mu k_nu / k^2] B^mu^nu. */
  private static double gluonSplitting(double z, Momentum transverse, double[] tensor) {
    double[] k = {transverse.e(), -transverse.x(), -transverse.y(), -transverse.z()};
    double along = 0;
    for (int i = 0; i < tensor.length; i++) {
      along += k[i / 4] * k[i % 4] * tensor[i];
    }
    double trace = tensor[5] + tensor[10] + tensor[15] - tensor[0];
    return 2 * (z / (1 - z) + (1 - z) / z) * trace
        - 4 * z * (1 - z) * along / transverse.dot(transverse);
  }

  private static void noteLimit(
      Trial trial,
      TrialPoint born,
      DoubleFunction<TrialPoint> path,
      ToDoubleFunction<TrialPoint> factorised,
      double... distances) {
    PartonProcess process = path.apply(distances[0]).process();
    double identical = (double) process.symmetryFactor() / born.process().symmetryFactor();
    double[] weights = Extrapolation.weights(distances);
    double ratio = 0;
    for (int i = 0; i < distances.length; i++) {
      TrialPoint near = path.apply(distances[i]);
      ratio += weights[i] * identical * trial.engine.squared(near) / factorised.applyAsDouble(near);
    }
    trial.note(process, Deviations.relative(ratio, 1));
  }

  private static List<TrialPoint> bornPoints(Trial trial) {
    return trial.points(Math.max(Math.min(trial.maxLegs - 1, MAX_BORN_LEGS), 4), PROCESSES);
  }
}
