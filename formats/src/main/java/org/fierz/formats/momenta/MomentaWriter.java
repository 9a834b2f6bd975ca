package org.fierz.formats.momenta;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.fierz.formats.text.Scientific;
import org.fierz.io.AtomicFile;
import org.fierz.kinematics.phasespace.Rambo;

/** Writes momenta with all their digits, a leg a line and a blank line after each point. */
public final class MomentaWriter {
  private MomentaWriter() {}

  /** Saves the points from {@code start} to before {@code end}, whole or not at all. */
  public static void save(Path file, Rambo rambo, long start, long end) {
    AtomicFile.write(
        file,
        out -> {
          for (long k = start; k < end; k++) {
            out.write((lines(rambo.point(k)) + "\n").getBytes(StandardCharsets.US_ASCII));
          }
        });
  }

  /** One point. */
  public static String lines(double[][] point) {
    StringBuilder text = new StringBuilder();
    for (double[] leg : point) {
      text.append(Scientific.format(leg[0]));
      for (int component = 1; component < 4; component++) {
        text.append(leg[component] < 0 ? " " : "  ").append(Scientific.format(leg[component]));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
