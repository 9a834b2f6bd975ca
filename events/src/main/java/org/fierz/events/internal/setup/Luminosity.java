package org.fierz.events.internal.setup;

import java.util.List;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.kinematics.process.Particle;

/**
 * The product x1 f(x1) x2 f(x2) for each of the subprocesses that share a matrix element. With
 * ickkw 1, a beam's density is taken at its first clustering, and each new parton on the way to the
 * core brings the ratio of its densities at the next scale and at its own. Threads can share it.
 */
public final class Luminosity {
  /**
   * A subprocess.
   *
   * @param particles on the legs of the shared process
   * @param mirrored whether leg 0 comes from the second beam
   */
  public record Flavours(List<Particle> particles, boolean mirrored) {}

  /** Under this, a density is no denominator. */
  private static final double SMALLEST = 1e-10;

  private final Beams beams;
  private final Scales scales;
  private final boolean mirrored;

  /** As [subprocess][leg]. */
  private final int[][] codes;

  /** The beam's type, as [incoming leg][subprocess]. */
  private final int[][] types;

  /** Unless the beams and their scales are symmetric, all must be mirrored or none. */
  public Luminosity(Beams beams, Scales scales, List<Flavours> subprocesses) {
    this.beams = beams;
    this.scales = scales;
    mirrored = subprocesses.get(0).mirrored;
    codes = new int[subprocesses.size()][];
    types = new int[2][codes.length];
    for (int i = 0; i < codes.length; i++) {
      Flavours flavours = subprocesses.get(i);
      codes[i] = flavours.particles.stream().mapToInt(Particle::pdgCode).toArray();
      for (int leg = 0; leg < 2; leg++) {
        types[leg][i] = beams.type(flavours.mirrored ? 1 - leg : leg);
      }
    }
  }

  /**
   * Puts each subprocess's value in an array, from an offset on.
   *
   * @param room for {@link PartonDensities#FLAVOURS} numbers
   */
  public void evaluate(Point point, Scales.Values values, double[] room, double[] out, int at) {
    for (int i = 0; i < codes.length; i++) {
      out[at + i] = 1;
    }
    PartonDensities densities = beams.densities();
    Clustering clustering = values.clustering;
    for (int leg = 0; densities != null && leg < 2; leg++) {
      if (types[leg][0] == 0) {
        continue;
      }
      int beam = mirrored ? 1 - leg : leg;
      double core = values.factorisation[beam];
      double x = point.fractions[leg];
      int set = 1 << leg;
      double last = 0;
      for (int step = 0; scales.weighsDensities(beam) && step < clustering.steps; step++) {
        if (clustering.beams[step] != leg) {
          continue;
        }
        last = Math.max(last, scales.factor() * clustering.scales[step]);
        if (!clustering.radiates[step] || last >= core) {
          break;
        }
        densities.evaluate(x, last, room);
        apply(room, leg, set, false, out, at);
        x *= clustering.shares[step];
        set = clustering.results[step];
        densities.evaluate(x, last, room);
        apply(room, leg, set, true, out, at);
      }
      densities.evaluate(x, core, room);
      apply(room, leg, set, false, out, at);
    }
  }

  private void apply(double[] densities, int leg, int set, boolean divide, double[] out, int at) {
    for (int i = 0; i < codes.length; i++) {
      int code = set == 1 << leg ? codes[i][leg] : parton(codes[i], leg, set);
      double density = densities[PartonDensities.slot(code > 6 ? code : types[leg][i] * code)];
      out[at + i] *= !divide ? density : density > SMALLEST ? 1 / density : 0;
    }
  }

  /** The parton that an incoming leg has become, by the sum of the quarks' codes; 0 is a gluon. */
  private static int parton(int[] codes, int incoming, int set) {
    int sum = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      sum += Math.abs(codes[leg]) > 6 ? 0 : leg == incoming ? codes[leg] : -codes[leg];
    }
    return Math.abs(sum) <= 6 ? sum : 0;
  }
}
