package org.fierz.studies.verify;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** Colour-ordered amplitudes in closed form. A word lists the legs in colour order. */
final class ClosedForms {
  private ClosedForms() {}

  /** Any amplitude of up to six gluons; of more, one with at most two helicities of some sign. */
  static Complex gluons(SpinorProducts spinors, int[] word, int[] helicities) {
    int[] minus = legsWith(-1, word, helicities);
    int[] plus = legsWith(1, word, helicities);
    double normalisation = Math.pow(2, word.length / 2.0);
    if (minus.length < 2 || plus.length < 2) {
      return Complex.ZERO;
    } else if (minus.length == 2) {
      return parkeTaylor(spinors, word, minus[0], minus[1]).multiply(normalisation);
    } else if (plus.length == 2) {
      return parkeTaylor(spinors.parityConjugate(), word, plus[0], plus[1]).multiply(normalisation);
    } else if (word.length == 6) {
      return manganoParkeXu(spinors, word, helicities).multiply(normalisation);
    }
    throw new IllegalArgumentException("no closed form for " + Arrays.toString(helicities));
  }

  /**
   * The amplitude of a quark line, from the word's first leg to its last, when one gluon alone has
   * the helicity {@code odd}: Parke and Taylor's with one power of a bracket exchanged.
   */
  static Complex quarkLine(SpinorProducts spinors, int[] word, int[] helicities, int odd) {
    int gluon = legsWith(odd, Arrays.copyOfRange(word, 1, word.length - 1), helicities)[0];
    int[] ends = {word[0], word[word.length - 1]};
    int like = legsWith(odd, ends, helicities)[0];
    int unlike = legsWith(-odd, ends, helicities)[0];
    SpinorProducts brackets = odd < 0 ? spinors : spinors.parityConjugate();
    return parkeTaylor(brackets, word, like, gluon)
        .multiply(brackets.angle(unlike, gluon).divide(brackets.angle(like, gluon)))
        .multiply(Math.pow(2, (word.length - 2) / 2.0));
  }

  /** Returns (ij)^4 / ((12)(23)...(n1)) in angle brackets. */
  private static Complex parkeTaylor(SpinorProducts spinors, int[] word, int i, int j) {
    Complex chain = Complex.ONE;
    for (int k = 0; k < word.length; k++) {
      chain = chain.multiply(spinors.angle(word[k], word[(k + 1) % word.length]));
    }
    return squared(squared(spinors.angle(i, j))).divide(chain);
  }

  /**
   * Six gluons, three of each helicity. With alpha, beta and gamma the numerators of the channels
   * t123, t234 and t345, it is the cyclic sum of alpha^2 / (t123 s12 s23 s45 s56) + t123 beta gamma
   * / (s12 s23 s34 s45 s56 s61).
   */
  private static Complex manganoParkeXu(SpinorProducts spinors, int[] word, int[] helicities) {
    double[] s = new double[6];
    double ring = 1;
    for (int k = 0; k < 6; k++) {
      s[k] = spinors.invariant(word[k], word[(k + 1) % 6]);
      ring *= s[k];
    }
    Complex[] numerators = new Complex[3];
    for (int k = 0; k < 3; k++) {
      numerators[k] = channelNumerator(spinors, word, helicities, k);
    }
    Complex sum = Complex.ZERO;
    for (int k = 0; k < 3; k++) {
      double t = s[k] + s[k + 1] + spinors.invariant(word[k], word[k + 2]);
      double poles = t * s[k] * s[k + 1] * s[k + 3] * s[(k + 4) % 6];
      Complex others = numerators[(k + 1) % 3].multiply(numerators[(k + 2) % 3]);
      sum = sum.add(squared(numerators[k]).divide(poles)).add(others.multiply(t / ring));
    }
    return sum;
  }

  /**
   * A channel cuts the word into two halves. If one half has the positive helicities a, b and the
   * negative f, and the other the negative c, d and the positive e, the numerator is [ab] (cd) [e|
   * a + b |f), where a, b, e and c, d, f are in cyclic order. Otherwise it is zero.
   */
  private static Complex channelNumerator(
      SpinorProducts spinors, int[] word, int[] helicities, int channel) {
    for (int start : new int[] {channel, channel + 3}) {
      int[] rotated = IntStream.range(0, 6).map(k -> word[(start + k) % 6]).toArray();
      if (legsWith(1, Arrays.copyOf(rotated, 3), helicities).length == 2) {
        int[] abe = legsWith(1, rotated, helicities);
        int[] fcd = legsWith(-1, rotated, helicities);
        Complex sandwich = Complex.ZERO;
        for (int k = 0; k < 2; k++) {
          sandwich =
              sandwich.add(spinors.square(abe[2], abe[k]).multiply(spinors.angle(abe[k], fcd[0])));
        }
        return spinors
            .square(abe[0], abe[1])
            .multiply(spinors.angle(fcd[1], fcd[2]))
            .multiply(sandwich)
            .multiply(start % 2 == 0 ? 1 : -1);
      }
    }
    return Complex.ZERO;
  }

  private static int[] legsWith(int helicity, int[] word, int[] helicities) {
    return Arrays.stream(word).filter(leg -> helicities[leg] == helicity).toArray();
  }

  private static Complex squared(Complex z) {
    return z.multiply(z);
  }
}
