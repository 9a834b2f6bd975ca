package org.fierz.studies.verify;

import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.internal.Permutations;

/** The linear relations between the orderings of gluon amplitudes, tried on every ordering. */
final class RelationChecks {
  /** A sum of amplitudes that should vanish. The word is (1, 2, ..., n) in the formulas. */
  private interface Relation {
    Complex sum(TrialPoint point, int[] word, Function<int[], Complex> amplitude);
  }

  private RelationChecks() {}

  /** The engine holds leg 0 fixed, so exchanging the beams starts each trace at another gluon. */
  static void cyclic(Trial trial) {
    for (TrialPoint point : trial.points(Trial.GLUONS)) {
      int[] source = Permutations.identity(point.legs());
      source[0] = 1;
      source[1] = 0;
      InvarianceChecks.compareRelabelled(trial, point, source);
    }
  }

  /** A(1, 2, ..., n) = (-1)^n A(1, n, ..., 2). */
  static void reflection(Trial trial) {
    check(
        trial,
        (point, word, amplitude) -> {
          int n = word.length;
          int[] reversed = new int[n];
          for (int k = 0; k < n; k++) {
            reversed[k] = word[(n - k) % n];
          }
          return amplitude.apply(word).subtract(amplitude.apply(reversed).multiply(parity(n)));
        });
  }

  /** The sum over the places of gluon 2, with the others in fixed order, is zero. */
  static void decoupling(Trial trial) {
    check(
        trial,
        (point, word, amplitude) -> {
          Complex sum = Complex.ZERO;
          for (int place = 1; place < word.length; place++) {
            sum = sum.add(amplitude.apply(moveSecond(word, place)));
          }
          return sum;
        });
  }

  /** The same sum is zero with each term weighted by s_2j, summed over the gluons j before 2. */
  static void bcj(Trial trial) {
    check(
        trial,
        (point, word, amplitude) -> {
          Complex sum = Complex.ZERO;
          double weight = 0;
          for (int place = 1; place < word.length - 1; place++) {
            int[] moved = moveSecond(word, place);
            weight += point.invariant(word[1], moved[place - 1]);
            sum = sum.add(amplitude.apply(moved).multiply(weight));
          }
          return sum.divide(point.invariant(0, 1));
        });
  }

  /**
   * A(1, alpha, n, beta) = (-1)^|beta| times the sum of A(1, sigma, n) over the shuffles sigma of
   * alpha with beta reversed. Here n is the last leg, wherever the word has it.
   */
  static void kleissKuijf(Trial trial) {
    check(
        trial,
        (point, word, amplitude) -> {
          int n = word.length;
          int beta = n - 1 - TraceWords.position(n - 1, word);
          Complex sum = amplitude.apply(word).multiply(-parity(beta));
          for (int fromBeta = 0; fromBeta < 1 << (n - 2); fromBeta++) {
            if (Integer.bitCount(fromBeta) == beta) {
              sum = sum.add(amplitude.apply(shuffle(word, fromBeta)));
            }
          }
          return sum;
        });
  }

  /** Fills the inner places from the word's end where a bit is set, and else from its start. */
  private static int[] shuffle(int[] word, int fromEnd) {
    int[] shuffled = new int[word.length];
    int start = 0;
    int end = word.length - 1;
    for (int place = 0; place < word.length; place++) {
      shuffled[place] = (fromEnd << 1 >> place & 1) == 1 ? word[end--] : word[start++];
    }
    return shuffled;
  }

  private static void check(Trial trial, Relation relation) {
    for (TrialPoint point : trial.points(Trial.GLUONS)) {
      TraceWords words = new TraceWords(point.process());
      Complex[] amplitudes =
          trial.engine.amplitudes(point, trial.sampler.helicities(point.process()));
      Complex[] sums =
          words.tabulate(
              word -> relation.sum(point, word, other -> amplitudes[words.indexOf(other)]));
      trial.note(point.process(), Deviations.fromZero(sums, amplitudes));
    }
  }

  private static int[] moveSecond(int[] word, int place) {
    int[] moved = word.clone();
    System.arraycopy(word, 2, moved, 1, place - 1);
    moved[place] = word[1];
    return moved;
  }

  private static int parity(int n) {
    return n % 2 == 0 ? 1 : -1;
  }
}
