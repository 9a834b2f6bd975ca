package org.fierz.colour.expression;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * A matrix of closed colour expressions, such as functions of Nc, made by a {@link ColourBasis}.
 * Rows and columns count from 0. Immutable, and threads can share it.
 *
 * @since 0.2
 */
public final class ExactMatrix {
  /** Gives any one entry. */
  interface Entries {
    ColourExpression get(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final Entries entries;
  private final IntFunction<SortedMap<Integer, ColourExpression>> sparseRows;

  /** A matrix whose entries are computed when they are asked for. */
  ExactMatrix(int size, Entries entries) {
    rows = size;
    columns = size;
    this.entries = entries;
    sparseRows =
        row -> {
          SortedMap<Integer, ColourExpression> found = new TreeMap<>();
          for (int column = 0; column < size; column++) {
            found.put(column, entries.get(row, column));
          }
          found.values().removeIf(ColourExpression::isZero);
          return found;
        };
  }

  /** A matrix of which the non-zero entries are stored. */
  ExactMatrix(
      List<SortedMap<Integer, ColourExpression>> stored, int columns, ColourExpression zero) {
    rows = stored.size();
    this.columns = columns;
    entries = (row, column) -> stored.get(row).getOrDefault(column, zero);
    sparseRows = stored::get;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public ColourExpression entry(int row, int column) {
    return entries.get(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
  }

  /** Returns the entries of a row that are not zero, by column. */
  public SortedMap<Integer, ColourExpression> nonZero(int row) {
    return Collections.unmodifiableSortedMap(sparseRows.apply(Objects.checkIndex(row, rows)));
  }
}
