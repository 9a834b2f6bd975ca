package org.fierz.studies.verify;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** Gauge, Lorentz and Bose invariance, on processes that between them use every Feynman rule. */
final class InvarianceChecks {
  private static final String[] PROCESSES = {
    Trial.GLUONS,
    "u g > u g",
    "g g > t t~",
    "u u~ > a g",
    "u d~ > w+ g",
    "g g > t t~ z",
    "u u~ > u u~ g",
    "u u~ > d d~ b b~ g"
  };

  /** Above this only amplitudes are compared, since a helicity sum costs far more. */
  private static final int MAX_SQUARED_LEGS = 6;

  private InvarianceChecks() {}

  static void gauge(Trial trial) {
    for (TrialPoint point : trial.points(PROCESSES)) {
      int[] helicities = trial.sampler.helicities(point.process());
      Complex[] amplitudes = trial.engine.amplitudes(point, helicities);
      List<Integer> vectors = RandomDraws.masslessVectors(point.process());
      for (int leg : point.legs() < 7 ? vectors : List.of(trial.sampler.pick(vectors))) {
        Complex[] ward = trial.engine.wardAmplitudes(point, helicities, leg);
        trial.note(point.process(), Deviations.fromZero(ward, amplitudes));
      }
    }
  }

  static void lorentz(Trial trial) {
    for (TrialPoint point : trial.points(PROCESSES)) {
      TrialPoint moved = point;
      for (int reflections = 0; reflections < 2; reflections++) {
        Momentum normal = trial.sampler.spacelike();
        moved = moved.transform(p -> p.reflect(normal));
      }
      compareSquared(trial, point, moved);
      // A massive particle's helicity depends on the frame, so only its sum is invariant.
      if (point.process().particles().stream().allMatch(p -> Parameters.defaults().mass(p) == 0)) {
        int[] helicities = trial.sampler.helicities(point.process());
        trial.note(
            point.process(),
            Deviations.upToPhase(
                trial.engine.amplitudes(moved, helicities),
                trial.engine.amplitudes(point, helicities)));
      }
    }
  }

  /** Exchanges incoming gluons, and passes the momenta of outgoing gluons on to the next. */
  static void bose(Trial trial) {
    for (TrialPoint point : trial.points(PROCESSES)) {
      int[] source = Permutations.identity(point.legs());
      for (boolean incoming : new boolean[] {true, false}) {
        List<Integer> gluons = gluons(point.process(), incoming);
        for (int i = 0; i < gluons.size(); i++) {
          source[gluons.get(i)] = gluons.get((i + 1) % gluons.size());
        }
      }
      if (!Arrays.equals(source, Permutations.identity(point.legs()))) {
        compareSquared(trial, point, point.relabel(source));
        if (point.process().quarkLegs().size() <= 1) {
          compareRelabelled(trial, point, source);
        }
      }
    }
  }

  /** An amplitude must not depend on which legs carry its gluons' momenta and helicities. */
  static void compareRelabelled(Trial trial, TrialPoint point, int[] source) {
    int[] helicities = trial.sampler.helicities(point.process());
    TraceWords words = new TraceWords(point.process());
    Complex[] before = trial.engine.amplitudes(point, helicities);
    Complex[] after =
        trial.engine.amplitudes(point.relabel(source), Permutations.compose(helicities, source));
    Complex[] expected =
        words.tabulate(word -> before[words.indexOf(Permutations.compose(source, word))]);
    trial.note(point.process(), Deviations.upToPhase(after, expected));
  }

  private static void compareSquared(Trial trial, TrialPoint point, TrialPoint equivalent) {
    if (point.legs() <= MAX_SQUARED_LEGS) {
      trial.note(
          point.process(),
          Deviations.relative(trial.engine.squared(equivalent), trial.engine.squared(point)));
    }
  }

  private static List<Integer> gluons(PartonProcess process, boolean incoming) {
    return process.gluonLegs().stream()
        .filter(leg -> (leg < TrialPoint.INCOMING) == incoming)
        .toList();
  }
}
