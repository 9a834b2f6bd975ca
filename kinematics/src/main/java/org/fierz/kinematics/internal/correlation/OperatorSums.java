package org.fierz.kinematics.internal.correlation;

import static org.fierz.kinematics.internal.fast.kernel.GramKernels.SLOT;
import static org.fierz.kinematics.internal.fast.kernel.GramKernels.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.kinematics.internal.correlation.SparseMatrix.Entry;
import org.fierz.kinematics.internal.fast.kernel.GramKernels;
import org.fierz.kinematics.internal.sum.PointAmplitudes;

/**
 * The real part of x* O y at full colour, with a column for each operator. O turns each product of
 * y into a few others, and x is {@link Projections projected} on those. So the work grows little
 * faster than the number of amplitudes. A slot holds one coefficient for {@link GramKernels#SLOT}
 * rows.
 */
final class OperatorSums implements ColumnSums {
  /** The most terms that the operators may make of the whole basis. */
  private static final int MAX_TERMS = 10_000_000;

  /** A term of the result, and the slot of the coefficient in y that it came from. */
  private record Term(long product, int slot) {}

  private final int elements;
  private final int columns;

  /** From the amplitudes to the coefficients of the tree's products. */
  private final SparseMatrix expansion;

  private final boolean reorders;

  /** The slot that each amplitude is loaded into, from the start of its block. */
  private final int[] loaded;

  /** The slots of x, of y and of i y each form a block of this size. */
  private final int block;

  private final boolean isComplex;
  private final Projections projections;

  /**
   * The terms, in groups that all columns weigh alike, with their places in x's projections and y.
   */
  private final int[] groupEnds;

  private final int[] lefts;
  private final int[] rights;
  private final SparseMatrix weighing;

  OperatorSums(TreeProducts tree, List<ColourOperator> operators, int nc) {
    elements = tree.elements();
    columns = operators.size();
    expansion = new SparseMatrix(tree.terms().values());
    reorders =
        tree.terms().values().stream().mapToInt(List::size).sum() == elements
            && expansion.rows() == elements;
    block = expansion.rows() + (reorders ? 0 : elements);
    loaded = new int[elements];
    int slot = 0;
    for (List<Entry> entries : tree.terms().values()) {
      for (Entry entry : entries) {
        loaded[entry.column()] = reorders ? slot : expansion.rows() + entry.column();
      }
      slot++;
    }
    Map<List<Entry>, List<Term>> groups = groups(tree, operators, nc);
    List<Term> terms = groups.values().stream().flatMap(List::stream).toList();
    isComplex = terms.stream().anyMatch(term -> term.slot >= block);
    Set<Long> wanted = new HashSet<>();
    terms.forEach(term -> wanted.add(term.product));
    projections = new Projections(tree, wanted, nc, 0, 3 * block);
    lefts = terms.stream().mapToInt(term -> place(projections.slot(term.product))).toArray();
    rights = terms.stream().mapToInt(term -> SLOT * term.slot).toArray();
    groupEnds = groups.values().stream().mapToInt(List::size).toArray();
    Arrays.parallelPrefix(groupEnds, Integer::sum);
    List<List<Entry>> rows = new ArrayList<>();
    operators.forEach(operator -> rows.add(new ArrayList<>()));
    int group = 0;
    for (List<Entry> weights : groups.keySet()) {
      for (Entry weight : weights) {
        rows.get(weight.column()).add(new Entry(group, weight.weight()));
      }
      group++;
    }
    weighing = new SparseMatrix(rows);
  }

  /** The terms by their weight in each column. An imaginary weight goes with the block of i y. */
  private Map<List<Entry>, List<Term>> groups(
      TreeProducts tree, List<ColourOperator> operators, int nc) {
    List<NumericOperator> numeric =
        operators.stream().map(operator -> new NumericOperator(operator, tree, nc)).toList();
    Map<List<Entry>, List<Term>> groups = new LinkedHashMap<>();
    int slot = 0;
    for (long product : tree.terms().keySet()) {
      Map<Long, double[]> images = new HashMap<>();
      for (int index = 0; index < columns; index++) {
        int column = index;
        numeric
            .get(column)
            .act(
                product,
                (image, real, imaginary) -> {
                  double[] weights =
                      images.computeIfAbsent(image, unused -> new double[2 * columns]);
                  weights[column] += real;
                  weights[columns + column] += imaginary;
                });
      }
      if ((long) images.size() * expansion.rows() > MAX_TERMS) {
        throw new InvalidInputException(
            "the operator makes more than 10 million terms of this process's colour basis; take"
                + " fewer factors or partons");
      }
      for (Map.Entry<Long, double[]> image : images.entrySet()) {
        for (int part = 0; part < 2; part++) {
          List<Entry> weights = new ArrayList<>();
          for (int column = 0; column < columns; column++) {
            if (image.getValue()[part * columns + column] != 0) {
              weights.add(new Entry(column, image.getValue()[part * columns + column]));
            }
          }
          if (!weights.isEmpty()) {
            groups
                .computeIfAbsent(weights, unused -> new ArrayList<>())
                .add(new Term(image.getKey(), part * block + slot));
          }
        }
      }
      slot++;
    }
    return groups;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public Worker newWorker() {
    int grouped = projections.end();
    int results = grouped + groupEnds.length;
    double[] slots = new double[place(results + columns)];
    return (a, xs, ys, sums) -> {
      GramKernels kernels = a.isLongJob ? GramKernels.best() : GramKernels.SCALAR;
      int y = Arrays.equals(xs, ys) ? 0 : block;
      Arrays.fill(slots, place(grouped), place(results), 0);
      for (int first = 0; first < xs.length; first += SLOT) {
        load(kernels, a, xs, first, slots, 0);
        if (y > 0) {
          load(kernels, a, ys, first, slots, y);
        }
        if (isComplex) {
          turn(a, slots, y);
        }
        projections.run(kernels, slots);
        kernels.addProducts(slots, groupEnds, lefts, rights, place(y), place(grouped));
      }
      weighing.apply(kernels, slots, grouped, results);
      Arrays.fill(sums, 0);
      for (int k = 0; k < SLOT * columns; k++) {
        sums[k / SLOT] += slots[place(results) + k];
      }
    };
  }

  private void load(
      GramKernels kernels, PointAmplitudes a, int[] rows, int first, double[] slots, int to) {
    int count = Math.min(SLOT, rows.length - first);
    double[] values = a.values;
    for (int element = 0; element < elements; element++) {
      int from = a.placeOfElement(element);
      int at = place(to + loaded[element]);
      for (int row = 0; row < count; row++) {
        slots[at + row] = values[from + rows[first + row]];
      }
      Arrays.fill(slots, at + count, at + SLOT, 0);
    }
    if (!reorders) {
      expansion.apply(kernels, slots, to + expansion.rows(), to);
    }
  }

  /**
   * Fills the next block with i y; the rows come as a real and an imaginary part in turn. Where
   * parity halves the sum over spins, the other half cancels what this would give.
   */
  private void turn(PointAmplitudes a, double[] slots, int y) {
    double factor = a.weight == 1 ? 1 : 0;
    for (int at = place(y); at < place(y + expansion.rows()); at += 2) {
      slots[at + SLOT * block] = -factor * slots[at + 1];
      slots[at + SLOT * block + 1] = factor * slots[at];
    }
  }
}
