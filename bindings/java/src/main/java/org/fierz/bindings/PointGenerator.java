package org.fierz.bindings;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** RAMBO points, written into the caller's memory. */
public final class PointGenerator {
  private final Rambo rambo;
  private final int legs;

  PointGenerator(PartonProcess process, Parameters parameters, double energy, long seed) {
    rambo = new Rambo(process, parameters, energy, seed);
    legs = process.legs();
  }

  /** Takes the masses from the settings, and sets up no matrix element. */
  public static PointGenerator of(String text, Settings settings, double energy, long seed) {
    PartonProcess process = settings.process(text);
    return new PointGenerator(process, settings.parameters(), energy, seed);
  }

  /** The number of momenta in a point. */
  public int legs() {
    return legs;
  }

  /** Fills the buffer with the points from {@code first} on, as [point][leg][E, px, py, pz]. */
  public void momenta(long first, ByteBuffer momenta) {
    DoubleBuffer out = ForeignBatches.doubles(momenta);
    double[] point = new double[4 * legs];
    for (long k = first; out.hasRemaining(); k++) {
      rambo.fill(k, 1, point);
      out.put(point);
    }
  }

  /** Fills the buffer with the phase-space weights of the points from {@code first} on. */
  public void weights(long first, ByteBuffer weights) {
    DoubleBuffer out = ForeignBatches.doubles(weights);
    for (long k = first; out.hasRemaining(); k++) {
      out.put(rambo.weight(k));
    }
  }
}
