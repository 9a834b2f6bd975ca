package org.fierz.cli.plot;

import java.util.List;

/**
 * A line through points. Series of one name share an entry in the legend.
 *
 * @param colour a number from 0 that picks the colour and the marker
 * @param dashed whether the line is dashed and its markers hollow
 */
public record Series(String name, int colour, boolean dashed, List<Point> points) {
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
  }
}
