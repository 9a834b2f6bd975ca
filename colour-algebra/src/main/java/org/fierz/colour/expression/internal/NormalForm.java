package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.Polynomial;
import org.fierz.colour.expression.internal.Node.Vertex;

/** A reduced expression, with the values of TR and Nc that it holds for. Immutable. */
public final class NormalForm {
  private static final int ANY_NC = 0;
  private static final int LARGE_NC = 1_000_003;

  /** A structure and its coefficient, which has no open index. */
  public record Term(NormalForm coefficient, TensorProduct structure) {}

  private final Tensor tensor;
  private final Scalar tr;
  private final int nc;

  private NormalForm(Tensor tensor, Scalar tr, int nc) {
    this.tensor = tensor;
    this.tr = tr;
    this.nc = nc;
  }

  private static NormalForm of(Tensor raw, Scalar tr, int nc, Budget budget) {
    Tensor tensor =
        raw.map(
            c -> nc == ANY_NC ? c.lowestTerms(budget) : c.lowestTerms(budget).atNc(nc, budget),
            budget);
    long structureLength = 0;
    for (Index leg : tensor.legs()) {
      structureLength += leg.name().length() + 3;
    }
    long length = 0;
    for (Scalar coefficient : tensor.terms().values()) {
      length += structureLength + coefficient.printedLength();
    }
    if (length > Limits.RESULT_LENGTH) {
      throw Limits.exceeded(Limits.RESULT_LENGTH, "characters for its result");
    }
    return new NormalForm(tensor, tr, nc);
  }

  /**
   * Reduces an expression with the given TR, or with TR as a symbol if there is none. One with eps
   * or epsbar comes back at Nc = 3.
   */
  public static NormalForm of(Source source, Optional<BigFraction> trValue) {
    if (trValue.isPresent() && trValue.get().signum() <= 0) {
      throw new InvalidInputException("TR must be positive, such as 1/2 or 1");
    }
    return of(source, trValue.isPresent() ? Scalar.of(trValue.get()) : Scalar.TR);
  }

  /** Reduces another expression with the TR of this. */
  public NormalForm withSameTr(Source source) {
    return of(source, tr);
  }

  private static NormalForm of(Source source, Scalar tr) {
    Checker checker = new Checker(source, new SpecialUnitary(tr));
    Node tree = checker.tree();
    NormalForm one = new NormalForm(Tensor.ONE, tr, checker.hasEpsilon() ? 3 : ANY_NC);
    return one.times(checker.hasEpsilon() ? Epsilons.remove(tree) : tree, new Budget());
  }

  /** This times a tree without eps and epsbar. */
  NormalForm times(Node tree, Budget budget) {
    return of(Epsilons.sort(new Reducer(tr, budget).times(tensor, tree), budget), tr, nc, budget);
  }

  /** One product of traces and strings, for any Nc, with TR as in this form. */
  NormalForm product(List<Index> legs, Wiring wiring) {
    return new NormalForm(new Tensor(legs, Map.of(wiring, Scalar.ONE), 0), tr, ANY_NC);
  }

  /** A sum of such products, with TR and Nc as in this form. */
  NormalForm sum(List<Index> legs, Map<Wiring, Scalar> terms) {
    return of(new Tensor(legs, terms, 0), tr, nc, new Budget());
  }

  /** This times a closed expression. */
  public NormalForm scaled(NormalForm factor) {
    Scalar scalar = factor.tensor.scalar();
    if (scalar.equals(Scalar.ONE)) {
      return this;
    }
    Budget budget = new Budget();
    Tensor product = tensor.map(coefficient -> coefficient.times(scalar, budget), budget);
    return of(product, sharedTr(factor), sharedNc(factor.nc), budget);
  }

  /** TR to a power, as a closed expression. */
  public NormalForm powerOfTr(int exponent) {
    return closed(tr.pow(exponent, new Budget()));
  }

  /** The power of Nc with which a closed expression grows; 0 for zero. */
  public int degree() {
    return tensor.scalar().degree();
  }

  /** The real part of a closed expression at a large Nc, or NaN if it has other symbols. */
  public double roughValue() {
    Scalar value = tensor.scalar().atNc(LARGE_NC, new Budget());
    return value.isNumber() ? value.numberParts().get(0).doubleValue() : Double.NaN;
  }

  /** The kind of each open index, by name and sorted. */
  public Map<String, ColourLeg.Kind> kinds() {
    Map<String, ColourLeg.Kind> kinds = new LinkedHashMap<>();
    for (Index leg : openLegs()) {
      kinds.put(
          leg.name(),
          switch (leg.kind()) {
            case GLUON -> ColourLeg.Kind.GLUON;
            case ROW -> ColourLeg.Kind.QUARK;
            case COLUMN -> ColourLeg.Kind.ANTIQUARK;
          });
    }
    return kinds;
  }

  Tensor tensor() {
    return tensor;
  }

  /** The value of TR, as a closed expression. */
  NormalForm tr() {
    return closed(tr);
  }

  public OptionalInt nc() {
    return nc == ANY_NC ? OptionalInt.empty() : OptionalInt.of(nc);
  }

  public boolean isZero() {
    return tensor.terms().isEmpty();
  }

  /** The names, sorted. Zero has none. */
  public List<String> openIndices() {
    return openLegs().stream().map(Index::name).toList();
  }

  public NormalForm atNc(int colours) {
    if (colours < 2) {
      throw new InvalidInputException("Nc must be 2 or more, not " + colours);
    }
    return of(tensor, tr, sharedNc(colours), new Budget());
  }

  public NormalForm negate() {
    return new NormalForm(tensor.map(Scalar::negate, new Budget()), tr, nc);
  }

  public NormalForm plus(NormalForm other) {
    requireSameLegs(other, "a sum");
    Budget budget = new Budget();
    Tensor.Builder sum = new Tensor.Builder(isZero() ? other.legs() : legs(), budget);
    sum.add(tensor);
    sum.add(other.tensor);
    return of(sum.build(), sharedTr(other), sharedNc(other.nc), budget);
  }

  public NormalForm times(NormalForm other) {
    Map<String, Index> mine = new HashMap<>();
    if (isZero() || other.isZero()) {
      return new NormalForm(zero().tensor, sharedTr(other), sharedNc(other.nc));
    }
    openLegs().forEach(leg -> mine.put(leg.name(), leg));
    for (Index leg : other.openLegs()) {
      Index partner = mine.getOrDefault(leg.name(), leg.dual());
      if (partner.kind() != leg.kind().dual()) {
        throw new InvalidInputException(
            ("index " + leg.name() + " is " + partner.kind().description() + " in one factor and ")
                + (leg.kind().description() + " in the other")
                + "; a sum joins two adjoint indices, or a column and a row");
      }
    }
    NormalForm left = new NormalForm(tensor, sharedTr(other), sharedNc(other.nc));
    if (!hasEpsilon() && !other.hasEpsilon()) {
      return left.times(other.tree("'r"), new Budget());
    }
    Set<Index> open = new TreeSet<>(openLegs());
    for (Index leg : other.openLegs()) {
      if (!open.remove(leg.dual())) {
        open.add(leg);
      }
    }
    return left.reduce(new Node.Product(List.of(tree("'l"), other.tree("'r")), List.copyOf(open)));
  }

  public NormalForm conjugate() {
    return reduce(tree("'l").conjugate(Index::dual));
  }

  private NormalForm reduce(Node tree) {
    return closed(Scalar.ONE).times(nc == 3 ? Epsilons.remove(tree) : tree, new Budget());
  }

  /**
   * Acts with the colour charge of an open index, whose adjoint index gets the given name. A row i
   * gives t^c S, a column -S t^c, and a gluon turns t^a into [t^a, t^c]; these add up to zero.
   */
  public NormalForm emit(String index, String gluon) {
    if (isZero()) {
      return this;
    }
    Index leg = openLegs().get(openIndices().indexOf(index));
    Index inner = new Index("'q", leg.kind());
    Index emitted = new Index(gluon, Index.Kind.GLUON);
    Vertex charge =
        switch (leg.kind()) {
          case ROW -> Vertex.string(List.of(emitted), leg, inner.dual());
          case COLUMN -> Vertex.string(List.of(emitted), inner.dual(), leg);
          case GLUON -> new Vertex(TensorKind.F, List.of(leg, emitted, inner));
        };
    Scalar phase =
        leg.isGluon() ? Scalar.I : leg.kind() == Index.Kind.ROW ? Scalar.ONE : Scalar.ONE.negate();
    List<Index> open = new ArrayList<>(openLegs());
    if (!open.remove(emitted)) {
      open.add(emitted);
    }
    Node moved = tree(name -> name.equals(index) ? inner.name() : name, "'l");
    return reduce(new Node.Product(List.of(moved, charge, new Node.Constant(phase)), open));
  }

  /** The conjugate of this times the other, summed over all indices. */
  public NormalForm scalarProduct(NormalForm other) {
    requireSameLegs(other, "a scalar product");
    return conjugate().times(other);
  }

  /** The terms in their printed order, made as they are needed. */
  public Stream<Term> terms() {
    return tensor.terms().entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .map(term -> term(term.getKey(), term.getValue()));
  }

  /** The value of an expression that has no open index and is not zero. */
  public Coefficient expanded() {
    return tensor.scalar().expanded();
  }

  private Term term(Wiring wiring, Scalar coefficient) {
    TensorProduct structure = TensorProduct.of(tensor.legs(), wiring).withDeltas();
    Budget budget = new Budget();
    Scalar normalisation = tr.pow(structure.factors(TensorKind.DELTA).size(), budget);
    return new Term(closed(coefficient.times(normalisation, budget)), structure.printable());
  }

  /** Zero, with the same TR and Nc. */
  public NormalForm zero() {
    return closed(Scalar.ZERO);
  }

  /** A scalar for any Nc. */
  static NormalForm closed(Scalar value, Scalar tr) {
    return new NormalForm(Tensor.ONE, tr, ANY_NC).closed(value);
  }

  /** A polynomial with the same TR, for a form of general Nc. */
  public NormalForm closed(Polynomial value) {
    return closed(Scalar.of(value));
  }

  /** A scalar with the same TR and Nc. */
  NormalForm closed(Scalar value) {
    Map<Wiring, Scalar> terms = value.isZero() ? Map.of() : Map.of(Wiring.EMPTY, value);
    return new NormalForm(new Tensor(List.of(), terms, value.bytes()), tr, nc);
  }

  /** The suffix keeps the summed indices of leftover epsilons apart from those of other trees. */
  private Node tree(String suffix) {
    return tree(UnaryOperator.identity(), suffix);
  }

  private Node tree(UnaryOperator<String> renaming, String suffix) {
    List<Index> open =
        openLegs().stream().map(leg -> new Index(renaming.apply(leg.name()), leg.kind())).toList();
    List<Node> terms = new ArrayList<>();
    for (Map.Entry<Wiring, Scalar> term : tensor.terms().entrySet()) {
      TensorProduct structure =
          TensorProduct.of(tensor.legs(), term.getKey())
              .rename(name -> name.startsWith("#") ? suffix + name : renaming.apply(name));
      List<Node> factors = new ArrayList<>(structure.factors());
      factors.add(new Node.Constant(term.getValue()));
      terms.add(new Node.Product(factors, open));
    }
    return isZero() ? new Node.Constant(Scalar.ZERO) : new Node.Sum(terms, open);
  }

  boolean hasEpsilon() {
    return legs().stream().anyMatch(Epsilons::isHidden);
  }

  List<Index> openLegs() {
    return legs().stream().filter(leg -> !Epsilons.isHidden(leg)).toList();
  }

  private List<Index> legs() {
    return isZero() ? List.of() : tensor.legs();
  }

  /** Checks that the two can be added: in TR, in Nc and in their indices. */
  public void requireLike(NormalForm other, String operation) {
    sharedTr(other);
    sharedNc(other.nc);
    requireSameLegs(other, operation);
  }

  private void requireSameLegs(NormalForm other, String operation) {
    if (isZero() || other.isZero() || legs().equals(other.legs())) {
      return;
    }
    throw new InvalidInputException(
        operation
            + " needs the same open indices on both sides, but "
            + (openIndices().equals(other.openIndices())
                ? "here they differ in kind (adjoint, row or column)"
                : ("one has " + IndexUses.describe(openLegs()))
                    + (" and the other " + IndexUses.describe(other.openLegs()))));
  }

  private Scalar sharedTr(NormalForm other) {
    if (!tr.equals(other.tr)) {
      throw new InvalidInputException("the two expressions differ in TR; parse both with the same");
    }
    return tr;
  }

  private int sharedNc(int otherNc) {
    if (nc != ANY_NC && otherNc != ANY_NC && nc != otherNc) {
      throw new InvalidInputException(
          "Nc cannot be both " + nc + " and " + otherNc + "; set it once, at the end");
    }
    return nc == ANY_NC ? otherNc : nc;
  }

  /** Equal if they print the same and have the same TR. */
  @Override
  public boolean equals(Object other) {
    return other instanceof NormalForm that
        && tr.equals(that.tr)
        && legs().equals(that.legs())
        && tensor.terms().equals(that.tensor.terms());
  }

  @Override
  public int hashCode() {
    return Objects.hash(tr, openIndices(), tensor.terms());
  }
}
