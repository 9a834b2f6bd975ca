package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fierz.kinematics.internal.fast.plan.Form;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a helicity sum that is all in one lane: their weights, and which helicities they
 * stand for. Amplitudes are flat as [choice of inner states][sector][the numbers of one term].
 */
final class HelicityTerms {
  private final Spins spins;
  private final Legs legs;
  private final int[] sectors;
  private final int count;

  /** The legs that have several inner states, the slowest digit of a choice first. */
  private final int[] digits;

  /**
   * For each of those: 0 if its states are helicities, and else the sign of i e_1 in helicity -.
   */
  private final int[] turns;

  /** For each term, from the beams' polarisations; null without any. */
  private final double @Nullable [] weights;

  HelicityTerms(HelicityLanes lanes, List<Integer> sectors, double[] polarisations) {
    spins = lanes.spins();
    legs = spins.legs();
    this.sectors = sectors.stream().mapToInt(Integer::intValue).toArray();
    count = lanes.inner().count() * sectors.size();
    List<Integer> varied = new ArrayList<>();
    for (int leg = 0; leg < legs.count(); leg++) {
      if (spins.count(leg) > 1) {
        varied.add(leg);
      }
    }
    varied.sort(Comparator.comparingInt(leg -> -lanes.stride(leg)));
    digits = varied.stream().mapToInt(Integer::intValue).toArray();
    turns = new int[digits.length];
    for (int i = 0; i < digits.length; i++) {
      boolean linear = spins.forms().get(digits[i]).contains(Form.REAL_GLUON);
      turns[i] = !linear ? 0 : legs.isIncoming(digits[i]) ? -1 : 1;
    }
    weights = Arrays.stream(polarisations).anyMatch(p -> p != 0) ? weigh(polarisations) : null;
  }

  private double[] weigh(double[] polarisations) {
    double[] found = new double[count];
    int[] helicities = new int[legs.count()];
    for (int term = 0; term < count; term++) {
      name(term, 1, helicities, 0);
      found[term] = 1;
      for (int beam = 0; beam < polarisations.length; beam++) {
        found[term] *= 1 + polarisations[beam] * helicities[beam];
      }
    }
    return found;
  }

  /** The weighted sum of all squares, with so many numbers for each term. */
  double sum(double[] amplitudes, int length) {
    return sum(amplitudes, length, 0, count);
  }

  private double sum(double[] amplitudes, int length, int from, int to) {
    double real = 0;
    double imaginary = 0;
    double[] own = weights;
    for (int i = from * length; i < to * length; i += 2) {
      double weight = own == null ? 1 : own[i / length];
      real += weight * amplitudes[i] * amplitudes[i];
      imaginary += weight * amplitudes[i + 1] * amplitudes[i + 1];
    }
    return real + imaginary;
  }

  /**
   * Draws helicities in proportion to their terms, one leg after another, so that only the half
   * that is still in question need be turned from linear polarisations. Spoils the amplitudes.
   */
  void draw(double[] amplitudes, int length, double chance, int[] helicities, int point) {
    // Where parity halves the sum, the first bit of the chance picks the half.
    int sign = spins.weight() == 2 && chance < 0.5 ? -1 : 1;
    double left = (spins.weight() * chance % 1) * sum(amplitudes, length);
    int first = 0;
    int size = count;
    for (int digit = 0; digit <= digits.length; digit++) {
      int states = digit < digits.length ? spins.count(digits[digit]) : sectors.length;
      size /= states;
      if (digit < digits.length && turns[digit] != 0) {
        makeCircular(amplitudes, first * length, size * length, turns[digit]);
      }
      for (int state = 0; state < states - 1; state++) {
        double share = sum(amplitudes, length, first, first + size);
        if (left < share) {
          break;
        }
        left -= share;
        first += size;
      }
    }
    name(first, sign, helicities, point * legs.count());
  }

  /** M(-) and M(+) are (M_0 + i turn M_1) / sqrt(2) and (M_0 - i turn M_1) / sqrt(2). */
  private static void makeCircular(double[] amplitudes, int start, int step, int turn) {
    double root = Math.sqrt(0.5);
    for (int minus = start, plus = start + step; minus < start + step; minus += 2, plus += 2) {
      double real = -turn * amplitudes[plus + 1];
      double imaginary = turn * amplitudes[plus];
      amplitudes[plus] = root * (amplitudes[minus] - real);
      amplitudes[plus + 1] = root * (amplitudes[minus + 1] - imaginary);
      amplitudes[minus] = root * (amplitudes[minus] + real);
      amplitudes[minus + 1] = root * (amplitudes[minus + 1] + imaginary);
    }
  }

  /** Writes a term's helicities, times a sign, in the order of the process. */
  private void name(int term, int sign, int[] helicities, int at) {
    int sector = sectors[term % sectors.length];
    for (int leg = 0; leg < legs.count(); leg++) {
      int helicity = spins.helicity(leg, 0);
      if (legs.isWeyl(leg)) {
        helicity = legs.isIncoming(leg) == ((sector >> leg & 1) == 0) ? 1 : -1;
      }
      helicities[at + legs.processLeg(leg)] = sign * helicity;
    }
    int choice = term / sectors.length;
    for (int digit = digits.length - 1; digit >= 0; digit--) {
      int leg = digits[digit];
      helicities[at + legs.processLeg(leg)] = sign * spins.helicity(leg, choice % spins.count(leg));
      choice /= spins.count(leg);
    }
  }
}
