package org.fierz.events.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** A small LHAPDF6 set of made-up densities, with two subgrids and uneven knots. */
public final class ToySet {
  static final String TABLE =
      """
      AlphaS_Type: ipol
      AlphaS_Qs: [1.5, 2.5, 4.5, 4.5, 10, 40, 91.188, 500, 10000]
      AlphaS_Vals: [0.35, 0.27, 0.22, 0.221, 0.178, 0.135, 0.118, 0.095, 0.072]
      """;

  private static final double[] XS = {
    1e-5, 1e-4, 5e-4, 3e-3, 0.01, 0.03, 0.07, 0.15, 0.25, 0.4, 0.55, 0.7, 0.85, 1
  };
  private static final double[][] QS = {{1.5, 2, 3, 4.5}, {4.5, 10, 40, 200, 1000, 10000}};
  private static final int[] CODES = {-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 21};

  private ToySet() {}

  /** Its splines would dip under zero near x = 1, and so give some events a negative weight. */
  public static PartonDensities in(Path folder) {
    return PartonDensities.find(write(folder, TABLE + "ForcePositive: 1\n").toString());
  }

  /**
   * With replicas, whose densities are those of member 0 times powers of x. The last has fewer
   * knots.
   */
  public static Path withMembers(Path folder, int members) throws IOException {
    Path set = write(folder, TABLE + "ForcePositive: 1\nErrorType: replicas\n");
    Path info = set.resolve("toy.info");
    Files.writeString(
        info, Files.readString(info).replace("NumMembers: 1", "NumMembers: " + members));
    for (int member = 1; member < members; member++) {
      double[] xs = Arrays.copyOfRange(XS, member == members - 1 ? 1 : 0, XS.length);
      Files.writeString(set.resolve("toy_000" + member + ".dat"), grid(xs, 0.02 * member));
    }
    return set;
  }

  static double value(int code, double x, double q) {
    double sea = Math.pow(x, -0.05 * Math.log(q)) * Math.pow(1 - x, 4);
    double valence = code == 1 || code == 2 ? code * Math.sqrt(x) * Math.pow(1 - x, 2) : 0;
    return valence + sea * (code == 21 ? 3 : 0.2 / Math.abs(code));
  }

  private static String grid(double[] xs, double tilt) {
    StringBuilder grid = new StringBuilder("PdfType: central\nFormat: lhagrid1\n---\n");
    for (double[] qs : QS) {
      for (double[] knots : new double[][] {xs, qs}) {
        for (double knot : knots) {
          grid.append(knot).append(' ');
        }
        grid.append('\n');
      }
      grid.append("-5 -4 -3 -2 -1 1 2 3 4 5 21\n");
      for (double x : xs) {
        for (double q : qs) {
          for (int code : CODES) {
            grid.append(String.format(Locale.ROOT, " %.7e", value(code, x, q) * Math.pow(x, tilt)));
          }
          grid.append('\n');
        }
      }
      grid.append("---\n");
    }
    return grid.toString();
  }

  /** Returns the set's own folder. */
  static Path write(Path folder, String entries) {
    try {
      Path set = Files.createDirectories(folder.resolve("toy"));
      Files.writeString(set.resolve("toy_0000.dat"), grid(XS, 0));
      Files.writeString(
          set.resolve("toy.info"),
          """
          SetIndex: 990000
          NumMembers: 1
          Flavors: [-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 21]
          MZ: 91.188
          MCharm: 1.4
          MBottom: 4.5
          MTop: 173
          """
              + entries);
      return set;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
