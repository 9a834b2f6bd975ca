package org.fierz.events.internal.beams;

import java.util.Arrays;
import java.util.List;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.internal.scales.PointScales;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * The product x1 f(x1) x2 f(x2) for each of the subprocesses that share a matrix element, with the
 * ratios of densities that merging brings. Threads can share it.
 */
public final class Luminosity {
  /**
   * A subprocess.
   *
   * @param particles on the legs of the shared process
   * @param mirrored whether leg 0 comes from the second beam
   */
  public record Flavours(List<Particle> particles, boolean mirrored) {
    /** The PDG code here of what has a code in the shared process. */
    public int rename(PartonProcess shared, int code) {
      for (int leg = 0; leg < particles.size(); leg++) {
        int own = shared.particle(leg).pdgCode();
        if (Math.abs(own) == Math.abs(code)) {
          return code / own * particles.get(leg).pdgCode();
        }
      }
      return code;
    }
  }

  /** Under this, a density is no denominator. */
  private static final double SMALLEST = 1e-10;

  private static final int FLAVOURS = PartonDensities.FLAVOURS;

  private final @Nullable PartonDensities densities;
  private final boolean radiate;
  private final boolean[] varies = new boolean[2];
  private final int[] incoming = new int[2];
  private final int count;

  /** A parton's slot, as [incoming leg][its slot in the shared process][subprocess]. */
  private final int[][][] slots = new int[2][FLAVOURS][];

  private final @Nullable RoughDensity[] rough = new RoughDensity[2];

  /** Unless the beams and their scales are symmetric, all must be mirrored or none. */
  public Luminosity(
      Beams beams, PartonProcess shared, List<Flavours> subprocesses, RoughDensity.Tables tables) {
    densities = beams.densities();
    radiate = beams.radiate();
    count = subprocesses.size();
    for (int leg = 0; densities != null && leg < 2; leg++) {
      varies[leg] = beams.type(subprocesses.get(0).mirrored ? 1 - leg : leg) != 0;
      incoming[leg] = shared.particle(leg).pdgCode();
      for (int code : new int[] {-6, -5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 6, 21, 22}) {
        int[] own = new int[count];
        for (int i = 0; i < count; i++) {
          Flavours flavours = subprocesses.get(i);
          int parton = flavours.rename(shared, code);
          int type = beams.type(flavours.mirrored ? 1 - leg : leg);
          own[i] = PartonDensities.slot(parton > 6 ? parton : type * parton);
        }
        slots[leg][PartonDensities.slot(code)] = own;
      }
      rough[leg] = varies[leg] ? tables.of(slots[leg][PartonDensities.slot(incoming[leg])]) : null;
    }
  }

  /**
   * Puts each subprocess's value in an array.
   *
   * @param room for {@link PartonDensities#FLAVOURS} numbers
   */
  public void evaluate(Point point, PointScales scales, double[] room, double[] out) {
    double electrons = 1;
    for (int leg = 0; radiate && leg < 2; leg++) {
      electrons *= ElectronDensity.xf(point.fractions[leg], point.rests[leg], scales.initial[leg]);
    }
    Arrays.fill(out, 0, count, electrons);
    for (int leg = 0; densities != null && leg < 2; leg++) {
      if (varies[leg]) {
        densities.evaluate(point.fractions[leg], scales.initial[leg], room);
        apply(room, leg, incoming[leg], false, out);
      }
    }
    for (int i = 0; densities != null && i < scales.ratioCount; i++) {
      PointScales.DensityRatio ratio = scales.ratios[i];
      if (varies[ratio.leg]) {
        densities.evaluate(ratio.x, ratio.upper, room);
        apply(room, ratio.leg, ratio.code, false, out);
        densities.evaluate(ratio.x, ratio.lower, room);
        apply(room, ratio.leg, ratio.code, true, out);
      }
    }
  }

  private void apply(double[] values, int leg, int code, boolean divide, double[] out) {
    int[] own = slots[leg][PartonDensities.slot(code)];
    for (int i = 0; i < count; i++) {
      double density = values[own[i]];
      out[i] *= !divide ? density : density > SMALLEST ? 1 / density : 0;
    }
  }

  /** A quick guess at one incoming leg's factor, but for a constant. */
  public double rough(Point point, int leg) {
    RoughDensity own = rough[leg];
    return own != null ? own.at(point.fractions[leg]) : radiate ? 1 / point.rests[leg] : 1;
  }
}
