package org.fierz.events.pdf;

import java.util.Arrays;
import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhapdf.Metadata;
import org.fierz.formats.lhapdf.PdfMember;
import org.fierz.formats.lhapdf.PdfSets;

/**
 * The densities x f(x, Q) of the quarks, the gluon and the photon in a member of an LHAPDF6 set,
 * with LHAPDF's defaults: log-bicubic interpolation, and its "continuation" outside the grid. It is
 * immutable, and threads can share it.
 *
 * @since 0.2
 */
public final class PartonDensities {
  /** The length of the array that {@link #evaluate} fills. */
  public static final int FLAVOURS = 14;

  private final String name;
  private final int id;
  private final int particle;
  private final LogBicubic[] subgrids;
  private final boolean[] present = new boolean[FLAVOURS];
  private final double floor;
  private final StrongCoupling coupling;

  /** Prepares a member that has been read. */
  public PartonDensities(PdfMember member) {
    Metadata metadata = member.metadata();
    name = member.set() + (member.member() == 0 ? "" : "/" + member.member());
    id = member.id();
    particle = (int) metadata.number("Particle", 2212);
    require(metadata, "Interpolator", "logcubic", "logbicubic");
    require(metadata, "Extrapolator", "continuation", "continuation");
    floor =
        switch (metadata.text("ForcePositive", "0")) {
          case "0" -> Double.NEGATIVE_INFINITY;
          case "1" -> 0;
          case "2" -> 1e-10;
          default -> throw metadata.error("ForcePositive", "must be 0, 1 or 2");
        };
    subgrids = member.subgrids().stream().map(LogBicubic::new).toArray(LogBicubic[]::new);
    member.subgrids().stream()
        .flatMapToInt(grid -> Arrays.stream(grid.flavours()))
        .filter(code -> slot(code) >= 0)
        .forEach(code -> present[slot(code)] = true);
    coupling = StrongCoupling.of(metadata);
  }

  /** Finds an installed set; see {@link PdfSets#find}. */
  public static PartonDensities find(String set) {
    return new PartonDensities(PdfSets.installed().find(set));
  }

  private static void require(Metadata metadata, String key, String usual, String synonym) {
    String value = metadata.text(key, usual).toLowerCase(Locale.ROOT);
    if (!value.equals(usual) && !value.equals(synonym)) {
      throw metadata.error(key, "must be " + usual + ", the only one that Fierz has");
    }
  }

  /** Where {@link #evaluate} puts a PDG code, with 0 or 21 for the gluon; -1 if nowhere. */
  public static int slot(int code) {
    if (code == 21 || code == 22) {
      return code == 21 ? 6 : 13;
    }
    return code >= -6 && code <= 6 ? code + 6 : -1;
  }

  /** The set's name, with {@code /MEMBER} unless that is 0. */
  public String name() {
    return name;
  }

  /** The LHAPDF id; 0 if the set has none. */
  public int id() {
    return id;
  }

  /** The PDG code of the hadron. */
  public int particle() {
    return particle;
  }

  /** Whether the set has a density for a PDG code. */
  public boolean has(int code) {
    return slot(code) >= 0 && present[slot(code)];
  }

  /** The set's own alpha_s. */
  public StrongCoupling coupling() {
    return coupling;
  }

  /** x f(x, Q) for a PDG code, with Q in GeV; 0 if the set lacks it. It can be negative. */
  public double xf(int code, double x, double q) {
    double[] all = new double[FLAVOURS];
    evaluate(x, q, all);
    return has(code) ? all[slot(code)] : 0;
  }

  /** Puts x f(x, Q) of each flavour in its {@link #slot}. */
  public void evaluate(double x, double q, double[] out) {
    if (!(x > 0 && x <= 1 && q > 0 && q < Double.POSITIVE_INFINITY)) {
      throw new InvalidInputException(
          "a density needs 0 < x <= 1 and Q > 0, not x = " + x + " and Q = " + q);
    }
    double logX = Math.log(x);
    double logQ = Math.log(q);
    double lowest = subgrids[0].qs.log(0);
    if (logQ >= lowest) {
      continueInX(logX, logQ, out);
    } else {
      // The anomalous dimension at the edge goes over to 1, so that densities vanish as Q^2.
      double[] above = new double[FLAVOURS];
      continueInX(logX, lowest, out);
      continueInX(logX, lowest + Math.log(1.01) / 2, above);
      double ratio = Math.exp(2 * (logQ - lowest));
      for (int slot = 0; slot < FLAVOURS; slot++) {
        double edge = out[slot];
        double anomalous =
            Math.abs(edge) >= 1e-5 ? Math.max(-2.5, (above[slot] - edge) / edge / 0.01) : 1;
        out[slot] = edge * Math.pow(ratio, anomalous * ratio + 1 - ratio);
      }
    }
    for (int slot = 0; slot < FLAVOURS; slot++) {
      out[slot] = present[slot] && out[slot] < floor ? floor : out[slot];
    }
  }

  private void continueInX(double logX, double logQ, double[] out) {
    int index = subgrids.length - 1;
    while (index > 0 && logQ < subgrids[index].qs.log(0)) {
      index--;
    }
    LogBicubic grid = subgrids[index];
    if (logX > grid.xs.log(grid.xs.size() - 1)) {
      Arrays.fill(out, 0, FLAVOURS, 0);
    } else if (logX >= grid.xs.log(0)) {
      continueInQ(grid, logX, logQ, out);
    } else {
      double[] inner = new double[FLAVOURS];
      continueInQ(grid, grid.xs.log(0), logQ, out);
      continueInQ(grid, grid.xs.log(1), logQ, inner);
      extrapolate((logX - grid.xs.log(0)) / (grid.xs.log(1) - grid.xs.log(0)), out, inner);
    }
  }

  private static void continueInQ(LogBicubic grid, double logX, double logQ, double[] out) {
    double top = grid.qs.log(grid.qs.size() - 1);
    grid.interpolate(logX, Math.min(logQ, top), out);
    if (logQ > top) {
      double[] inner = new double[FLAVOURS];
      double below = grid.qs.log(grid.qs.size() - 2);
      grid.interpolate(logX, below, inner);
      extrapolate((logQ - top) / (below - top), out, inner);
    }
  }

  /** Along the line from the edge (t = 0) to the next knot (t = 1): in log f, unless f is small. */
  private static void extrapolate(double t, double[] edge, double[] inner) {
    for (int slot = 0; slot < FLAVOURS; slot++) {
      edge[slot] =
          edge[slot] > 1e-3 && inner[slot] > 1e-3
              ? edge[slot] * Math.pow(inner[slot] / edge[slot], t)
              : edge[slot] + t * (inner[slot] - edge[slot]);
    }
  }
}
