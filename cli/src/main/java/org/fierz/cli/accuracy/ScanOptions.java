package org.fierz.cli.accuracy;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.studies.accuracy.FlatScan;
import org.fierz.studies.accuracy.LimitScan;
import org.fierz.studies.accuracy.LimitScan.Born;
import org.fierz.studies.accuracy.Observable;
import org.fierz.studies.accuracy.Scan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The picocli mixin for the options that choose the points. */
final class ScanOptions {
  private static final long MAX_POINTS = 1_000_000_000_000L;
  private static final int MAX_BINS = 1000;

  /** Each decade in the angle costs a digit, and the ratios of high orders need eight. */
  private static final int MAX_DEPTH = 5;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "RAMBO points for each process (default: 1000).")
  private long points = 1000;

  @Option(
      names = "--scan",
      paramLabel = "KIND",
      description = {
        "flat: all points together (the default).",
        "energy, angle: binned in the smallest energy fraction, or the largest cosine.",
        "soft, collinear: with a gluon added to each point and taken into that limit."
      })
  private ScanKind kind = ScanKind.FLAT;

  @Option(
      names = "--bins",
      paramLabel = "N",
      description = "Bins of an energy or angle scan (default: 20).")
  private @Nullable Integer bins;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "A soft or collinear scan ends at 10^-N (default: 4).")
  private @Nullable Integer depth;

  @Option(
      names = "--partner",
      paramLabel = "LEG",
      description =
          "The leg, from 1, that a collinear gluon nears (default: any massless parton, at random).")
  private @Nullable Integer partner;

  ScanKind kind() {
    return kind;
  }

  long points() {
    return points;
  }

  /** The scan of a process; for a limit, that is the Born process. */
  Scan of(PartonProcess process, Settings settings) {
    Parameters parameters = settings.parameters();
    check();
    if (process.legs() < process.incoming() + 2) {
      throw new InvalidInputException(
          process + " has no phase space to scan; add an outgoing particle");
    }

    Rambo generator = settings.rambo(process, parameters);
    Born born = new Born(process, parameters, generator, points, settings.get(Setting.SEED));
    int binCount = bins == null ? 20 : bins;
    int decades = depth == null ? 4 : depth;
    return switch (kind) {
      case FLAT -> FlatScan.unbinned(process, generator, points);
      case ENERGY ->
          new FlatScan(process, generator, points, Observable.SMALLEST_ENERGY_FRACTION, binCount);
      case ANGLE -> new FlatScan(process, generator, points, Observable.LARGEST_COSINE, binCount);
      case SOFT -> LimitScan.soft(born, decades);
      case COLLINEAR -> LimitScan.collinear(born, decades, partners(process, parameters));
    };
  }

  private void check() {
    requireRange("--points", points, 2, MAX_POINTS);
    if (bins != null) {
      requireScan("--bins", kind.isBinned(), "energy or --scan angle");
      requireRange("--bins", bins, 1, MAX_BINS);
    }
    if (depth != null) {
      requireScan("--depth", kind.isLimit(), "soft or --scan collinear");
      requireRange("--depth", depth, 1, MAX_DEPTH);
    }
    if (partner != null) {
      requireScan("--partner", kind == ScanKind.COLLINEAR, "collinear");
    }
  }

  private List<Integer> partners(PartonProcess process, Parameters parameters) {
    List<Integer> legs = LimitScan.collinearPartners(process, parameters);
    if (legs.isEmpty()) {
      throw new InvalidInputException(
          process + " has no massless parton, and so no collinear limit; try --scan soft");
    }
    if (partner == null) {
      return legs;
    }
    if (!legs.contains(partner - 1)) {
      throw new InvalidInputException(
          "--partner "
              + partner
              + ": the massless partons of "
              + process
              + " are the legs "
              + legs.stream().map(leg -> leg + 1).toList()
              + "; choose one of them");
    }
    return List.of(partner - 1);
  }

  static void requireRange(String option, long value, long least, long most) {
    if (value < least || value > most) {
      throw new InvalidInputException(
          option + " must be from " + least + " to " + most + ", not " + value);
    }
  }

  private static void requireScan(String option, boolean applies, String kinds) {
    if (!applies) {
      throw new InvalidInputException(option + " needs --scan " + kinds);
    }
  }
}
