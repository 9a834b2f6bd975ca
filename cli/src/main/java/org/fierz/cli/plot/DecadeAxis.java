package org.fierz.cli.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A logarithmic axis that spans whole decades and has its labels at powers of ten. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;
  private static final int MOST_LABELS = 7;
  private static final double MARGIN = 0.04;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final int lowest;
  private final int highest;

  DecadeAxis(DoubleSummaryStatistics values) {
    boolean empty = values.getCount() == 0;
    lowest = empty ? 0 : (int) Math.floor(Math.log10(values.getMin()));
    highest = empty ? 1 : Math.max(lowest + 1, (int) Math.ceil(Math.log10(values.getMax())));
    double margin = MARGIN * (highest - lowest);
    setRange(Math.pow(10, lowest - margin), Math.pow(10, highest + margin));
  }

  @Override
  public List<ValueTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    int step = (highest - lowest) / MOST_LABELS + 1;
    List<ValueTick> ticks = new ArrayList<>();
    for (int power = highest; power >= lowest; power -= step) {
      ticks.add(new NumberTick(Math.pow(10, power), label(power), anchor, anchor, 0));
    }
    return ticks;
  }

  private String label(int power) {
    if (lowest >= -3 && highest <= 3) {
      return BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
    }
    StringBuilder label = new StringBuilder("10");
    for (char c : Integer.toString(power).toCharArray()) {
      label.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
    }
    return label.toString();
  }
}
