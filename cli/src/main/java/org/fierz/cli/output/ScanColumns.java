package org.fierz.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.io.Digits;

/** The last columns of a table with scans: one for each quantity that is scanned. */
public final class ScanColumns {
  private final Map<String, Integer> widths = new LinkedHashMap<>();

  /** For the values of all the table's launches. */
  public ScanColumns(List<Map<String, Double>> points) {
    for (Map<String, Double> point : points) {
      point.forEach((name, value) -> widths.merge(name, Digits.brief(value).length(), Math::max));
    }
  }

  /** Some columns, and then these. */
  public List<Column> after(List<Column> first) {
    List<Column> columns = new ArrayList<>(first);
    widths.forEach((name, width) -> columns.add(Column.ofNumbers(name, width, Digits::brief)));
    return columns;
  }

  /** Ends a row of one launch. */
  public Rows add(Rows row, Map<String, Double> point) {
    widths.keySet().forEach(name -> row.number(point.getOrDefault(name, Double.NaN)));
    return row;
  }
}
