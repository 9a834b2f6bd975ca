package org.fierz.kinematics;

import static org.fierz.kinematics.internal.correlation.CorrelatedSum.NONE;

import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.kinematics.internal.correlation.CorrelatedSum.Insertion;
import org.fierz.kinematics.internal.text.Wording;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link CorrelatedMatrixElement} puts between the amplitude and its conjugate. Legs are
 * numbered from 0. Immutable.
 *
 * @since 0.2
 */
public final class Correlator {
  private final Insertion insertion;

  private Correlator(int spinLeg, int leg, int otherLeg) {
    this(new Insertion(spinLeg, Math.min(leg, otherLeg), Math.max(leg, otherLeg), null));
  }

  private Correlator(Insertion insertion) {
    this.insertion = insertion;
  }

  /** Nothing: one value, the squared matrix element. */
  public static Correlator born() {
    return new Correlator(NONE, NONE, NONE);
  }

  /**
   * T_i.T_j: one value. All legs count as outgoing, so the charges add up to zero. T_i.T_i is the
   * leg's Casimir.
   */
  public static Correlator colour(int i, int j) {
    return new Correlator(NONE, leg(i), leg(j));
  }

  /**
   * The open Lorentz indices of a gluon or photon: 16 values, the real part of M^mu M^nu* at 4 mu +
   * nu. The indices are upper ones. They are restricted to the two physical polarisations, taken
   * without time components in the frame given, so -g_mu_nu B^mu^nu is the squared matrix element.
   */
  public static Correlator spin(int leg) {
    return new Correlator(leg(leg), NONE, NONE);
  }

  /** Both at once: the 16 values of {@link #spin}, with T_i.T_j between the amplitudes. */
  public static Correlator spinAndColour(int spinLeg, int i, int j) {
    return new Correlator(leg(spinLeg), leg(i), leg(j));
  }

  /**
   * The real part of an operator's value, at full colour. Its text counts legs from 1, as the names
   * of indices do, and its coefficients must be numbers at the given Nc.
   *
   * @since 0.3
   */
  public static Correlator operator(ColourOperator operator) {
    return new Correlator(new Insertion(NONE, NONE, NONE, numbered(operator)));
  }

  /**
   * The 16 values of {@link #spin} with an operator between the amplitudes, symmetrised in mu and
   * nu.
   *
   * @since 0.3
   */
  public static Correlator spinAndOperator(int spinLeg, ColourOperator operator) {
    return new Correlator(new Insertion(leg(spinLeg), NONE, NONE, numbered(operator)));
  }

  private static ColourOperator numbered(ColourOperator operator) {
    for (String leg : operator.legs()) {
      if (!leg.matches("[1-9]\\d{0,8}")) {
        throw new InvalidInputException(
            "an operator names the legs by their numbers, from 1, so there is no leg " + leg);
      }
    }
    return operator;
  }

  /** T_i.T_j for every two coloured legs with i below j, by i and then by j. */
  public static List<Correlator> allPairs(PartonProcess process) {
    List<Correlator> pairs = new ArrayList<>();
    for (int i = 0; i < process.legs(); i++) {
      for (int j = i + 1; j < process.legs(); j++) {
        if (process.particle(i).isColoured() && process.particle(j).isColoured()) {
          pairs.add(colour(i, j));
        }
      }
    }
    return List.copyOf(pairs);
  }

  private static int leg(int leg) {
    if (leg < 0) {
      throw new InvalidInputException("legs are numbered from 0, so there is no leg " + leg);
    }
    return leg;
  }

  /** The number of values: 1, or 16 with spin. */
  public int size() {
    return insertion.size();
  }

  /** The two legs of T_i.T_j in rising order, or none. */
  public List<Integer> colourLegs() {
    return insertion.leg() == NONE ? List.of() : List.of(insertion.leg(), insertion.otherLeg());
  }

  /**
   * Checks that the process has these legs.
   *
   * @throws InvalidInputException if a leg is missing, has no colour, or is no gluon or photon
   */
  public void checkFor(PartonProcess process) {
    int spinLeg = insertion.spinLeg();
    ColourOperator operator = insertion.operator();
    List<Integer> charged =
        operator == null
            ? colourLegs()
            : operator.legs().stream().map(leg -> Integer.parseInt(leg) - 1).toList();
    int last = charged.stream().reduce(spinLeg, Math::max);
    if (last >= process.legs()) {
      throw new InvalidInputException(
          process + " has " + process.legs() + " legs, and so no leg " + (last + 1L));
    }
    for (int leg : charged) {
      if (!process.particle(leg).isColoured()) {
        throw new InvalidInputException(
            "a colour correlation needs quarks or gluons, but "
                + Wording.leg(process, leg)
                + " of "
                + process
                + " has no colour");
      }
    }
    if (spinLeg != NONE
        && process.particle(spinLeg) != Particle.GLUON
        && process.particle(spinLeg) != Particle.PHOTON) {
      throw new InvalidInputException(
          "a spin correlation needs a gluon or a photon, and "
              + Wording.leg(process, spinLeg)
              + " of "
              + process
              + " is neither");
    }
    if (spinLeg != NONE && process.helicities(spinLeg).size() < 2) {
      throw new InvalidInputException(
          "a spin correlation needs both polarisations of "
              + Wording.leg(process, spinLeg)
              + "; leave its helicity out of the process");
    }
  }

  Insertion insertion() {
    return insertion;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Correlator that && insertion.equals(that.insertion);
  }

  @Override
  public int hashCode() {
    return insertion.hashCode();
  }

  /** The call that makes it, as in {@code colour(0, 2)}. */
  @Override
  public String toString() {
    if (insertion.operator() != null) {
      return (insertion.spinLeg() == NONE
              ? "operator("
              : "spinAndOperator(" + insertion.spinLeg() + ", ")
          + (insertion.operator() + ")");
    }
    String pair = insertion.leg() + ", " + insertion.otherLeg() + ")";
    if (insertion.spinLeg() == NONE) {
      return insertion.leg() == NONE ? "born()" : "colour(" + pair;
    }
    return insertion.leg() == NONE
        ? "spin(" + insertion.spinLeg() + ")"
        : "spinAndColour(" + insertion.spinLeg() + ", " + pair;
  }
}
