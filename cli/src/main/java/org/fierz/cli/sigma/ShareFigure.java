package org.fierz.cli.sigma;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fierz.cli.plot.Axis;
import org.fierz.cli.plot.Figure;
import org.fierz.cli.plot.Series;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;

/** The cross section of each process line by its number of quark lines, and each one's share. */
final class ShareFigure {
  private ShareFigure() {}

  static Figure of(CrossSections result) {
    int last = result.orders().size() - 1;
    List<String> lines =
        result.classes().stream().map(CrossSections.Row::process).distinct().toList();
    double[] sums = new double[lines.size()];
    Map<Integer, List<CrossSections.Row>> byQuarkLines = new TreeMap<>();
    for (CrossSections.Row row : result.classes()) {
      sums[lines.indexOf(row.process())] += row.estimates().get(last).value();
      byQuarkLines.computeIfAbsent(row.quarkLines(), count -> new ArrayList<>()).add(row);
    }
    List<Series> values = new ArrayList<>();
    List<Series> shares = new ArrayList<>();
    byQuarkLines.forEach(
        (count, rows) -> {
          List<Series.Point> own = new ArrayList<>();
          List<Series.Point> parts = new ArrayList<>();
          for (CrossSections.Row row : rows) {
            int x = lines.indexOf(row.process());
            Estimate sigma = row.estimates().get(last);
            own.add(Series.Point.withBand(x, sigma.value(), sigma.error()));
            parts.add(
                Series.Point.withBand(
                    x, sigma.value() / sums[x], sigma.error() / Math.abs(sums[x])));
          }
          String name =
              count == 0 ? "no quark line" : count == 1 ? "1 quark line" : count + " quark lines";
          values.add(new Series(name, count, false, own));
          shares.add(new Series(name, count, false, parts));
        });
    String quantity = result.unit().equals("pb") ? "Cross section" : "Width";
    return new Figure(
        quantity + " by number of quark lines",
        "Colour order: " + result.orders().get(last) + ". Bands: one standard deviation.",
        Axis.named("Process", lines),
        List.of(
            new Figure.Panel(Axis.logarithmic(quantity + " in " + result.unit()), values),
            new Figure.Panel(Axis.linear("Share"), shares)));
  }
}
