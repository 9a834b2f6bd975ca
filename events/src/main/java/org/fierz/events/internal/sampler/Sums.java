package org.fierz.events.internal.sampler;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.events.internal.channel.Channels.Row;
import org.fierz.events.result.Band;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;

/**
 * The sums of weights and of their variances, for each row and order. They are exact, so it does
 * not matter how the terms are shared among jobs. After the orders, one more column has the size of
 * the weight at the last order.
 *
 * <p>The text form is a line for each of {@code unit U}, {@code orders O...}, {@code row CLASS
 * QUARK_LINES POINTS NAME}, {@code band LEAST GREATEST PDF ...} and {@code add ROW SUM VARIANCE
 * ...}; the last may come any number of times.
 */
public final class Sums {
  private static final int LONGEST_NUMBER = 2000;

  private final String unit;
  private final List<ColourOrder> orders;
  private final List<Row> rows;
  private final long[] points;

  /** As [row][column][sum, variance]. */
  private final BigDecimal[][] sums;

  /** For each row and then the total, one for each order; or none. */
  final List<List<Band>> bands = new ArrayList<>();

  Sums(String unit, List<ColourOrder> orders, List<Row> rows) {
    this.unit = unit;
    this.orders = orders;
    this.rows = rows;
    points = new long[rows.size()];
    sums = new BigDecimal[rows.size()][2 * (orders.size() + 1)];
    for (BigDecimal[] row : sums) {
      Arrays.fill(row, BigDecimal.ZERO);
    }
  }

  /** The same rows, with nothing in them. */
  Sums empty() {
    return new Sums(unit, orders, rows);
  }

  /** The classes, and then the subprocesses. */
  List<Row> rows() {
    return rows;
  }

  /** Every row at every order. */
  public CrossSections result() {
    List<CrossSections.Row> classes = new ArrayList<>();
    List<CrossSections.Row> subprocesses = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      int own = index;
      Row row = rows.get(index);
      (row.parent() == index ? classes : subprocesses)
          .add(
              new CrossSections.Row(
                  row.process(),
                  row.quarkLines(),
                  byOrder(order -> estimate(own, order)),
                  bands(index)));
    }
    return new CrossSections(
        unit, orders, byOrder(this::total), bands(rows.size()), classes, subprocesses);
  }

  private List<Band> bands(int row) {
    return row < bands.size() ? bands.get(row) : List.of();
  }

  private List<Estimate> byOrder(IntFunction<Estimate> estimates) {
    return IntStream.range(0, orders.size()).mapToObj(estimates).toList();
  }

  long points(int row) {
    return points[row];
  }

  void addPoints(int row, long count) {
    points[row] += count;
  }

  void add(int row, double[] terms) {
    for (int i = 0; i < terms.length; i++) {
      sums[row][i] = terms[i] == 0 ? sums[row][i] : sums[row][i].add(new BigDecimal(terms[i]));
    }
  }

  /** One row at one order. */
  Estimate estimate(int row, int column) {
    double count = Math.max(1, points[rows.get(row).parent()]);
    return new Estimate(
        sums[row][2 * column].doubleValue() / count,
        Math.sqrt(sums[row][2 * column + 1].doubleValue()) / count);
  }

  /** The sum of the classes, whose points are independent. */
  Estimate total(int column) {
    Estimate total = new Estimate(0, 0);
    for (int row = 0; row < rows.size() && rows.get(row).parent() == row; row++) {
      total = total.plus(estimate(row, column));
    }
    return total;
  }

  /** The column of the weight's size. */
  int sizes() {
    return orders.size();
  }

  /** All of the text form. */
  String text() {
    StringBuilder text = new StringBuilder("unit " + unit + "\norders");
    orders.forEach(order -> text.append(' ').append(order));
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      text.append("\nrow " + row.parent() + " " + row.quarkLines() + " " + points[index] + " ");
      text.append(row.process().replaceAll("\\R", " "));
    }
    for (List<Band> row : bands) {
      text.append("\nband");
      row.forEach(
          band -> text.append(" " + band.least() + " " + band.greatest() + " " + band.pdf()));
    }
    return text.append('\n').append(terms()).toString();
  }

  /** The lines that add these sums to others. */
  String terms() {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < sums.length; row++) {
      if (Arrays.stream(sums[row]).anyMatch(sum -> sum.signum() != 0)) {
        text.append("add ").append(row);
        Arrays.stream(sums[row]).forEach(sum -> text.append(' ').append(sum.toPlainString()));
        text.append('\n');
      }
    }
    return text.toString();
  }

  /** Reads the text form, a line at a time. */
  public static final class Reader extends OutputStream {
    private static final int LONGEST_LINE = 1 << 20;

    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private String unit = "";
    private final List<ColourOrder> orders = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Long> points = new ArrayList<>();
    private Sums sums = new Sums("", List.of(), List.of());

    @Override
    public void write(int b) {
      if (b == '\n' || line.size() == LONGEST_LINE) {
        accept(line.toString(StandardCharsets.UTF_8));
        line.reset();
      } else {
        line.write(b);
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      for (int i = offset; i < offset + length; i++) {
        write(bytes[i]);
      }
    }

    private void accept(String line) {
      String[] words = line.split(" ", line.startsWith("row ") ? 5 : -1);
      try {
        switch (words[0]) {
          case "unit" -> unit = words[1];
          case "orders" ->
              Arrays.stream(words).skip(1).map(ColourOrder::parse).forEach(orders::add);
          case "row" -> {
            rows.add(new Row(words[4], Integer.parseInt(words[2]), Integer.parseInt(words[1])));
            points.add(Long.valueOf(words[3]));
          }
          case "band" -> {
            List<Band> row = new ArrayList<>();
            for (int at = 1; at <= 3 * orders.size(); at += 3) {
              row.add(
                  new Band(
                      Double.parseDouble(words[at]),
                      Double.parseDouble(words[at + 1]),
                      Double.parseDouble(words[at + 2])));
            }
            sums().bands.add(row);
          }
          case "add" -> {
            BigDecimal[] row = sums().sums[Integer.parseInt(words[1])];
            for (int i = 0; i < row.length; i++) {
              String word = words[2 + i];
              if (word.length() > LONGEST_NUMBER
                  || word.indexOf('E') >= 0
                  || word.indexOf('e') >= 0) {
                throw new NumberFormatException();
              }
              row[i] = row[i].add(new BigDecimal(word));
            }
          }
          default -> throw new IllegalArgumentException();
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        throw new InvalidInputException("the saved sums are damaged", e);
      }
    }

    /** What has been read. */
    public Sums sums() {
      if (sums.rows.isEmpty()) {
        boolean orphans =
            rows.stream().anyMatch(row -> row.parent() < 0 || row.parent() >= rows.size());
        if (rows.isEmpty() || orders.isEmpty() || orphans) {
          throw new InvalidInputException("the saved sums are damaged");
        }
        sums = new Sums(unit, List.copyOf(orders), List.copyOf(rows));
        Arrays.setAll(sums.points, points::get);
      }
      return sums;
    }
  }

  static Sums parse(String text) {
    Reader reader = new Reader();
    text.lines().forEach(reader::accept);
    return reader.sums();
  }
}
