package org.fierz.cli.plot;

import java.util.ArrayList;
import java.util.List;

/**
 * A line through points. Series of one name share an entry in the legend.
 *
 * @param colour a number from 0 that picks the colour and the marker
 * @param dashed whether the line is dashed and its markers hollow
 * @param bins those of a histogram, whose steps the points are; none for a plain line
 */
public record Series(String name, int colour, boolean dashed, List<Point> points, List<Bin> bins) {
  /** A step with an error bar, and a band from {@code low} to {@code high}. */
  public record Bin(double left, double right, double y, double error, double low, double high) {}

  /** A point of a line, and the band around it, which runs from {@code low} to {@code high}. */
  public record Point(double x, double y, double low, double high) {
    public static Point of(double x, double y) {
      return new Point(x, y, y, y);
    }

    public static Point withBand(double x, double y, double halfWidth) {
      return new Point(x, y, y - halfWidth, y + halfWidth);
    }
  }

  public Series {
    points = List.copyOf(points);
    bins = List.copyOf(bins);
  }

  /** A plain line. */
  public Series(String name, int colour, boolean dashed, List<Point> points) {
    this(name, colour, dashed, points, List.of());
  }

  /** A histogram. */
  public static Series ofBins(String name, int colour, List<Bin> bins) {
    List<Point> corners = new ArrayList<>();
    for (Bin bin : bins) {
      corners.add(new Point(bin.left, bin.y, bin.low, bin.high));
      corners.add(new Point(bin.right, bin.y, bin.low, bin.high));
    }
    return new Series(name, colour, false, corners, bins);
  }

  /** This line; or for a histogram, each stretch of neighbouring bins that an axis can show. */
  List<Series> stretches(Axis y) {
    List<Series> stretches = new ArrayList<>();
    List<Bin> shown = bins.stream().filter(bin -> y.canShow(bin.y)).toList();
    int start = 0;
    for (int end = 1; end <= shown.size(); end++) {
      if (end == shown.size() || shown.get(end).left != shown.get(end - 1).right) {
        stretches.add(ofBins(name, colour, shown.subList(start, end)));
        start = end;
      }
    }
    return bins.isEmpty() ? List.of(this) : stretches;
  }
}
