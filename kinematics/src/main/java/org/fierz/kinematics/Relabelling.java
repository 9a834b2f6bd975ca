package org.fierz.kinematics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Takes a process to the standard one among those with the same squared matrix element: those that
 * differ by the order within the initial and the final state, and by renaming flavours that have
 * the same mass and the same coupling to the boson.
 */
final class Relabelling {
  private static final int FLAVOURS = 6;
  private static final ThreadLocal<double[]> REORDERED =
      ThreadLocal.withInitial(() -> new double[0]);
  private static final ThreadLocal<int[]> REORDERED_HELICITIES =
      ThreadLocal.withInitial(() -> new int[0]);

  private final PartonProcess standard;

  /** For each leg of the standard process, the leg of the original. */
  private final int[] origin;

  Relabelling(PartonProcess process, Parameters parameters) {
    int[] best = standardCodes(process, parameters);
    List<Integer> legs = new ArrayList<>();
    for (int leg = 0; leg < best.length; leg++) {
      legs.add(leg);
    }
    legs.subList(0, 2).sort(Comparator.comparingInt(leg -> best[leg]));
    legs.subList(2, best.length).sort(Comparator.comparingInt(leg -> best[leg]));
    origin = new int[best.length];
    List<Particle> particles = new ArrayList<>();
    for (int leg = 0; leg < best.length; leg++) {
      origin[leg] = legs.get(leg);
      particles.add(Particle.ofPdgCode(best[origin[leg]]).orElseThrow());
    }
    standard = PartonProcess.of(particles);
  }

  /** The PDG codes of the legs under the allowed renaming whose sorted codes come first. */
  private static int[] standardCodes(PartonProcess process, Parameters parameters) {
    int[] renaming = Permutations.identity(FLAVOURS);
    int[] best = codes(process, renaming);
    int[] bestSorted = sorted(best);
    while (Permutations.next(renaming)) {
      if (keepsPhysics(process, parameters, renaming)) {
        int[] codes = codes(process, renaming);
        if (Arrays.compare(sorted(codes), bestSorted) < 0) {
          best = codes;
          bestSorted = sorted(codes);
        }
      }
    }
    return best;
  }

  private static boolean keepsPhysics(
      PartonProcess process, Parameters parameters, int[] renaming) {
    boolean coupled = process.bosonLeg().isPresent();
    boolean charged = coupled && process.particle(process.bosonLeg().getAsInt()).charge() != 0;
    for (Particle particle : process.particles()) {
      Particle image = rename(particle, renaming);
      if (parameters.mass(image) != parameters.mass(particle)) {
        return false;
      }
      boolean matters = charged ? emitsW(process, particle) : coupled;
      if (matters && image.isUpType() != particle.isUpType()) {
        return false;
      }
      if (matters && charged && image.weakPartner() != rename(particle.weakPartner(), renaming)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a particle is of one of the two flavours that the W leaves unbalanced. */
  private static boolean emitsW(PartonProcess process, Particle particle) {
    int legs = 0;
    for (Particle other : process.particles()) {
      legs += other == particle || other == particle.antiparticle() ? 1 : 0;
    }
    return (particle.isQuark() || particle.isAntiquark()) && legs % 2 == 1;
  }

  private static Particle rename(Particle particle, int[] renaming) {
    int code = particle.pdgCode();
    return Math.abs(code) > FLAVOURS
        ? particle
        : Particle.ofPdgCode(Integer.signum(code) * (renaming[Math.abs(code) - 1] + 1))
            .orElseThrow();
  }

  private static int[] codes(PartonProcess process, int[] renaming) {
    int[] codes = new int[process.legs()];
    for (int leg = 0; leg < codes.length; leg++) {
      codes[leg] = rename(process.particle(leg), renaming).pdgCode();
    }
    return codes;
  }

  private static int[] sorted(int[] codes) {
    int[] sorted = codes.clone();
    Arrays.sort(sorted, 0, 2);
    Arrays.sort(sorted, 2, sorted.length);
    return sorted;
  }

  PartonProcess standard() {
    return standard;
  }

  /** The helicities of the original's legs, in the order of the standard process. */
  Helicities reorder(Helicities helicities) {
    int[] values = new int[origin.length];
    for (int leg = 0; leg < values.length; leg++) {
      values[leg] = helicities.get(origin[leg]);
    }
    return Helicities.of(values);
  }

  /** The sum of the original process, from that of the standard one. */
  SquaredSum adapt(SquaredSum standardSum) {
    return (momenta, helicities, points, sums) ->
        standardSum.evaluate(
            reorder(momenta, points),
            helicities == null ? null : reorder(helicities, points),
            points,
            sums);
  }

  private int[] reorder(int[] helicities, int points) {
    int[] reordered = REORDERED_HELICITIES.get();
    if (reordered.length < origin.length * points) {
      reordered = new int[origin.length * points];
      REORDERED_HELICITIES.set(reordered);
    }
    for (int start = 0; start < origin.length * points; start += origin.length) {
      for (int leg = 0; leg < origin.length; leg++) {
        reordered[start + leg] = helicities[start + origin[leg]];
      }
    }
    return reordered;
  }

  private double[] reorder(double[] momenta, int points) {
    int stride = 4 * origin.length;
    double[] reordered = REORDERED.get();
    if (reordered.length < stride * points) {
      reordered = new double[stride * points];
      REORDERED.set(reordered);
    }
    for (int start = 0; start < stride * points; start += stride) {
      for (int leg = 0; leg < origin.length; leg++) {
        System.arraycopy(momenta, start + 4 * origin[leg], reordered, start + 4 * leg, 4);
      }
    }
    return reordered;
  }
}
