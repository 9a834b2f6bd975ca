package org.fierz.events.internal.scales;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fierz.formats.card.RunCard;
import org.fierz.kinematics.internal.sampling.DiagramLines;
import org.fierz.kinematics.internal.sampling.SampledProcess;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** What the clustering must know of one subprocess: its diagrams, and which partons are jets. */
public final class Partons {
  private static final int CODES = 26;

  final DiagramLines lines;
  final int legs;

  /** Whether kT is measured against the beams' axis; if not, it is Durham's. */
  final boolean alongBeams;

  /** Whether a massless leg meets a massive one at its own pT. */
  final boolean deadCones;

  final double[] squaredMasses;

  /** For each leg, taken as outgoing. */
  final int[] codes;

  /** Null if every diagram would give the same clustering. */
  final @Nullable DiagramDraw diagrams;

  /** The power of g_s, if there are no {@link #diagrams}. */
  final int strongPower;

  /** By the size of a PDG code in the shared process. */
  private final boolean[] jets = new boolean[CODES];

  private final boolean[] weighted = new boolean[CODES];

  /**
   * For the subprocess that a renaming makes of a shared process.
   *
   * @param rename from the PDG codes of the shared process
   */
  public Partons(
      RunCard card,
      PartonProcess process,
      SampledProcess sampled,
      Parameters parameters,
      IntUnaryOperator rename,
      boolean alongBeams) {
    this.alongBeams = alongBeams;
    lines = sampled.lines();
    legs = process.legs();
    deadCones = card.number("maxjetflavor") > 3;
    for (int code = 1; code < CODES; code++) {
      int own = Math.abs(rename.applyAsInt(code));
      jets[code] = own == 21 || own <= card.number("maxjetflavor");
      weighted[code] = jets[code] || own <= card.number("asrwgtflavor");
    }
    squaredMasses = new double[legs];
    codes = new int[legs];
    boolean jetsAlone = !card.flag("chcluster");
    for (int leg = 0; leg < legs; leg++) {
      squaredMasses[leg] = Math.pow(parameters.mass(process.particle(leg)), 2);
      codes[leg] = process.outgoing(leg).pdgCode();
      jetsAlone &= isJet(codes[leg]);
    }
    strongPower = legs - 2;
    jetsAlone &= process.strongOrders().equals(List.of(strongPower));
    diagrams =
        jetsAlone || legs == 3
            ? null
            : new DiagramDraw(lines, process, sampled, parameters, card.number("bwcutoff"));
  }

  /** Equal for subprocesses of one shared process that are clustered alike. */
  public static List<Integer> kinds(RunCard card, List<Particle> particles) {
    List<Integer> kinds = new ArrayList<>();
    for (Particle particle : particles) {
      int code = Math.abs(particle.pdgCode());
      kinds.add(
          code <= card.number("maxjetflavor") ? 2 : code <= card.number("asrwgtflavor") ? 1 : 0);
    }
    return kinds;
  }

  static boolean isColoured(int code) {
    return code == 21 || (code != 0 && Math.abs(code) <= 6);
  }

  /** A gluon, or a quark up to maxjetflavor. */
  boolean isJet(int code) {
    return jets[Math.abs(code)];
  }

  /** A jet, or a quark up to asrwgtflavor: its emissions get their own alpha_s. */
  boolean isParton(int code) {
    return weighted[Math.abs(code)];
  }
}
