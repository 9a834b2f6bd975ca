package org.fierz.colour.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourMatrix;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Polynomial;
import org.fierz.colour.expression.internal.CharacteristicRoots;
import org.fierz.colour.expression.internal.NormalForm;

/**
 * A matrix of closed colour expressions, such as functions of Nc, made by a {@link ColourBasis}.
 * Rows and columns count from 0. Equal entries are most often the same object. Immutable, and
 * threads can share it.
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
    this(
        size,
        size,
        entries,
        row -> {
          SortedMap<Integer, ColourExpression> found = new TreeMap<>();
          for (int column = 0; column < size; column++) {
            ColourExpression entry = entries.get(row, column);
            if (!entry.isZero()) {
              found.put(column, entry);
            }
          }
          return found;
        });
  }

  /** A matrix of which the non-zero entries are stored. */
  ExactMatrix(
      List<SortedMap<Integer, ColourExpression>> stored, int columns, ColourExpression zero) {
    this(
        stored.size(),
        columns,
        (row, column) -> stored.get(row).getOrDefault(column, zero),
        stored::get);
  }

  private ExactMatrix(
      int rows,
      int columns,
      Entries entries,
      IntFunction<SortedMap<Integer, ColourExpression>> sparseRows) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    this.sparseRows = sparseRows;
  }

  /**
   * Returns a matrix of a tree-level basis in this form.
   *
   * @since 0.3
   */
  public static ExactMatrix of(ColourMatrix matrix) {
    NormalForm one = ColourExpression.parse("1").form();
    Function<Polynomial, ColourExpression> exact =
        once(entry -> new ColourExpression(one.closed(entry)));
    return new ExactMatrix(matrix.size(), (row, column) -> exact.apply(matrix.entry(row, column)));
  }

  /** Few objects come many times, and comparing their values is slow. */
  private static <T> Function<T, ColourExpression> once(Function<T, ColourExpression> function) {
    Map<T, ColourExpression> known = Collections.synchronizedMap(new IdentityHashMap<>());
    return value -> known.computeIfAbsent(value, function);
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

  /**
   * Returns the matrix at a number of colours.
   *
   * @since 0.3
   */
  public ExactMatrix atNc(int nc) {
    Function<ColourExpression, ColourExpression> value = once(entry -> entry.atNc(nc));
    return new ExactMatrix(
        rows,
        columns,
        (row, column) -> value.apply(entries.get(row, column)),
        row -> {
          SortedMap<Integer, ColourExpression> found = new TreeMap<>(sparseRows.apply(row));
          found.replaceAll((column, entry) -> value.apply(entry));
          found.values().removeIf(ColourExpression::isZero);
          return found;
        });
  }

  /**
   * Cuts a matrix of scalar products at an order in 1/Nc. An entry whose degree is k below the mean
   * of its two diagonal entries' has the order ceil(k/2), and is kept whole or not at all.
   *
   * @throws InvalidInputException if the matrix is at one Nc
   * @since 0.3
   */
  public ExactMatrix cut(ColourOrder order) {
    if (order.isFull()) {
      return this;
    }
    NormalForm first = entry(0, 0).form();
    if (first.nc().isPresent()) {
      throw new InvalidInputException("orders in 1/Nc need a basis for general Nc");
    }
    ColourExpression zero = new ColourExpression(first.zero());
    int[] degrees = IntStream.range(0, rows).map(k -> entry(k, k).form().degree()).toArray();
    return new ExactMatrix(
        rows,
        (row, column) -> {
          ColourExpression entry = entries.get(row, column);
          int twice = degrees[row] + degrees[column] - 2 * entry.form().degree();
          return order.keeps(Math.floorDiv(twice + 3, 4)) ? entry : zero;
        });
  }

  /** The entries of the conjugate transpose of one matrix, times this, times another. */
  BiFunction<Integer, Integer, NormalForm> between(ExactMatrix left, ExactMatrix right) {
    List<Map<Integer, NormalForm>> bras = left.sparseColumns(NormalForm::conjugate);
    List<Map<Integer, NormalForm>> kets = right.sparseColumns(UnaryOperator.identity());
    NormalForm zero = entry(0, 0).form().zero();
    return (row, column) -> {
      NormalForm sum = zero;
      for (Map.Entry<Integer, NormalForm> bra : bras.get(row).entrySet()) {
        for (Map.Entry<Integer, NormalForm> ket : kets.get(column).entrySet()) {
          NormalForm product = entry(bra.getKey(), ket.getKey()).form();
          sum = sum.plus(product.scaled(bra.getValue()).scaled(ket.getValue()));
        }
      }
      return sum;
    };
  }

  private List<Map<Integer, NormalForm>> sparseColumns(UnaryOperator<NormalForm> change) {
    List<Map<Integer, NormalForm>> sparse = new ArrayList<>();
    while (sparse.size() < columns) {
      sparse.add(new HashMap<>());
    }
    for (int place = 0; place < rows; place++) {
      Integer row = place;
      nonZero(row).forEach((k, value) -> sparse.get(k).put(row, change.apply(value.form())));
    }
    return sparse;
  }

  /**
   * Returns the eigenvalues, in rising order if Nc is their only symbol. This needs Symja.
   *
   * @throws InvalidInputException if the matrix is not square, or couples more than 64 states
   * @since 0.3
   */
  public List<Eigenvalue> eigenvalues() {
    return eigenvaluesWithout(List.of());
  }

  /** The same without some rows and their columns. */
  List<Eigenvalue> eigenvaluesWithout(List<Integer> dropped) {
    if (rows != columns) {
      throw new InvalidInputException("only a square matrix has eigenvalues");
    }
    Map<Integer, Integer> places = new TreeMap<>();
    IntStream.range(0, rows)
        .filter(row -> !dropped.contains(row))
        .forEach(row -> places.put(row, places.size()));
    List<Map<Integer, NormalForm>> kept = new ArrayList<>();
    for (int row : places.keySet()) {
      Map<Integer, NormalForm> forms = new HashMap<>();
      nonZero(row)
          .forEach((column, entry) -> forms.put(places.getOrDefault(column, -1), entry.form()));
      forms.remove(-1);
      kept.add(forms);
    }
    return CharacteristicRoots.of(kept, entry(0, 0).form()).entrySet().stream()
        .map(root -> new Eigenvalue(root.getKey(), root.getValue()))
        .sorted(Comparator.comparingDouble(Eigenvalue::roughValue))
        .toList();
  }
}
