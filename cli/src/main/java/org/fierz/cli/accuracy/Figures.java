package org.fierz.cli.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.cli.plot.Axis;
import org.fierz.cli.plot.Figure;
import org.fierz.cli.plot.Figure.Panel;
import org.fierz.cli.plot.Series;
import org.fierz.cli.plot.Series.Point;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.studies.accuracy.Accuracy;
import org.fierz.studies.accuracy.RatioStatistics;

/**
 * Draws outcomes: the mean ratio with a band of one standard deviation, and below it, on
 * logarithmic scales, the mean's distance from 1 and the spread.
 */
final class Figures {
  /** A smaller offset or spread is the rounding error of an exact order or a constant ratio. */
  private static final double LEAST_SHOWN = 1e-9;

  /** A bin with fewer points would show noise, and not a trend. */
  private static final int LEAST_POINTS = 10;

  /** Two columns of legend; more would leave no room for the panels. */
  private static final int MOST_LINES = 40;

  private final Setup setup;
  private final List<Series> means = new ArrayList<>();
  private final List<Series> offsets = new ArrayList<>();
  private final List<Series> spreads = new ArrayList<>();

  private Figures(Setup setup) {
    this.setup = setup;
  }

  static Figure of(Setup setup, List<StudiedProcess> outcomes) {
    Figures figures = new Figures(setup);
    return setup.scan().kind() == ScanKind.FLAT
        ? figures.byOrder(outcomes)
        : figures.alongScan(outcomes);
  }

  static void requireRoomFor(int lines) {
    if (lines > MOST_LINES) {
      throw new InvalidInputException(
          "--plot has room for "
              + MOST_LINES
              + " lines, not "
              + lines
              + "; name fewer processes or orders, or plot the output of --format csv");
    }
  }

  /** A line for each process, which ends at the order that is the whole result. */
  private Figure byOrder(List<StudiedProcess> outcomes) {
    int highest = 0;
    for (int i = 0; i < outcomes.size(); i++) {
      StudiedProcess outcome = outcomes.get(i);
      for (Definition definition : setup.definitions()) {
        int last = outcome.lastOrders().getOrDefault(definition, 0);
        Map<Double, RatioStatistics> line = new TreeMap<>();
        for (Accuracy result : outcome.results()) {
          if (result.definition() == definition) {
            int order = result.order().isFull() ? last : Math.min(result.order().index(), last);
            line.put((double) order, result.ratio());
            highest = Math.max(highest, order);
          }
        }
        addLine(outcome.process(), i, definition, line);
      }
    }
    List<String> names =
        IntStream.rangeClosed(0, highest).mapToObj(k -> name(ColourOrder.of(k))).toList();
    return figure("Accuracy of the 1/Nc expansion", Axis.named("Colour order", names));
  }

  /** A line for each process and order. Full colour, being 1, is drawn only if it is alone. */
  private Figure alongScan(List<StudiedProcess> outcomes) {
    int colour = 0;
    for (StudiedProcess outcome : outcomes) {
      List<ColourOrder> orders =
          outcome.results().stream().map(Accuracy::order).distinct().toList();
      for (ColourOrder order : orders) {
        if (!order.isFull() || orders.size() == 1) {
          String name = (outcomes.size() > 1 ? outcome.process() + ", " : "") + name(order);
          for (Definition definition : setup.definitions()) {
            addLine(name, colour, definition, filledBins(outcome, order, definition));
          }
          colour++;
        }
      }
    }
    ScanKind kind = setup.scan().kind();
    String label = Character.toUpperCase(kind.variable().charAt(0)) + kind.variable().substring(1);
    label = label.replace("sqrt(s)", "√s").replace("theta", "θ");
    String subject = outcomes.size() == 1 ? outcomes.get(0).process() : "The 1/Nc expansion";
    return kind.isLimit()
        ? figure(subject + " in the " + kind + " limit", Axis.logarithmic(label))
        : figure(subject + " across phase space", Axis.linear(label));
  }

  private static Map<Double, RatioStatistics> filledBins(
      StudiedProcess outcome, ColourOrder order, Definition definition) {
    long most = outcome.results().stream().mapToLong(r -> r.ratio().points()).max().orElse(0);
    Map<Double, RatioStatistics> line = new TreeMap<>();
    for (Accuracy result : outcome.results()) {
      if (result.order().equals(order)
          && result.definition() == definition
          && result.ratio().points() >= Math.min(LEAST_POINTS, most)) {
        line.put(result.bin().centre(), result.ratio());
      }
    }
    return line;
  }

  private void addLine(
      String name, int colour, Definition definition, Map<Double, RatioStatistics> line) {
    List<Point> mean = new ArrayList<>();
    List<Point> offset = new ArrayList<>();
    List<Point> spread = new ArrayList<>();
    line.forEach(
        (x, ratio) -> {
          mean.add(Point.withBand(x, ratio.mean(), ratio.standardDeviation()));
          if (Math.abs(ratio.mean() - 1) > LEAST_SHOWN) {
            offset.add(Point.of(x, Math.abs(ratio.mean() - 1)));
          }
          if (ratio.spread() > LEAST_SHOWN) {
            spread.add(Point.of(x, 100 * ratio.spread()));
          }
        });
    boolean both = setup.definitions().size() > 1;
    String label = both ? name + " (" + definition + ")" : name;
    boolean dashed = both && definition == Definition.MOD;
    means.add(new Series(label, colour, dashed, mean));
    offsets.add(new Series(label, colour, dashed, offset));
    spreads.add(new Series(label, colour, dashed, spread));
  }

  private Figure figure(String title, Axis x) {
    requireRoomFor(means.size());
    List<Definition> definitions = setup.definitions();
    String definition = definitions.size() == 1 ? ", " + definitions.get(0) : "";
    return new Figure(
        title,
        setup.summary() + definition + "; bands: one standard deviation",
        x,
        List.of(
            new Panel(Axis.linear("Order / full colour"), means),
            new Panel(Axis.logarithmic("|Mean − 1|"), offsets),
            new Panel(Axis.logarithmic("Spread (%)"), spreads)));
  }

  private static String name(ColourOrder order) {
    return order.isFull() ? "Full colour" : order.toString().toUpperCase(Locale.ROOT);
  }
}
