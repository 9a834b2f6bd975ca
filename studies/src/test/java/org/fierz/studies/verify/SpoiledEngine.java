package org.fierz.studies.verify;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Polynomial;
import org.fierz.kinematics.Correlator;

/** A sound engine with one fault put in. */
record SpoiledEngine(Engine sound, Fault fault) implements Engine {
  private static final double SMALL = 1e-6;

  enum Fault {
    /** One ordering is a millionth too large. */
    ONE_MODULUS,
    /** One ordering has the right modulus and the wrong sign. */
    ONE_SIGN,
    /** Every ordering is a millionth too large. */
    NORMALISATION,
    /** Each gluon brings a factor that is a thousandth too large. */
    COUPLING,
    /** Every helicity is reversed, which leaves each modulus as it was. */
    PARITY,
    /** One ordering has a small term added that does not depend on the polarisations. */
    CONTACT_TERM,
    /** Amplitudes depend a little on the direction of the last leg. */
    FRAME,
    /** The vertex of four W bosons is too large by a part in 10^9. */
    QUARTIC_VERTEX,
    /** A hundredth of one pair's colour correlation goes to another pair. */
    COLOUR_CORRELATION,
    /** The spin correlations lack their xy component. */
    SPIN_CORRELATION,
    ZERO,
    NOT_A_NUMBER,
    /** The squared matrix element alone depends a little on the direction of the last leg. */
    SQUARED,
    /** One entry of the exact colour row has a term in 1/Nc^9 added. */
    EXACT_ENTRY,
    /** The same in the rows of the mod expansion. */
    MOD_ENTRY,
    /** Every order of the mod expansion is the whole result. */
    NO_TRUNCATION
  }

  @Override
  public Complex[] amplitudes(TrialPoint point, int[] helicities) {
    int[] used =
        fault == Fault.PARITY ? Arrays.stream(helicities).map(h -> -h).toArray() : helicities;
    return spoil(sound.amplitudes(point, used), point);
  }

  @Override
  public Complex[] wardAmplitudes(TrialPoint point, int[] helicities, int leg) {
    return spoil(sound.wardAmplitudes(point, helicities, leg), point);
  }

  @Override
  public double squared(TrialPoint point) {
    return sound.squared(point) * (fault == Fault.SQUARED ? anisotropy(point) : scale(point));
  }

  @Override
  public double[] correlated(TrialPoint point, List<Correlator> correlators) {
    double[] values = sound.correlated(point, correlators);
    if (fault == Fault.COLOUR_CORRELATION) {
      values[1] += values[0] / 100;
      values[0] -= values[0] / 100;
    } else if (fault == Fault.SPIN_CORRELATION && correlators.get(0).size() == 16) {
      for (int start = 0; start < values.length; start += 16) {
        values[start + 6] = 0;
        values[start + 9] = 0;
      }
    }
    return Arrays.stream(values).map(value -> value * scale(point)).toArray();
  }

  @Override
  public Polynomial colourEntry(
      int gluons, int permutation, Definition definition, ColourOrder order) {
    ColourOrder used = fault == Fault.NO_TRUNCATION ? ColourOrder.FULL : order;
    Polynomial entry = sound.colourEntry(gluons, permutation, definition, used);
    Fault here = definition == Definition.MOD ? Fault.MOD_ENTRY : Fault.EXACT_ENTRY;
    return fault == here && permutation == 1
        ? entry.add(Polynomial.monomial(BigFraction.ONE, -9))
        : entry;
  }

  private Complex[] spoil(Complex[] amplitudes, TrialPoint point) {
    amplitudes[0] =
        switch (fault) {
          case ONE_MODULUS -> amplitudes[0].multiply(1 + SMALL);
          case ONE_SIGN -> amplitudes[0].negate();
          case CONTACT_TERM -> amplitudes[0].add(SMALL * Math.pow(100, 4 - point.legs()));
          case QUARTIC_VERTEX ->
              amplitudes[0].multiply(1 + 1e-9 * Math.pow(point.invariant(0, 1) / (4 * 80 * 80), 2));
          default -> amplitudes[0];
        };
    return Arrays.stream(amplitudes).map(a -> a.multiply(scale(point))).toArray(Complex[]::new);
  }

  private double scale(TrialPoint point) {
    return switch (fault) {
      case NORMALISATION -> 1 + SMALL;
      case COUPLING -> Math.pow(1.001, point.legs());
      case FRAME -> anisotropy(point);
      case ZERO -> 0;
      case NOT_A_NUMBER -> Double.NaN;
      default -> 1;
    };
  }

  private static double anisotropy(TrialPoint point) {
    Momentum last = point.momenta().get(point.legs() - 1);
    return 1 + SMALL * last.x() / last.e();
  }
}
