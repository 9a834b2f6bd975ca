package org.fierz.colour;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.colour.internal.Layout;
import org.fierz.internal.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * The whole colour matrix of a small process, exact and beside its basis: entry (r, c) is the sum
 * over colours of the conjugate of element r times element c, with TR = 1/2. Entries are computed
 * when they are asked for. Threads can share a matrix.
 */
public final class ColourMatrix {
  /** The rows of 8 gluons, or of 9 in the adjoint basis. */
  private static final int MAX_SIZE = 5040;

  private final ColourContent content;
  private final Basis basis;
  private final Entries entries;
  private final int permutations;

  /** The entries, after the relabelling that puts gluon s in slot s of the row's element. */
  interface Entries {
    Polynomial get(int orbit, int otherOrbit, int[] relabelling, int[] otherSlots);
  }

  /** Gives the entries of the correlator of two legs; null if this is one. */
  private final @Nullable Function<List<ColourLeg>, Entries> correlators;

  private ColourMatrix(
      ColourContent content,
      Basis basis,
      Entries entries,
      @Nullable Function<List<ColourLeg>, Entries> correlators) {
    this.correlators = correlators;
    this.content = content;
    this.basis = basis;
    this.entries = entries;
    permutations = Permutations.factorial(basis.permutedGluons());
  }

  /**
   * Returns the matrix of the fundamental basis: the traces, or the products of strings. The basis
   * has no factors (-1/Nc)^u, so it does not depend on the flavours.
   *
   * @throws InvalidInputException if it would have more than 5040 rows
   */
  public static ColourMatrix fundamental(ColourContent content) {
    requireSmall(content);
    Layout layout = new Layout(content.gluons(), content.quarkLines());
    List<Flow> shapes =
        new FlowList(content, layout)
            .flows().stream().map(Flow::withoutU1Gluons).distinct().toList();
    return contract(content, new FundamentalBasis(content, shapes));
  }

  /**
   * Returns the matrix of the adjoint basis of Del Duca, Dixon and Maltoni: the (n-2)! chains of f
   * from the first gluon to the last.
   *
   * @throws InvalidInputException if there are quarks, fewer than 3 gluons or too many rows
   */
  public static ColourMatrix adjoint(ColourContent content) {
    if (content.quarkLines() > 0 || content.gluons() < 3) {
      throw new InvalidInputException(
          "the adjoint basis is for three or more gluons alone, not for "
              + content
              + ": use the fundamental basis");
    }
    requireSize(content, Layout.countElements(content.gluons() - 1, 0));
    return contract(content, new AdjointBasis(content.gluons()));
  }

  /**
   * Returns the matrix of the fundamental basis cut at an order, with the entries of {@link
   * RowTable#entry}. Under {@code FUND} each flow is part of the basis with its factor (-1/Nc)^u,
   * so with identical quarks a product of strings appears once for each of its u.
   *
   * @throws InvalidInputException if it would have more than 5040 rows
   */
  public static ColourMatrix truncated(
      ColourContent content, Definition definition, ColourOrder order) {
    requireSmall(content);
    RowTable table = RowTable.of(content);
    List<Flow> flows = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (int place = 0; place < table.flows().size(); place++) {
      Flow flow = table.flows().get(place);
      Flow element =
          definition.at(content, order) == Definition.FUND ? flow : flow.withoutU1Gluons();
      if (flows.isEmpty() || !element.equals(flows.get(flows.size() - 1))) {
        flows.add(element);
        places.add(place);
      }
    }
    requireSize(content, (double) flows.size() * Permutations.factorial(table.permutedGluons()));
    Entries entries =
        (orbit, other, relabelling, slots) ->
            table.entry(
                places.get(orbit), places.get(other), Permutations.rank(slots), definition, order);
    Basis basis = new FundamentalBasis(content, flows);
    return new ColourMatrix(
        content,
        basis,
        entries,
        charges -> {
          Expansion emitted = new Expansion(content.withGluon(), definition.at(content, order));
          return new Contractions(
              content, basis, charges, new Contractions.Cut(emitted, order, flows));
        });
  }

  /**
   * Returns the matrix of T_i.T_j in the same basis. All legs are outgoing, so the charges add up
   * to zero, and T_i.T_i is the Casimir of leg i times the colour matrix.
   *
   * <p>For a truncated matrix, T_i and T_j each emit a gluon, and the matrix with that gluon is cut
   * at the same order. The charges then still add up to zero.
   *
   * @throws InvalidInputException if a leg does not exist
   * @throws IllegalStateException if this matrix is itself a correlator
   */
  public ColourMatrix correlator(ColourLeg i, ColourLeg j) {
    if (correlators == null) {
      throw new IllegalStateException("a correlator needs a colour matrix");
    }
    for (ColourLeg leg : List.of(i, j)) {
      int legs = leg.kind() == ColourLeg.Kind.GLUON ? content.gluons() : content.quarkLines();
      if (leg.index() < 0 || leg.index() >= legs) {
        throw new InvalidInputException("there is no leg " + leg + " among " + content);
      }
    }
    return new ColourMatrix(content, basis, correlators.apply(List.of(i, j)), null);
  }

  /** Returns the number of rows, and of columns. */
  public int size() {
    return basis.orbits() * permutations;
  }

  /** Returns the basis as colour expressions, with the index names of {@link ColourLeg}. */
  public List<String> basis() {
    return basis(ColourLeg::toString);
  }

  /** Returns the basis as colour expressions, with the caller's name for each leg's index. */
  public List<String> basis(Function<ColourLeg, String> names) {
    List<String> elements = new ArrayList<>();
    for (int element = 0; element < size(); element++) {
      elements.add(basis.describe(element / permutations, slots(element), names));
    }
    return List.copyOf(elements);
  }

  public Polynomial entry(int row, int column) {
    int[] relabelling = Permutations.inverse(slots(row));
    int[] otherSlots = Permutations.compose(relabelling, slots(column));
    return entries.get(row / permutations, column / permutations, relabelling, otherSlots);
  }

  private int[] slots(int element) {
    int rank = Objects.checkIndex(element, size()) % permutations;
    return Permutations.unrank(basis.permutedGluons(), rank);
  }

  private static ColourMatrix contract(ColourContent content, Basis basis) {
    Function<List<ColourLeg>, Entries> entries =
        charges -> new Contractions(content, basis, charges, null);
    return new ColourMatrix(content, basis, entries.apply(List.of()), entries);
  }

  private static void requireSmall(ColourContent content) {
    requireSize(content, Layout.countElements(content.gluons(), content.quarkLines()));
  }

  private static void requireSize(ColourContent content, double size) {
    if (size > MAX_SIZE) {
      throw new InvalidInputException(
          "the colour matrix of "
              + content
              + " has "
              + (size < 1e15 ? String.format(Locale.ROOT, "%.0f", size) : "more than 1e15")
              + " rows, and the limit is "
              + MAX_SIZE
              + "; its row table holds the same entries in far less room");
    }
  }
}
