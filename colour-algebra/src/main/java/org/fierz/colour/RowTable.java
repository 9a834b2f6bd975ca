package org.fierz.colour;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.fierz.InvalidInputException;
import org.fierz.colour.internal.Layout;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.OverlapRows;
import org.fierz.colour.internal.RowBuilder;
import org.fierz.internal.Permutations;
import org.fierz.io.AtomicFile;
import org.jspecify.annotations.Nullable;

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
  private final FlowList flows;
  private final OverlapRows rows;
  private final Expansion fund;
  private final Expansion mod;

  /** Few distinct entries occur, and rational arithmetic is slow. */
  private final Map<EntryKey, Polynomial> entries = new ConcurrentHashMap<>();

  private record EntryKey(int overlap, int u, Definition definition, ColourOrder order) {}

  RowTable(ColourContent content, FlowList flows, OverlapRows rows) {
    this.content = content;
    this.flows = flows;
    this.rows = rows;
    fund = new Expansion(content, Definition.FUND);
    mod = new Expansion(content, Definition.MOD);
  }

  /**
   * Computes the table.
   *
   * @throws InvalidInputException at once, with the estimate, if it cannot fit in memory
   */
  public static RowTable of(ColourContent content) {
    return compute(content, null);
  }

  /** Computes the table, and now and then reports the fraction that is done, from 0 to 1. */
  public static RowTable of(ColourContent content, DoubleConsumer progress) {
    return compute(content, progress);
  }

  private static RowTable compute(ColourContent content, @Nullable DoubleConsumer progress) {
    Layout layout = new Layout(content.gluons(), content.quarkLines());
    layout.requireRoom();
    return new RowTable(content, new FlowList(content, layout), RowBuilder.build(layout, progress));
  }

  /**
   * Reads a table that {@link #save} wrote. This does no colour algebra.
   *
   * @throws InvalidInputException if the file is unreadable, cut short, altered or too new
   */
  public static RowTable read(Path file) {
    return TableFileReader.read(file);
  }

  /**
   * Saves the table, whole or not at all. Equal contents give equal bytes.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public void save(Path file) {
    AtomicFile.write(file, out -> new TableFileWriter(out).write(content, flows, rows));
  }

  public ColourContent content() {
    return content;
  }

  /** Returns the flows, sorted by connection, then by gluon counts, then by U(1) gluons. */
  public List<Flow> flows() {
    return flows.flows();
  }

  /** Returns m: all the gluons if there are quarks, and otherwise all but the fixed one. */
  public int permutedGluons() {
    return content.permutedGluons();
  }

  /**
   * Returns m!, the number of orderings of the permuted gluons.
   *
   * @since 0.2
   */
  public int permutations() {
    return Permutations.factorial(permutedGluons());
  }

  /**
   * Returns the gluon in each slot for the ordering of a rank, counted in lexicographic order.
   *
   * @since 0.2
   */
  public int[] permutation(int rank) {
    return Permutations.unrank(permutedGluons(), Objects.checkIndex(rank, permutations()));
  }

  /** Returns the first order that gives the whole result. */
  public int lastOrder(Definition definition) {
    Expansion expansion = expansion(definition);
    if (expansion.byGenus()) {
      // Tree amplitudes are sums of products of f, and the overlap of two such products with
      // n > 3 gluons is divisible by Nc^2. So the series ends before the highest genus.
      return Math.max(content.gluons() / 2 - 2, 0);
    }
    int[] mostU1Gluons = new int[rows.layout().shapes()];
    for (int flow = 0; flow < flows.size(); flow++) {
      mostU1Gluons[flows.shape(flow)] = flows.u1Gluons(flow);
    }
    int last = 0;
    int place = 0;
    for (int u : mostU1Gluons) {
      for (int otherU : mostU1Gluons) {
        for (int end = place + rows.layout().permutations(); place < end; place++) {
          last = Math.max(last, expansion.order(rows.overlap(place), u + otherU));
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

  /** Returns how many non-zero entries each order has, from LC to the last that has any. */
  public long[] entriesByOrder(Definition definition) {
    Expansion expansion = expansion(definition);
    long[] counts = new long[0];
    for (int flow = 0; flow < flows.size(); flow++) {
      for (int other = 0; other < flows.size(); other++) {
        int u = u1Gluons(flow, other);
        int first = place(flow, other, 0);
        for (int rank = 0; rank < rows.layout().permutations(); rank++) {
          int order = expansion.order(rows.overlap(first + rank), u);
          if (order >= counts.length) {
            counts = Arrays.copyOf(counts, order + 1);
          }
          if (order != Expansion.NONE) {
            counts[order]++;
          }
        }
      }
    }
    return counts;
  }

  /** Returns the SU(Nc) scalar product of two basis elements, without the factors (-1/Nc)^u. */
  public Polynomial overlap(int flow, int otherFlow, int permutation) {
    int index = rows.index(place(flow, otherFlow, permutation));
    return entry(new EntryKey(index, 0, Definition.FUND, ColourOrder.FULL));
  }

  /** Returns the order that an entry belongs to (0 is LC), or nothing if the entry is zero. */
  public OptionalInt order(int flow, int otherFlow, int permutation, Definition definition) {
    Overlap overlap = rows.overlap(place(flow, otherFlow, permutation));
    int order = expansion(definition).order(overlap, u1Gluons(flow, otherFlow));
    return order == Expansion.NONE ? OptionalInt.empty() : OptionalInt.of(order);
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
    int index = rows.index(place(flow, otherFlow, permutation));
    return entry(
        new EntryKey(index, u1Gluons(flow, otherFlow), definition.at(content, order), order));
  }

  private Polynomial entry(EntryKey key) {
    return entries.computeIfAbsent(
        key,
        k -> expansion(k.definition()).entry(rows.distinct().get(k.overlap()), k.u(), k.order()));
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
    Expansion expansion = expansion(definition.at(content, order));
    int first = place(flow, otherFlow, 0);
    int u = u1Gluons(flow, otherFlow);
    double normalisation = Math.scalb(1.0, -content.gluons());
    double[] values = new double[rows.layout().permutations()];
    double[] known = new double[rows.distinct().size()];
    Arrays.fill(known, Double.NaN);
    for (int rank = 0; rank < values.length; rank++) {
      int index = rows.index(first + rank);
      if (Double.isNaN(known[index])) {
        Overlap kept = expansion.truncate(rows.distinct().get(index), u, order);
        known[index] = normalisation * kept.valueAt(nc);
      }
      values[rank] = known[index];
    }
    return values;
  }

  private Expansion expansion(Definition definition) {
    return definition == Definition.MOD ? mod : fund;
  }

  private int u1Gluons(int flow, int otherFlow) {
    return flows.u1Gluons(flow) + flows.u1Gluons(otherFlow);
  }

  private int place(int flow, int otherFlow, int permutation) {
    Layout layout = rows.layout();
    return layout.offset(flows.shape(flow), flows.shape(otherFlow))
        + Objects.checkIndex(permutation, layout.permutations());
  }
}
