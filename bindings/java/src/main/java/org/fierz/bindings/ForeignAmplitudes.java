package org.fierz.bindings;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.ColourOrderedAmplitudes;

/** The colour-ordered amplitudes of one point, as whole arrays. */
public final class ForeignAmplitudes {
  private final ColourOrderedAmplitudes amplitudes;

  /** Computes them at the settings' helicities, from momenta as [leg][E, px, py, pz]. */
  public ForeignAmplitudes(String process, Settings settings, ByteBuffer momenta) {
    DoubleBuffer numbers = ForeignBatches.doubles(momenta);
    double[][] point = new double[numbers.remaining() / 4][4];
    for (double[] momentum : point) {
      numbers.get(momentum);
    }
    amplitudes =
        ColourOrderedAmplitudes.of(
            settings.process(process),
            settings
                .helicities()
                .orElseThrow(() -> new InvalidInputException("amplitudes need helicities")),
            point,
            settings.parameters(),
            settings.method());
  }

  /** Flat as [amplitude][real, imaginary]. */
  public double[] values() {
    double[] values = new double[2 * amplitudes.size()];
    for (int i = 0; i < amplitudes.size(); i++) {
      ColourOrderedAmplitudes.Term term = amplitudes.get(i);
      values[2 * i] = term.real();
      values[2 * i + 1] = term.imaginary();
    }
    return values;
  }

  /** The colour structures, one a line. */
  public String structures() {
    return IntStream.range(0, amplitudes.size())
        .mapToObj(amplitudes::colourStructure)
        .collect(Collectors.joining("\n"));
  }

  /** The power of -1/Nc that goes with each amplitude. */
  public int[] u1Gluons() {
    return IntStream.range(0, amplitudes.size()).map(i -> amplitudes.get(i).u1Gluons()).toArray();
  }
}
