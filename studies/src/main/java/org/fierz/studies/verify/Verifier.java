package org.fierz.studies.verify;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.Method;

/** Runs checks. An outcome depends on the seed, and not on which other checks were run. */
public final class Verifier {
  private static final int MIN_GLUONS = 4;
  private static final int MAX_GLUONS = 10;
  private static final int USUAL_GLUONS = 8;

  private final Engine engine;
  private final long seed;
  private final int parkeTaylorLegs;
  private final int otherLegs;

  /**
   * Prepares to check one method.
   *
   * @param gluons the most gluons, or legs where there are quarks; if absent, 8, and 10 for the
   *     Parke-Taylor amplitudes of the fast method
   */
  public Verifier(Method method, OptionalInt gluons, long seed) {
    this(
        new MethodEngine(method),
        gluons.orElse(method == Method.FAST ? MAX_GLUONS : USUAL_GLUONS),
        gluons.orElse(USUAL_GLUONS),
        seed);
    if (otherLegs < MIN_GLUONS || otherLegs > MAX_GLUONS) {
      throw new InvalidInputException(
          "the number of gluons must be from "
              + MIN_GLUONS
              + " to "
              + MAX_GLUONS
              + ", not "
              + otherLegs);
    }
    if (method == Method.REFERENCE && otherLegs > USUAL_GLUONS) {
      throw new InvalidInputException(
          "the reference method is too slow for "
              + otherLegs
              + " gluons; it can be checked up to "
              + USUAL_GLUONS);
    }
  }

  Verifier(Engine engine, int parkeTaylorLegs, int otherLegs, long seed) {
    this.engine = engine;
    this.seed = seed;
    this.parkeTaylorLegs = parkeTaylorLegs;
    this.otherLegs = otherLegs;
  }

  public Outcome run(Check check) {
    boolean parkeTaylor = check == Check.PARKE_TAYLOR || check == Check.QUARK_LINE;
    long ownSeed = new SplittableRandom(seed).nextLong() + check.name().hashCode();
    Trial trial = new Trial(engine, ownSeed, parkeTaylor ? parkeTaylorLegs : otherLegs);
    procedure(check).accept(trial);
    return trial.outcome(check);
  }

  private static Consumer<Trial> procedure(Check check) {
    return switch (check) {
      case PARKE_TAYLOR -> AmplitudeChecks::parkeTaylor;
      case QUARK_LINE -> AmplitudeChecks::quarkLine;
      case VANISHING -> AmplitudeChecks::vanishing;
      case SIX_GLUONS -> AmplitudeChecks::sixGluons;
      case TEXTBOOK -> SquaredChecks::textbook;
      case GLUON_SUMS -> SquaredChecks::gluonSums;
      case THREE_JETS -> ElectroweakChecks::threeJets;
      case CYCLIC -> RelationChecks::cyclic;
      case REFLECTION -> RelationChecks::reflection;
      case DECOUPLING -> RelationChecks::decoupling;
      case KLEISS_KUIJF -> RelationChecks::kleissKuijf;
      case BCJ -> RelationChecks::bcj;
      case GAUGE -> InvarianceChecks::gauge;
      case PHOTON_WARD -> ElectroweakChecks::photonWard;
      case LORENTZ -> InvarianceChecks::lorentz;
      case BOSE -> InvarianceChecks::bose;
      case SOFT -> LimitChecks::soft;
      case COLLINEAR -> LimitChecks::collinear;
      case SOFT_COLOUR -> FullColourLimits::soft;
      case DOUBLE_SOFT -> FullColourLimits::doubleSoft;
      case COLLINEAR_COLOUR -> FullColourLimits::collinear;
      case LONGITUDINAL_W -> ElectroweakChecks::longitudinal;
      case MOD_LC -> ColourIdentities::leadingOrderIsExact;
      case MANGANO_PARKE -> ColourIdentities::sixGluonCorrection;
      case MOD_SERIES -> ColourIdentities::seriesEnds;
    };
  }
}
