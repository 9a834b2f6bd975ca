package org.fierz.cli.sigma;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.fierz.cli.plot.Axis;
import org.fierz.cli.plot.Figure;
import org.fierz.cli.plot.Series;
import org.fierz.events.result.Estimate;
import org.fierz.io.Digits;

/** The total against the first scanned value, with a line for each order and each other value. */
final class ScanFigure {
  private ScanFigure() {}

  static Figure of(List<Launch> points) {
    String along = points.get(0).scanned().keySet().iterator().next();
    boolean oneLine =
        points.stream().map(point -> point.scanned().get(along)).distinct().count()
            == points.size();
    Map<String, List<Series.Point>> lines = new LinkedHashMap<>();
    for (Launch point : points) {
      Map<String, Double> others = new LinkedHashMap<>(point.scanned());
      double x = Objects.requireNonNull(others.remove(along));
      for (int order = 0; order < point.result().orders().size(); order++) {
        StringJoiner name =
            new StringJoiner(", ").add(point.result().orders().get(order).toString());
        if (!oneLine) {
          others.forEach((other, value) -> name.add(other + " = " + Digits.brief(value)));
        }
        Estimate total = point.result().totals().get(order);
        lines
            .computeIfAbsent(name.toString(), key -> new ArrayList<>())
            .add(Series.Point.withBand(x, total.value(), total.error()));
      }
    }
    List<Series> series = new ArrayList<>();
    lines.forEach((name, line) -> series.add(new Series(name, series.size(), false, line)));
    DoubleSummaryStatistics span =
        lines.values().stream()
            .flatMap(List::stream)
            .mapToDouble(Series.Point::y)
            .summaryStatistics();
    String unit = points.get(0).result().unit();
    String quantity = unit.equals("pb") ? "Cross section" : "Width";
    String label = quantity + " in " + unit;
    boolean wide = span.getMin() > 0 && span.getMax() > 20 * span.getMin();
    return new Figure(
        quantity + " against " + along,
        "Bands: one standard deviation.",
        Axis.linear(along),
        List.of(new Figure.Panel(wide ? Axis.logarithmic(label) : Axis.linear(label), series)));
  }
}
