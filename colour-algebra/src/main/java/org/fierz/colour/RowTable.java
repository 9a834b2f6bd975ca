package org.fierz.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.internal.Layout;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.RowBuilder;
import org.fierz.colour.internal.Rows;
import org.fierz.internal.Permutations;

/**
 * The exact colour matrix of a process in the fundamental basis, held as one row for each flow.
 *
 * <p>Relabelling the m permuted gluons maps the basis to itself, so the matrix is C[(f, sigma),
 * (f', tau)] = c[f, f'](sigma^-1 tau). An entry of the table is named by two flows and the
 * lexicographic rank of a permutation pi of 0..m-1: the first flow has gluon s in slot s, the other
 * has gluon pi(s) there. All values have TR = 1/2. A table is immutable, and threads can share it.
 */
public final class RowTable {
  private final ColourContent content;
  private final Rows rows;
  private final List<Flow> flows;
  private final int[] shapeOfFlow;

  RowTable(ColourContent content, Rows rows) {
    this.content = content;
    this.rows = rows;
    Layout layout = rows.layout();
    List<Flow> found = new ArrayList<>();
    int[] shapes = new int[layout.shapes() * Math.max(layout.lines(), 1)];
    for (int connection = 0; connection < layout.connections(); connection++) {
      int[] antiquarks = Permutations.unrank(layout.lines(), connection);
      List<Integer> u1Gluons = content.u1Gluons(antiquarks);
      for (int sharing = 0; sharing < layout.sharings(); sharing++) {
        for (int u : u1Gluons) {
          shapes[found.size()] = layout.shape(connection, sharing);
          found.add(new Flow(toList(antiquarks), toList(layout.gluonCounts(sharing)), u));
        }
      }
    }
    flows = List.copyOf(found);
    shapeOfFlow = Arrays.copyOf(shapes, found.size());
  }

  /**
   * Computes the table.
   *
   * @throws InvalidInputException at once, with the estimate, if it cannot fit in memory
   */
  public static RowTable of(ColourContent content) {
    return new RowTable(content, RowBuilder.build(layoutOf(content), null));
  }

  /** Computes the table, and now and then reports the fraction that is done, from 0 to 1. */
  public static RowTable of(ColourContent content, DoubleConsumer progress) {
    return new RowTable(content, RowBuilder.build(layoutOf(content), progress));
  }

  public ColourContent content() {
    return content;
  }

  /** Returns the flows, sorted by connection, then by gluon counts, then by U(1) gluons. */
  public List<Flow> flows() {
    return flows;
  }

  /** Returns m: all the gluons if there are quarks, and otherwise all but the fixed one. */
  public int permutedGluons() {
    return content.permutedGluons();
  }

  /** Returns the first order that gives the whole result. */
  public int lastOrder(Definition definition) {
    if (isUnitary(definition)) {
      // Tree amplitudes are sums of products of f, and the overlap of two such products with
      // n > 3 gluons is divisible by Nc^2. So the series ends before the highest genus.
      return Math.max(content.gluons() / 2 - 2, 0);
    }
    Layout layout = rows.layout();
    int[] u1Gluons = new int[layout.shapes()];
    for (int flow = 0; flow < flows.size(); flow++) {
      u1Gluons[shapeOfFlow[flow]] = flows.get(flow).u1Gluons();
    }
    int last = 0;
    int place = 0;
    for (int u : u1Gluons) {
      for (int otherU : u1Gluons) {
        for (int end = place + layout.permutations(); place < end; place++) {
          last = Math.max(last, orderOf(overlapAt(place), u + otherU, definition));
        }
      }
    }
    return last;
  }

  /** Returns LC, NLC and so on, short of the last order, and then full colour. LC is always in. */
  public List<ColourOrder> orders(Definition definition) {
    List<ColourOrder> orders = new ArrayList<>();
    int truncations = Math.max(lastOrder(definition), 1);
    for (int k = 0; k < truncations; k++) {
      orders.add(ColourOrder.of(k));
    }
    orders.add(ColourOrder.FULL);
    return List.copyOf(orders);
  }

  /** Returns the SU(Nc) scalar product of two basis elements, without the factors (-1/Nc)^u. */
  public Polynomial overlap(int flow, int otherFlow, int permutation) {
    return toPolynomial(overlapAt(place(flow, otherFlow, permutation)), content.gluons());
  }

  /** Returns the order that an entry belongs to (0 is LC), or nothing if the entry is zero. */
  public OptionalInt order(int flow, int otherFlow, int permutation, Definition definition) {
    Overlap overlap = overlapAt(place(flow, otherFlow, permutation));
    return overlap.isZero()
        ? OptionalInt.empty()
        : OptionalInt.of(orderOf(overlap, u1Gluons(flow, otherFlow), definition));
  }

  /**
   * Returns an entry as the definition sees it, or zero if the order drops it.
   *
   * <p>Under {@code FUND} it is the overlap times the factors (-1/Nc)^u of both flows. Under {@code
   * MOD} with quarks it is the overlap alone. Under {@code MOD} for n gluons alone it is the weight
   * of the pair in the series cut after order k, TR^n (Nc^(n-2g) - Nc^(n-2k-2)), where g is the
   * entry's order; at full colour, and for k from n on, it is the first term, the U(Nc) overlap.
   */
  public Polynomial entry(
      int flow, int otherFlow, int permutation, Definition definition, ColourOrder order) {
    Overlap overlap = overlapAt(place(flow, otherFlow, permutation));
    int u = u1Gluons(flow, otherFlow);
    Polynomial value = toPolynomial(truncate(overlap, u, definition, order), content.gluons());
    return definition == Definition.MOD || u == 0
        ? value
        : value.multiply(Polynomial.monomial(BigFraction.of(u % 2 == 0 ? 1 : -1), -u));
  }

  /**
   * Returns the values of the entries of two flows for every permutation, in lexicographic order,
   * always <em>without</em> the factors (-1/Nc)^u. With B = (-1/Nc)^u A, the colour sum is the sum
   * of conj(B[f, sigma]) overlaps(f, f')[sigma^-1 tau] B[f', tau].
   */
  public double[] overlaps(
      int flow, int otherFlow, Definition definition, ColourOrder order, int nc) {
    if (nc < 2) {
      throw new InvalidInputException("Nc is " + nc + ", but must be at least 2");
    }
    int first = place(flow, otherFlow, 0);
    int u = u1Gluons(flow, otherFlow);
    double[] values = new double[rows.layout().permutations()];
    for (int rank = 0; rank < values.length; rank++) {
      Overlap kept = truncate(overlapAt(first + rank), u, definition, order);
      values[rank] = kept.isZero() ? 0 : Math.scalb(kept.valueAt(nc), -content.gluons());
    }
    return values;
  }

  /** Returns the order of an overlap whose flows have u U(1) gluons together; -1 if it is zero. */
  int orderOf(Overlap overlap, int u, Definition definition) {
    if (overlap.isZero()) {
      return -1;
    }
    if (isUnitary(definition)) {
      return overlap.genus();
    }
    int degree = overlap.degree() - (definition == Definition.FUND ? u : 0);
    return (content.gluons() + content.quarkLines() - degree + 1) / 2;
  }

  private Overlap truncate(Overlap overlap, int u, Definition definition, ColourOrder order) {
    if (!order.keeps(orderOf(overlap, u, definition))) {
      return Overlap.ZERO;
    }
    if (!isUnitary(definition)) {
      return overlap;
    }
    // Nc^(n-2) (Nc^2 - 1) times the sum of Nc^(-2j) for j from g to k leaves two terms.
    int genus = overlap.genus();
    boolean whole = order.isFull() || order.index() >= content.gluons();
    long[] ends = new long[whole ? 1 : order.index() - genus + 2];
    ends[ends.length - 1] = -1;
    ends[0] = 1;
    return new Overlap(content.gluons() - 2 * genus, ends, genus);
  }

  /** Restores TR = 1/2, of which each contracted gluon brings one power. */
  static Polynomial toPolynomial(Overlap overlap, int gluons) {
    Map<Integer, BigFraction> terms = new HashMap<>();
    for (int step = 0; step < overlap.length(); step++) {
      terms.put(
          overlap.degree() - 2 * step, BigFraction.of(overlap.coefficient(step), 1L << gluons));
    }
    return Polynomial.of(terms);
  }

  private boolean isUnitary(Definition definition) {
    return definition == Definition.MOD && content.quarkLines() == 0;
  }

  private int u1Gluons(int flow, int otherFlow) {
    return flows.get(flow).u1Gluons() + flows.get(otherFlow).u1Gluons();
  }

  private int place(int flow, int otherFlow, int permutation) {
    Layout layout = rows.layout();
    return layout.offset(shapeOfFlow[flow], shapeOfFlow[otherFlow])
        + Objects.checkIndex(permutation, layout.permutations());
  }

  private Overlap overlapAt(int place) {
    return rows.distinct().get(rows.index(place));
  }

  private static Layout layoutOf(ColourContent content) {
    return new Layout(content.gluons(), content.quarkLines());
  }

  private static List<Integer> toList(int[] values) {
    List<Integer> list = new ArrayList<>();
    for (int value : values) {
      list.add(value);
    }
    return list;
  }
}
