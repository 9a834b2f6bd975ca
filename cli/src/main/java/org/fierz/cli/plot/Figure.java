package org.fierz.cli.plot;

import java.util.List;

/**
 * Panels stacked over one horizontal axis, with one legend. All text is drawn as given; there is no
 * markup.
 *
 * @param caption a line of small print under the title; may be empty
 * @param panels from top to bottom; the first is the tallest
 */
public record Figure(String title, String caption, Axis x, List<Panel> panels) {
  /** The series that share a vertical axis. */
  public record Panel(Axis y, List<Series> series) {
    public Panel {
      series = List.copyOf(series);
    }
  }

  public Figure {
    panels = List.copyOf(panels);
  }
}
