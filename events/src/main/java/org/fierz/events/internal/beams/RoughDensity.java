package org.fierz.events.internal.beams;

import java.util.HashMap;
import java.util.Map;
import org.fierz.events.pdf.PartonDensities;

/** The sum of some partons' x f(x) at one scale, as steps in x / (1 - x), for a surrogate. */
public final class RoughDensity {
  /** Leaves of a double its exponent and five more bits. */
  private static final int SHIFT = 47;

  private static final long FIRST = Double.doubleToRawLongBits(0x1p-24) >> SHIFT;
  private static final int STEPS = 32 * 32;

  /** The tables of one run, each made once. For one thread. */
  public static final class Tables {
    private final double[][] all = new double[STEPS][PartonDensities.FLAVOURS];
    private final Map<Integer, RoughDensity> bySlots = new HashMap<>();

    /** At a scale that is typical of the beams. */
    public Tables(Beams beams) {
      PartonDensities densities = beams.densities();
      double scale = Math.min(100, Math.sqrt(beams.energy(0) * beams.energy(1)) / 2);
      for (int step = 0; densities != null && step < STEPS; step++) {
        double odds = Double.longBitsToDouble(((FIRST + step) << SHIFT) + (1L << (SHIFT - 1)));
        densities.evaluate(odds / (1 + odds), scale, all[step]);
      }
    }

    RoughDensity of(int[] slots) {
      int set = 0;
      for (int slot : slots) {
        set |= 1 << slot;
      }
      return bySlots.computeIfAbsent(set, own -> new RoughDensity(all, own));
    }
  }

  private final float[] values = new float[STEPS];

  private RoughDensity(double[][] all, int slots) {
    for (int step = 0; step < STEPS; step++) {
      for (int rest = slots; rest != 0; rest &= rest - 1) {
        values[step] += (float) Math.abs(all[step][Integer.numberOfTrailingZeros(rest)]);
      }
      // A density's zeros move with the scale, so no step may fall much below the one before.
      values[step] =
          Math.max(values[step], step == 0 ? 1e-6f : Math.max(1e-30f, 0.6f * values[step - 1]));
    }
  }

  double at(double x) {
    long step = (Double.doubleToRawLongBits(x / (1 - x)) >> SHIFT) - FIRST;
    return values[(int) Math.max(0, Math.min(STEPS - 1, step))];
  }
}
