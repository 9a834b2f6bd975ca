package org.fierz.cli.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import org.jfree.chart.JFreeChart;

/** Charts in rows of up to three. Lengths are in points. */
record Sheet(List<JFreeChart> charts) {
  private static final int CHART_HEIGHT = 600;

  private int columns() {
    return charts.size() == 4 ? 2 : Math.min(3, charts.size());
  }

  private int chartWidth() {
    return charts.size() == 1 ? 900 : 660;
  }

  int width() {
    return columns() * chartWidth();
  }

  int height() {
    return (charts.size() + columns() - 1) / columns() * CHART_HEIGHT;
  }

  void draw(Graphics2D graphics) {
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width(), height());
    for (int i = 0; i < charts.size(); i++) {
      int row = i / columns();
      charts
          .get(i)
          .draw(
              graphics,
              new Rectangle(
                  i % columns() * chartWidth(), row * CHART_HEIGHT, chartWidth(), CHART_HEIGHT));
    }
  }
}
