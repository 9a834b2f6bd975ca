package org.fierz.colour.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.expression.internal.CompleteBasis;
import org.fierz.colour.expression.internal.NormalForm;
import org.fierz.colour.expression.internal.Span;

/**
 * A list of colour expressions with the same open indices, and the exact matrices of gluon exchange
 * and emission in it. A leg is named by its index. All legs count as outgoing: a row index is a
 * quark, and a column index an antiquark. Immutable, and threads can share it.
 *
 * <pre>{@code
 * ColourBasis basis = ColourBasis.parse(List.of("T(;i,j)*T(;k,l)", "T(a;i,j)*T(a;k,l)"));
 * basis.exchange("i", "j").entry(1, 1)      // 1/(2*Nc)
 * }</pre>
 *
 * <p>The elements need not be independent. An element that is a combination of those before it gets
 * the coefficient zero in every decomposition.
 *
 * @since 0.2
 */
public final class ColourBasis {
  /** The most elements of a basis that is not the complete one. */
  public static final int MAX_OWN_SIZE = 5040;

  /** The most elements for which the identities of one Nc are applied exactly. */
  public static final int MAX_SIZE_AT_NC = Span.MOST_AT_ONE_NC;

  /** The index of an exchanged gluon, which no text can have. */
  private static final String EXCHANGED = "'c";

  private final List<NormalForm> elements;
  private final IntFunction<String> names;
  private final NormalForm example;
  private final Span span;

  private ColourBasis(List<NormalForm> elements, IntFunction<String> names) {
    this.elements = elements;
    this.names = names;
    example =
        elements.stream()
            .filter(element -> !element.isZero())
            .findFirst()
            .orElseThrow(
                () -> new InvalidInputException("a basis needs an element that is not zero"));
    span = new Span(elements, example);
  }

  /** Returns the complete basis, with the index names of {@link ColourLeg}. */
  public static ColourBasis complete(ColourContent content) {
    return complete(content, ColourLeg::toString);
  }

  /**
   * Returns the complete basis: every product of strings and of traces of two or more gluons, with
   * TR = 1/2. Elements with fewer traces come first.
   *
   * @throws InvalidInputException if it would have more than 150,000 elements
   */
  public static ColourBasis complete(ColourContent content, Function<ColourLeg, String> names) {
    Map<String, ColourLeg.Kind> kinds = new HashMap<>();
    for (ColourLeg.Kind kind : ColourLeg.Kind.values()) {
      int legs = kind == ColourLeg.Kind.GLUON ? content.gluons() : content.quarkLines();
      for (int index = 0; index < legs; index++) {
        add(kinds, names.apply(new ColourLeg(kind, index)), kind);
      }
    }
    return complete(kinds, ColourExpression.parse("1").form());
  }

  private static void add(Map<String, ColourLeg.Kind> kinds, String name, ColourLeg.Kind kind) {
    if (!name.matches("[A-Za-z]\\w*") || kinds.put(name, kind) != null) {
      throw new InvalidInputException(
          "each index needs a name of its own that starts with a letter, and '"
              + name
              + "' is none");
    }
  }

  private static ColourBasis complete(Map<String, ColourLeg.Kind> kinds, NormalForm example) {
    List<NormalForm> elements = CompleteBasis.of(kinds, example);
    return new ColourBasis(elements, place -> CompleteBasis.name(elements.get(place)));
  }

  /** Reduces each text with TR = 1/2, and keeps it as the element's name. */
  public static ColourBasis parse(List<String> elements) {
    requireSize(elements.size());
    return of(elements.stream().map(ColourExpression::parse).toList(), elements);
  }

  /**
   * Returns the basis of these elements. If one of them is at a given Nc, all are.
   *
   * @param names what {@link #name} gives for each
   * @throws InvalidInputException if they differ in their indices or TR, or are more than 5040
   */
  public static ColourBasis of(List<ColourExpression> elements, List<String> names) {
    requireSize(elements.size());
    if (names.size() != elements.size()) {
      throw new InvalidInputException("a basis needs one name for each element");
    }
    ColourBasis basis =
        new ColourBasis(
            elements.stream().map(ColourExpression::form).toList(), List.copyOf(names)::get);
    OptionalInt nc = OptionalInt.empty();
    for (int place = 0; place < elements.size(); place++) {
      try {
        basis.example.requireLike(elements.get(place).form(), "a basis");
      } catch (InvalidInputException e) {
        throw new InvalidInputException("element " + (place + 1) + ": " + e.getMessage(), e);
      }
      nc = nc.isPresent() ? nc : elements.get(place).nc();
    }
    return nc.isPresent() ? basis.atNc(nc.getAsInt()) : basis;
  }

  private static void requireSize(int size) {
    if (size > MAX_OWN_SIZE) {
      throw new InvalidInputException(
          "a basis may have " + MAX_OWN_SIZE + " elements, and this has " + size);
    }
  }

  /**
   * Returns the basis at a number of colours. Independence and decompositions then take in the
   * identities of that group, such as the one that leaves four gluons 8 states in SU(3).
   */
  public ColourBasis atNc(int nc) {
    return new ColourBasis(elements.stream().map(element -> element.atNc(nc)).toList(), names);
  }

  /** Returns the number of colours, if the basis is at one. */
  public OptionalInt nc() {
    return example.nc();
  }

  /** Returns the complete basis of these indices and one more gluon, for general Nc. */
  public ColourBasis completeWithGluon(String gluon) {
    Map<String, ColourLeg.Kind> kinds = new LinkedHashMap<>(indices());
    add(kinds, gluon, ColourLeg.Kind.GLUON);
    return complete(kinds, example);
  }

  public int size() {
    return elements.size();
  }

  public ColourExpression element(int place) {
    return new ColourExpression(elements.get(place));
  }

  /** Returns an element as it was written. */
  public String name(int place) {
    return names.apply(place);
  }

  /** Returns the open indices, shortest first, each with its kind of leg. */
  public Map<String, ColourLeg.Kind> indices() {
    return Collections.unmodifiableMap(example.kinds());
  }

  /**
   * Returns the places of the elements that are combinations of those before them: none, if the
   * basis is independent.
   *
   * @throws InvalidInputException if the basis is at one Nc and has more than 200 elements
   */
  public List<Integer> dependentElements() {
    return span.dependent();
  }

  /**
   * Returns the coefficient of each element in an expression.
   *
   * @throws InvalidInputException if the expression does not lie in the basis
   */
  public List<ColourExpression> decompose(ColourExpression expression) {
    if (expression.nc().isPresent() && nc().isEmpty()) {
      return atNc(expression.nc().getAsInt()).decompose(expression);
    }
    List<ColourExpression> coefficients = new ArrayList<>(Collections.nCopies(size(), zero()));
    coordinates(expression.form(), () -> "the expression")
        .forEach((place, value) -> coefficients.set(place, new ColourExpression(value)));
    return List.copyOf(coefficients);
  }

  /** Returns the colour matrix: the conjugate of element r times element c, summed over colours. */
  public ExactMatrix colourMatrix() {
    return products(elements);
  }

  /** Returns the scalar products with T_i.T_j between the elements. Any basis has them. */
  public ExactMatrix correlator(String i, String j) {
    return products(elements.stream().map(exchanger(i, j)).toList());
  }

  /**
   * Returns the matrix G of gluon exchange, with T_i.T_j |k> = sum over l of G[l][k] |l>. The
   * colour matrix times G is the correlator.
   *
   * @throws InvalidInputException if the exchange leads out of the basis
   */
  public ExactMatrix exchange(String i, String j) {
    return action("the exchange of a gluon between " + i + " and " + j, exchanger(i, j), this);
  }

  /**
   * Returns the matrix E of gluon emission, with T_i^c |k> = sum over l of E[l][k] |l>. A quark
   * gives t^c S, an antiquark -S t^c, and a gluon turns t^a into [t^a, t^c].
   *
   * @param into a basis with the same indices and one more gluon, which is c
   * @throws InvalidInputException if the emission leads out of that basis
   */
  public ExactMatrix emission(String i, ColourBasis into) {
    requireIndex(i);
    Map<String, ColourLeg.Kind> more = new HashMap<>(into.indices());
    boolean hasAll = more.entrySet().containsAll(indices().entrySet());
    more.keySet().removeAll(indices().keySet());
    if (!hasAll || more.size() != 1 || !more.containsValue(ColourLeg.Kind.GLUON)) {
      throw new InvalidInputException(
          "emission needs a basis with the indices "
              + String.join(", ", indices().keySet())
              + " and one more gluon");
    }
    String gluon = more.keySet().iterator().next();
    return action("the emission of a gluon from " + i, element -> element.emit(i, gluon), into);
  }

  /**
   * Returns an orthonormal basis of the same space at a number of colours.
   *
   * @throws InvalidInputException if this has more than 2000 elements, or scalar products that are
   *     not real numbers
   */
  public OrthonormalBasis orthonormal(int nc) {
    return new OrthonormalBasis(this, nc);
  }

  private UnaryOperator<NormalForm> exchanger(String i, String j) {
    requireIndex(i);
    requireIndex(j);
    return element -> element.emit(j, EXCHANGED).emit(i, EXCHANGED);
  }

  private void requireIndex(String name) {
    if (!indices().containsKey(name)) {
      throw new InvalidInputException(
          "the basis has no index "
              + name
              + ": it has "
              + (indices().isEmpty() ? "none" : String.join(", ", indices().keySet())));
    }
  }

  private ExactMatrix products(List<NormalForm> kets) {
    return new ExactMatrix(
        size(), (row, column) -> new ColourExpression(span.product(row, kets.get(column))));
  }

  private ExactMatrix action(String what, UnaryOperator<NormalForm> operator, ColourBasis into) {
    List<SortedMap<Integer, ColourExpression>> rows = new ArrayList<>();
    while (rows.size() < into.size()) {
      rows.add(new TreeMap<>());
    }
    // Few values occur, so each is stored once.
    Map<NormalForm, ColourExpression> values = new HashMap<>();
    for (int place = 0; place < size(); place++) {
      Integer column = place;
      into.coordinates(operator.apply(elements.get(column)), () -> what + " in " + name(column))
          .forEach(
              (row, value) ->
                  rows.get(row).put(column, values.computeIfAbsent(value, ColourExpression::new)));
    }
    return new ExactMatrix(rows, size(), into.zero());
  }

  private SortedMap<Integer, NormalForm> coordinates(NormalForm vector, Supplier<String> subject) {
    return span.coordinates(nc().isPresent() ? vector.atNc(nc().getAsInt()) : vector)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    subject.get()
                        + " does not lie in the basis "
                        + (nc().isPresent() ? "at Nc = " + nc().getAsInt() : "for general Nc")
                        + "; add elements, or take the complete basis"));
  }

  private ColourExpression zero() {
    return new ColourExpression(example.zero());
  }
}
