package org.fierz.events.internal.cuts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** Refuses a subprocess whose cuts let a propagator reach its pole, and names the cut it needs. */
public final class Divergences {
  /** A t under this share of s is a pole, as far as doubles can tell. */
  private static final double UNRESOLVED = 1e-13;

  private final PartonProcess process;
  private final Parameters parameters;
  private final CutReader names;
  private final Thresholds bounds;
  private final Cuts cuts;
  private final int finals;

  /** For a subprocess and its cuts. */
  public Divergences(
      PartonProcess process, Parameters parameters, CutReader names, Thresholds bounds) {
    this.process = process;
    this.parameters = parameters;
    this.names = names;
    this.bounds = bounds;
    cuts = names.cuts();
    finals = (1 << process.legs()) - (1 << process.incoming());
  }

  /**
   * Looks at each soft and collinear limit, and each resonance.
   *
   * @throws InvalidInputException if the integral is infinite
   */
  public void refuse() {
    if (Integer.bitCount(finals) == 1) {
      return;
    }
    for (int leg = process.incoming(); leg < process.legs(); leg++) {
      Particle particle = process.particle(leg);
      checkSoft(1 << leg, List.of(particle));
      for (int beam = 0; process.incoming() == 2 && beam < 2; beam++) {
        checkAlongBeam(beam, leg);
      }
      for (int other = leg + 1; other < process.legs(); other++) {
        checkPair(leg, other);
      }
    }
    for (int set = finals; set != 0; set = (set - 1) & finals) {
      if (Integer.bitCount(set) > 1 && (set != finals || bounds.collision().varies())) {
        checkWidths(set);
      }
      if (Integer.bitCount(set) > 1 && set != finals && bounds.leastMass(set) == 0) {
        checkSoft(set, process.propagators(set));
      }
    }
  }

  private void checkAlongBeam(int beam, int leg) {
    int pair = 1 << beam | 1 << leg;
    if (bounds.mass(beam) != bounds.mass(leg)
        || !hasPole(pair)
        || bounds.leastPt(1 << leg) > 0
        || bounds.leastTransfer(beam, 1 << leg) > UNRESOLVED * bounds.collision().s()) {
      return;
    }
    // At a finite angle only a soft leg reaches the pole, which a fermion's phase space survives.
    boolean wide = isCentral(leg);
    if (Integer.bitCount(finals) == 2) {
      int other = Integer.numberOfTrailingZeros(finals ^ 1 << leg);
      wide |= isCentral(other) && bounds.mass(other) == 0;
      wide &= !bounds.collision().varies() || bounds.leastMass(finals) > 0;
    }
    if (!wide) {
      throw divergence("the " + process.particle(leg) + " goes along a beam", leg, legCut(leg));
    }
  }

  /** A rapidity cut holds a leg off the beam unless its mass already meets the cut there. */
  private boolean isCentral(int leg) {
    double reach = Math.log(Math.sqrt(bounds.collision().s()) / bounds.mass(leg));
    return cuts.on(leg).rapidity().high() < reach + Math.abs(bounds.collision().cutRapidity());
  }

  /** For a leg, or for massless legs that come from one of these propagators. */
  private void checkSoft(int set, List<Particle> sources) {
    boolean boson = sources.contains(Particle.GLUON) || sources.contains(Particle.PHOTON);
    int[] legs = Thresholds.legs(set);
    boolean recoils =
        bounds.leastPt(set) > 0
            || (!bounds.collision().varies() && Integer.bitCount(finals ^ set) == 1)
            || bounds.greatestMass(finals ^ set)
                < (bounds.collision().varies()
                    ? bounds.leastMass(finals)
                    : Math.sqrt(bounds.collision().s()));
    boolean resolved =
        (set & names.separated()) != 0
            || ((set & names.resolved()) != 0 && !sources.contains(Particle.PHOTON));
    if (boson
        && isRadiated(set)
        && !recoils
        && !resolved
        && Arrays.stream(legs).noneMatch(this::isHard)) {
      String names =
          Arrays.stream(legs)
              .mapToObj(leg -> "the " + process.particle(leg))
              .collect(Collectors.joining(" and "));
      throw divergence(
          names + (legs.length == 1 ? " is soft" : " are soft"), legs[0], legCut(legs[0]));
    }
  }

  /** Whether it can come off an external leg, which is then the same particle as before. */
  private boolean isRadiated(int set) {
    for (int other = 0; other < process.legs(); other++) {
      if ((set >> other & 1) == 0
          && process.propagators(set | 1 << other).contains(process.outgoing(other))) {
        return true;
      }
    }
    return false;
  }

  private boolean isHard(int leg) {
    boolean hard = bounds.leastPt(1 << leg) > 0 || cuts.on(leg).energy().low() > 0;
    for (int other = process.incoming(); other < process.legs(); other++) {
      hard |=
          other != leg
              && (bounds.leastMass(1 << leg | 1 << other) > bounds.mass(leg) + bounds.mass(other)
                  || cuts.on(leg, other).durham() > 0);
    }
    return hard;
  }

  private void checkPair(int leg, int other) {
    int pair = 1 << leg | 1 << other;
    boolean fixed = pair == finals && !bounds.collision().varies();
    if (fixed || bounds.leastMass(pair) > 0 || !hasPole(pair)) {
      return;
    }
    if ((cuts.on(leg, other).distance().low() > 0 || names.areIsolated(leg, other))
        && pair != finals) {
      return;
    }
    String mass = names.pairName("mm", leg, other);
    String distance = pair == finals ? legCut(leg) : names.pairName("dr", leg, other);
    throw divergence(
        "the "
            + process.particle(leg)
            + " and the "
            + process.particle(other)
            + " have no mass together",
        leg,
        mass.isEmpty() || distance.isEmpty() ? mass + distance : distance + " or " + mass);
  }

  private void checkWidths(int set) {
    for (Particle inside : process.propagators(set)) {
      double mass = parameters.mass(inside);
      if (mass > bounds.leastMass(set)
          && mass < bounds.greatestMass(set)
          && !(parameters.width(inside) > 0)) {
        throw new InvalidInputException(
            process + " diverges where the " + inside + " inside it is on shell; give it a width");
      }
    }
  }

  /**
   * Whether two legs meet in a massless propagator that no merging cut keeps off its pole. xqcut
   * does so at a strong vertex with a jet, and ptlund at any between partons.
   */
  private boolean hasPole(int pair) {
    int outgoing = pair & finals;
    boolean strong = true;
    for (int leg : Thresholds.legs(pair)) {
      strong &= process.particle(leg).isColoured();
    }
    for (Particle inside : process.propagators(pair)) {
      boolean resolved =
          (outgoing & ~names.separated()) == 0
              || (strong && inside.isColoured() && (outgoing & names.resolved()) != 0);
      if (parameters.mass(inside) == 0 && !resolved) {
        return true;
      }
    }
    return false;
  }

  private String legCut(int leg) {
    char kind = names.cutKind(leg);
    return kind != '-' ? "pt" + kind : "pt_min_pdg";
  }

  private InvalidInputException divergence(String where, int leg, String cut) {
    String mend =
        names.isExempt(leg)
            ? "set cut_decays to True, so that the cuts hold for the products of decays"
            : "it needs the cut " + (cut.isEmpty() ? "ktdurham" : cut);
    return new InvalidInputException(process + " diverges where " + where + "; " + mend);
  }
}
