package org.fierz.colour.expression;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Multiplet;
import org.fierz.colour.expression.internal.EliminatedSpan;
import org.fierz.colour.expression.internal.LinearMap;
import org.fierz.colour.expression.internal.MultipletStates;
import org.fierz.colour.expression.internal.MultipletStates.State;
import org.fierz.colour.expression.internal.NormalForm;
import org.fierz.colour.expression.internal.OrthogonalSpan;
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
  public static final int MAX_SIZE_AT_NC = EliminatedSpan.MOST_AT_ONE_NC;

  /** A basis of one's own counts as complete: that is what it emits into. */
  private final BasisKind kind;

  /** The indices, in the order of the legs. */
  private final Map<String, ColourLeg.Kind> legs;

  private final List<NormalForm> elements;
  private final IntFunction<String> names;

  /** Those of the multiplet basis; otherwise none. */
  private final List<State> states;

  private final NormalForm example;
  private final Span span;

  ColourBasis(
      BasisKind kind,
      Map<String, ColourLeg.Kind> legs,
      List<NormalForm> elements,
      IntFunction<String> names,
      List<State> states) {
    this.kind = kind;
    this.elements = elements;
    this.names = names;
    this.states = states;
    example =
        elements.stream()
            .filter(element -> !element.isZero())
            .findFirst()
            .orElseThrow(
                () -> new InvalidInputException("a basis needs an element that is not zero"));
    this.legs = legs.isEmpty() ? example.kinds() : legs;
    span =
        states.isEmpty()
            ? new EliminatedSpan(elements, example)
            : new OrthogonalSpan(states, example);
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
    return of(BasisKind.COMPLETE, kinds);
  }

  /**
   * Returns a basis for some indices, with TR = 1/2.
   *
   * @param legs the name and the kind of each index, in the order of the legs
   * @throws InvalidInputException if the legs have no such basis, or it is past its limit of size
   * @since 0.3
   */
  public static ColourBasis of(BasisKind kind, Map<String, ColourLeg.Kind> legs) {
    Map<String, ColourLeg.Kind> checked = new LinkedHashMap<>();
    legs.forEach((name, leg) -> add(checked, name, leg));
    return NamedBases.of(kind, checked, ColourExpression.parse("1").form());
  }

  /**
   * Returns a basis for the open indices of an expression, with its TR and for general Nc. The legs
   * are in the order of the numbers that their names end in, and else in that of the names.
   *
   * @since 0.3
   */
  public static ColourBasis of(BasisKind kind, ColourExpression like) {
    Map<String, ColourLeg.Kind> legs = new LinkedHashMap<>();
    like.indices().entrySet().stream()
        .sorted(
            Comparator.comparing(leg -> new BigInteger(leg.getKey().replaceFirst("^.*\\D", "0"))))
        .forEachOrdered(leg -> legs.put(leg.getKey(), leg.getValue()));
    return NamedBases.of(kind, legs, like.form());
  }

  private static void add(Map<String, ColourLeg.Kind> kinds, String name, ColourLeg.Kind kind) {
    if (!name.matches("[A-Za-z]\\w*") || kinds.put(name, kind) != null) {
      throw new InvalidInputException(
          "each index needs a name of its own that starts with a letter, and '"
              + name
              + "' is none");
    }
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
            BasisKind.COMPLETE,
            Map.of(),
            elements.stream().map(ColourExpression::form).toList(),
            List.copyOf(names)::get,
            List.of());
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
   * identities of that group, such as the one that leaves four gluons 8 states in SU(3). The
   * multiplet basis drops its null states.
   */
  public ColourBasis atNc(int nc) {
    if (kind == BasisKind.MULTIPLET) {
      return NamedBases.multiplets(
          legs, states.stream().flatMap(state -> state.atNc(nc).stream()).toList());
    }
    List<NormalForm> values = elements.stream().map(element -> element.atNc(nc)).toList();
    return new ColourBasis(kind, legs, values, names, states);
  }

  /** Returns the number of colours, if the basis is at one. */
  public OptionalInt nc() {
    return example.nc();
  }

  /** Returns the complete basis of these indices and one more gluon, for general Nc. */
  public ColourBasis completeWithGluon(String gluon) {
    return withGluon(BasisKind.COMPLETE, gluon);
  }

  /**
   * Returns the same kind of basis with one more gluon as the last leg, for general Nc. For a basis
   * of one's own, that is the complete one.
   *
   * @since 0.3
   */
  public ColourBasis withGluon(String gluon) {
    return withGluon(kind, gluon);
  }

  private ColourBasis withGluon(BasisKind wanted, String gluon) {
    Map<String, ColourLeg.Kind> more = new LinkedHashMap<>(legs);
    add(more, gluon, ColourLeg.Kind.GLUON);
    return NamedBases.of(wanted, more, example);
  }

  public int size() {
    return elements.size();
  }

  public ColourExpression element(int place) {
    return new ColourExpression(elements.get(place));
  }

  /**
   * Returns the multiplet of the first leg, of the first two, and so on, for a state of the
   * multiplet basis. An element of any other basis has none.
   *
   * @since 0.3
   */
  public List<Multiplet> multiplets(int place) {
    return states.isEmpty()
        ? List.of()
        : states.get(place).steps().stream().map(MultipletStates.Step::multiplet).toList();
  }

  /** Returns an element as it was written; for a multiplet state, its multiplets. */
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

  /**
   * Returns a row for each element, with its coefficients in another basis.
   *
   * @throws InvalidInputException if an element does not lie in that
   * @since 0.3
   */
  public ExactMatrix vectors(ColourBasis in) {
    List<SortedMap<Integer, ColourExpression>> rows = new ArrayList<>();
    for (int place = 0; place < size(); place++) {
      String name = name(place);
      SortedMap<Integer, ColourExpression> row = new TreeMap<>();
      in.coordinates(elements.get(place), () -> name)
          .forEach((column, value) -> row.put(column, new ColourExpression(value)));
      rows.add(row);
    }
    return new ExactMatrix(rows, in.size(), zero());
  }

  /** Returns the colour matrix: the conjugate of element r times element c, summed over colours. */
  public ExactMatrix colourMatrix() {
    return products(UnaryOperator.identity());
  }

  /** Returns the scalar products with T_i.T_j between the elements. Any basis has them. */
  public ExactMatrix correlator(String i, String j) {
    return operator(ColourOperator.exchange(i, j));
  }

  /**
   * Returns the correlator at an order in 1/Nc. T_i and T_j each emit a gluon into the basis of
   * {@link #withGluon}, whose colour matrix is {@link ExactMatrix#cut cut}. So the charges add up
   * to zero at every order.
   *
   * @since 0.3
   */
  public ExactMatrix correlator(String i, String j, ColourOrder order) {
    if (order.isFull() || kind == BasisKind.MULTIPLET) {
      return correlator(i, j);
    }
    String gluon = "c";
    while (legs.containsKey(gluon)) {
      gluon += "c";
    }
    ColourBasis larger = withGluon(kind == BasisKind.FLOW ? BasisKind.COMPLETE : kind, gluon);
    ExactMatrix products = larger.colourMatrix().cut(order);
    return scalarProducts(products.between(emission(i, larger), emission(j, larger)));
  }

  /**
   * Returns the scalar products with an operator between the elements. Its legs are the indices.
   *
   * @since 0.3
   */
  public ExactMatrix operator(ColourOperator operator) {
    operator.legs().forEach(this::requireIndex);
    return products(operator.action());
  }

  /**
   * Returns the matrix G with O |k> = sum over l of G[l][k] |l>.
   *
   * @throws InvalidInputException if the operator leads out of the basis
   * @since 0.3
   */
  public ExactMatrix action(ColourOperator operator) {
    operator.legs().forEach(this::requireIndex);
    return action("the action of " + operator, operator.action(), this);
  }

  /**
   * Returns the eigenvalues of an operator on the space of the basis, as {@link
   * ExactMatrix#eigenvalues} does.
   *
   * @param nc the number of colours to put into the matrix first, if any
   * @since 0.3
   */
  public List<Eigenvalue> eigenvalues(ColourOperator operator, OptionalInt nc) {
    ExactMatrix action = action(operator);
    return (nc.isPresent() ? action.atNc(nc.getAsInt()) : action)
        .eigenvaluesWithout(dependentElements());
  }

  /**
   * Returns the matrix G of gluon exchange, with T_i.T_j |k> = sum over l of G[l][k] |l>. The
   * colour matrix times G is the correlator.
   *
   * @throws InvalidInputException if the exchange leads out of the basis
   */
  public ExactMatrix exchange(String i, String j) {
    requireIndex(i);
    requireIndex(j);
    String what = "the exchange of a gluon between " + i + " and " + j;
    return action(what, ColourOperator.exchange(i, j).action(), this);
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
    return action(
        "the emission of a gluon from " + i,
        new LinearMap(element -> element.emit(i, gluon)),
        into);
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

  private void requireIndex(String name) {
    if (!indices().containsKey(name)) {
      throw new InvalidInputException(
          "the basis has no index "
              + name
              + ": it has "
              + (indices().isEmpty() ? "none" : String.join(", ", indices().keySet())));
    }
  }

  private ExactMatrix products(UnaryOperator<NormalForm> operator) {
    if (kind != BasisKind.MULTIPLET) {
      List<NormalForm> kets = elements.stream().map(operator).toList();
      return scalarProducts((row, column) -> span.product(row, kets.get(column)));
    }
    ExactMatrix action = action("the operator", operator, this);
    List<NormalForm> norms =
        IntStream.range(0, size()).mapToObj(k -> span.product(k, elements.get(k))).toList();
    return scalarProducts((row, column) -> action.entry(row, column).form().scaled(norms.get(row)));
  }

  private ExactMatrix scalarProducts(BiFunction<Integer, Integer, NormalForm> products) {
    int projectors =
        kind == BasisKind.FLOW ? Collections.frequency(legs.values(), ColourLeg.Kind.GLUON) : 0;
    NormalForm factor = example.powerOfTr(-projectors);
    Map<NormalForm, ColourExpression> values = new ConcurrentHashMap<>();
    return new ExactMatrix(
        size(),
        (row, column) ->
            values.computeIfAbsent(
                products.apply(row, column), value -> new ColourExpression(value.scaled(factor))));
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
