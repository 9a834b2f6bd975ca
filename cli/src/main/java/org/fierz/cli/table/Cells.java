package org.fierz.cli.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fierz.colour.expression.ExactMatrix;

/**
 * The entries of a matrix as they are printed.
 *
 * @param dense a whole row
 * @param sparse the entries of a row that are not zero, by column
 */
record Cells(IntFunction<List<String>> dense, IntFunction<Map<Integer, String>> sparse) {
  static final String ZERO = "0";

  /** An entry this far below the largest is what rounding has left of a zero. */
  private static final double NOISE = 1e-13;

  static Cells of(ExactMatrix matrix, EntryText text) {
    return new Cells(
        row ->
            IntStream.range(0, matrix.columns())
                .mapToObj(k -> text.of(matrix.entry(row, k)))
                .toList(),
        row -> {
          Map<Integer, String> values = new LinkedHashMap<>();
          matrix.nonZero(row).forEach((column, value) -> values.put(column, text.of(value)));
          return values;
        });
  }

  /** Decimals without an exponent, which every format reads alike. */
  static Cells of(double[][] matrix, int digits) {
    MathContext rounding = new MathContext(digits);
    return ofRows(
        row -> {
          double least = NOISE * Arrays.stream(matrix[row]).map(Math::abs).max().orElse(0);
          return Arrays.stream(matrix[row])
              .mapToObj(
                  value ->
                      Math.abs(value) <= least
                          ? ZERO
                          : new BigDecimal(value, rounding).stripTrailingZeros().toPlainString())
              .toList();
        });
  }

  private static Cells ofRows(IntFunction<List<String>> dense) {
    return new Cells(
        dense,
        row -> {
          Map<Integer, String> values = new LinkedHashMap<>();
          dense.apply(row).forEach(value -> values.put(values.size(), value));
          values.values().removeIf(ZERO::equals);
          return values;
        });
  }
}
