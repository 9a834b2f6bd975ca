package org.fierz.cli.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.cli.plot.Axis;
import org.fierz.cli.plot.Figure;
import org.fierz.cli.plot.Series;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.studies.timing.Timing;

/** Time against multiplicity, with a line for each family of processes, order and method. */
final class TimingFigure {
  private TimingFigure() {}

  static Figure of(List<Timing> timings) {
    Map<String, Map<Method, List<Series.Point>>> lines = new LinkedHashMap<>();
    for (Timing timing : timings) {
      lines
          .computeIfAbsent(
              family(timing.process()) + ", " + timing.order(), name -> new LinkedHashMap<>())
          .computeIfAbsent(timing.method(), method -> new ArrayList<>())
          .add(Series.Point.of(timing.process().legs(), timing.micros()));
    }
    List<Series> series = new ArrayList<>();
    int colour = 0;
    for (var line : lines.entrySet()) {
      for (var points : line.getValue().entrySet()) {
        points.getValue().sort(Comparator.comparingDouble(Series.Point::x));
        series.add(
            new Series(
                line.getKey(), colour, points.getKey() == Method.REFERENCE, points.getValue()));
      }
      colour++;
    }
    return new Figure(
        "Time for a phase-space point",
        series.stream().anyMatch(Series::dashed)
            ? "One core. Dashed: the reference method."
            : "One core.",
        Axis.wholeNumbers("External legs"),
        List.of(new Figure.Panel(Axis.logarithmic("Microseconds"), series)));
  }

  /** The process with its final gluons written as ng. */
  private static String family(PartonProcess process) {
    String[] sides = process.toString().split(" > ", 2);
    String others = (" " + sides[1]).replaceAll(" g(?=$|[ ,)])", "");
    return sides[0] + " >" + others.replaceFirst("(?=$|,| [A-Z/$@])", " ng");
  }
}
