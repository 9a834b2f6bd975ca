package org.fierz.cli.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fierz.cli.plot.Figure.Panel;
import org.fierz.cli.plot.Series.Point;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Lays a figure out with JFreeChart, in type large enough for a slide. */
final class Charts {
  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 22);
  private static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 18);
  private static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
  private static final Color GRID = new Color(0xe0e0e0);
  private static final float BAND_OPACITY = 0.18f;

  /** Okabe and Ito's colours, which stay distinct for colour-blind readers, less their yellow. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000
  };

  private static final List<Shape> MARKERS =
      List.of(
          new Ellipse2D.Double(-4, -4, 8, 8),
          new Rectangle2D.Double(-3.5, -3.5, 7, 7),
          ShapeUtils.createUpTriangle(4.5f),
          ShapeUtils.createDiamond(5),
          ShapeUtils.createDownTriangle(4.5f));

  private static final Stroke THIN = new BasicStroke(1);
  private static final Stroke OUTLINE = new BasicStroke(1.4f);
  private static final Stroke SOLID =
      new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  private static final Stroke DASHED =
      new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {7, 4}, 0);

  static {
    // Otherwise the labels of vertical axes become outlines, which nobody can edit in an SVG.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  private Charts() {}

  static JFreeChart of(Figure figure) {
    DoubleStream positions =
        figure.panels().stream().flatMap(p -> points(p).stream()).mapToDouble(Point::x);
    CombinedDomainXYPlot panels = new CombinedDomainXYPlot(axis(figure.x(), positions));
    panels.setGap(14);
    Set<String> inLegend = new HashSet<>();
    for (Panel panel : figure.panels()) {
      panels.add(plot(figure.x(), panel, inLegend), panels.getSubplots().isEmpty() ? 5 : 3);
    }

    JFreeChart chart = new JFreeChart(printable(figure.title()), TITLE, panels, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 8, 6, 8));
    if (!figure.caption().isEmpty()) {
      TextTitle caption = new TextTitle(printable(figure.caption()), SMALL);
      caption.setPaint(Color.DARK_GRAY);
      caption.setPadding(2, 0, 6, 0);
      chart.addSubtitle(caption);
    }
    LegendTitle legend = new LegendTitle(panels);
    // Histograms are named after files, which need the whole width.
    boolean plain =
        figure.panels().get(0).series().stream().allMatch(series -> series.bins().isEmpty());
    legend.setPosition(plain ? RectangleEdge.RIGHT : RectangleEdge.BOTTOM);
    legend.setItemFont(SMALL);
    legend.setItemLabelPadding(new RectangleInsets(4, 6, 4, 2));
    chart.addLegend(legend);
    return chart;
  }

  private static XYPlot plot(Axis x, Panel panel, Set<String> inLegend) {
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    DeviationRenderer renderer = new DeviationRenderer(true, true);
    renderer.setAlpha(BAND_OPACITY);
    renderer.setLegendLine(new Line2D.Double(-18, 0, 18, 0));
    for (Series series :
        panel.series().stream().flatMap(each -> each.stretches(panel.y()).stream()).toList()) {
      int index = data.getSeriesCount();
      YIntervalSeries line = line(series, x, panel.y());
      data.addSeries(line);
      Color colour = new Color(COLOURS[series.colour() % COLOURS.length]);
      if (line.getItemCount() == 1) {
        // A band over a single point has no width, so it becomes a bar.
        double at = line.getX(0).doubleValue();
        renderer.addAnnotation(
            new XYLineAnnotation(
                at, line.getYLowValue(0), at, line.getYHighValue(0), THIN, colour));
      }
      for (Series.Bin bin : series.bins()) {
        // Each series has its bars at another place in the bin, so that none hides another.
        double at =
            bin.left()
                + (bin.right() - bin.left()) * (1 + series.colour()) / (1 + panel.series().size());
        double low =
            panel.y().canShow(bin.y() - bin.error()) ? bin.y() - bin.error() : bin.y() / 1e3;
        renderer.addAnnotation(
            new XYLineAnnotation(at, low, at, bin.y() + bin.error(), OUTLINE, colour));
      }
      renderer.setSeriesShapesVisible(index, series.bins().isEmpty());
      renderer.setSeriesPaint(index, colour);
      renderer.setSeriesFillPaint(index, colour);
      renderer.setSeriesStroke(index, series.dashed() ? DASHED : SOLID);
      renderer.setSeriesShape(index, MARKERS.get(series.colour() % MARKERS.size()));
      renderer.setSeriesShapesFilled(index, !series.dashed());
      renderer.setSeriesOutlineStroke(index, OUTLINE);
      renderer.setSeriesVisibleInLegend(index, inLegend.add(series.name()));
    }

    DoubleStream heights =
        points(panel).stream().flatMapToDouble(p -> DoubleStream.of(p.low(), p.y(), p.high()));
    DoubleStream bars =
        panel.series().stream()
            .flatMap(series -> series.bins().stream())
            .flatMapToDouble(
                bin ->
                    DoubleStream.of(
                        bin.y() + bin.error(),
                        panel.y().scale() == Axis.Scale.LOGARITHMIC
                            ? bin.y()
                            : bin.y() - bin.error()));
    XYPlot plot =
        new XYPlot(data, null, axis(panel.y(), DoubleStream.concat(heights, bars)), renderer);
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(THIN);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(GRID);
    plot.setDomainGridlineStroke(THIN);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(THIN);
    return plot;
  }

  private static YIntervalSeries line(Series series, Axis x, Axis y) {
    YIntervalSeries line =
        new YIntervalSeries(printable(series.name()), series.bins().isEmpty(), true);
    for (Point p : series.points()) {
      if (x.canShow(p.x()) && y.canShow(p.y())) {
        double low = y.canShow(p.low()) ? p.low() : p.y();
        double high = y.canShow(p.high()) ? p.high() : p.y();
        line.add(p.x(), p.y(), low, high);
      }
    }
    return line;
  }

  private static List<Point> points(Panel panel) {
    return panel.series().stream().flatMap(s -> s.points().stream()).toList();
  }

  private static ValueAxis axis(Axis spec, DoubleStream values) {
    DoubleSummaryStatistics span = values.filter(spec::canShow).summaryStatistics();
    ValueAxis axis =
        spec.scale() == Axis.Scale.LOGARITHMIC ? new DecadeAxis(span) : linearAxis(spec, span);
    axis.setLabel(printable(spec.label()));
    axis.setLabelFont(LABEL);
    axis.setTickLabelFont(SMALL);
    axis.setTickLabelInsets(new RectangleInsets(6, 6, 6, 6));
    axis.setTickMarkPaint(Color.BLACK);
    axis.setAxisLineVisible(false);
    return axis;
  }

  private static NumberAxis linearAxis(Axis spec, DoubleSummaryStatistics span) {
    boolean whole = spec.scale() == Axis.Scale.WHOLE_NUMBERS;
    NumberAxis axis;
    if (spec.names().isEmpty()) {
      axis = new NumberAxis();
      DecimalFormat digits =
          new DecimalFormat("0.##########", DecimalFormatSymbols.getInstance(Locale.ROOT));
      axis.setStandardTickUnits(new NumberTickUnitSource(whole, digits));
    } else {
      SymbolAxis symbols =
          new SymbolAxis(null, spec.names().stream().map(Charts::printable).toArray(String[]::new));
      symbols.setGridBandsVisible(false);
      axis = symbols;
    }
    if (span.getCount() > 0) {
      // A flat line gets some room, or the axis would magnify its rounding errors.
      double width = span.getMax() - span.getMin();
      double size = Math.abs(span.getMax());
      double margin = width > 1e-9 * size ? 0.05 * width : size > 0 && !whole ? 0.05 * size : 0.5;
      axis.setRange(span.getMin() - margin, span.getMax() + margin);
    }
    return axis;
  }

  /** Blanks the characters that have no glyph and that XML forbids. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", " ");
  }
}
