package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Node.Vertex;

/** A reduced expression, with the values of TR and Nc that it holds for. Immutable. */
public final class NormalForm {
  private static final int ANY_NC = 0;

  /** A structure and its coefficient, which has no open index. */
  public record Term(NormalForm coefficient, Structure structure) {}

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

  /** Reduces an expression with the given TR, or with TR as a symbol if there is none. */
  public static NormalForm parse(String text, Optional<BigFraction> trValue) {
    if (trValue.isPresent() && trValue.get().signum() <= 0) {
      throw new InvalidInputException("TR must be positive, such as 1/2 or 1");
    }
    Scalar tr = trValue.isPresent() ? Scalar.of(trValue.get()) : Scalar.TR;
    Node tree = Parser.parse(text, tr);
    Budget budget = new Budget();
    return of(new Reducer(tr, budget).times(Tensor.ONE, tree), tr, ANY_NC, budget);
  }

  /** The value of TR, as a closed expression. */
  NormalForm tr() {
    return closed(tr);
  }

  OptionalInt nc() {
    return nc == ANY_NC ? OptionalInt.empty() : OptionalInt.of(nc);
  }

  public boolean isZero() {
    return tensor.terms().isEmpty();
  }

  /** The names, sorted. Zero has none. */
  public List<String> openIndices() {
    return legs().stream().map(Index::name).toList();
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
    legs().forEach(leg -> mine.put(leg.name(), leg));
    for (Index leg : other.legs()) {
      Index partner = mine.getOrDefault(leg.name(), leg.dual());
      if (partner.kind() != leg.kind().dual()) {
        throw new InvalidInputException(
            ("index " + leg.name() + " is " + partner.kind().description() + " in one factor and ")
                + (leg.kind().description() + " in the other")
                + "; a sum joins two adjoint indices, or a column and a row");
      }
    }
    Budget budget = new Budget();
    Tensor product = new Reducer(sharedTr(other), budget).times(tensor, other.tree());
    return of(product, tr, sharedNc(other.nc), budget);
  }

  public NormalForm conjugate() {
    Budget budget = new Budget();
    Tensor conjugate = new Reducer(tr, budget).times(Tensor.ONE, tree().conjugate(Index::dual));
    return of(conjugate, tr, nc, budget);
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
    Structure structure = new Structure(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Vertex factor : factors(wiring)) {
      List<String> gluons = factor.gluons().stream().map(Index::name).toList();
      if (factor.type() == Vertex.Type.STRING) {
        String row = factor.row().name();
        structure.strings().add(new Structure.GeneratorString(gluons, row, factor.column().name()));
      } else {
        (gluons.size() == 2 ? structure.deltas() : structure.traces()).add(gluons);
      }
    }
    Budget budget = new Budget();
    Scalar value = coefficient.times(tr.pow(structure.deltas().size(), budget), budget);
    return new Term(closed(value), structure);
  }

  private NormalForm closed(Scalar value) {
    return new NormalForm(
        new Tensor(List.of(), Map.of(Wiring.EMPTY, value), value.bytes()), tr, nc);
  }

  /** The strings and then the traces of a wiring. */
  private List<Vertex> factors(Wiring wiring) {
    List<Index> legs = tensor.legs();
    boolean[] used = new boolean[legs.size()];
    List<Vertex> factors = new ArrayList<>();
    for (Index.Kind kind : List.of(Index.Kind.ROW, Index.Kind.GLUON)) {
      for (int start = 0; start < used.length; start++) {
        if (used[start] || legs.get(start).kind() != kind) {
          continue;
        }
        List<Index> line = new ArrayList<>();
        for (int leg = start; !used[leg]; leg = wiring.next(leg)) {
          used[leg] = true;
          line.add(legs.get(leg));
        }
        int last = line.size() - 1;
        factors.add(
            kind == Index.Kind.ROW
                ? Vertex.string(line.subList(1, last), line.get(0), line.get(last))
                : new Vertex(Vertex.Type.TRACE, line));
      }
    }
    return factors;
  }

  private Node tree() {
    List<Node> terms = new ArrayList<>();
    tensor
        .terms()
        .forEach(
            (wiring, coefficient) -> {
              List<Node> factors = new ArrayList<>(factors(wiring));
              factors.add(new Node.Constant(coefficient));
              terms.add(new Node.Product(factors, legs()));
            });
    return isZero() ? new Node.Constant(Scalar.ZERO) : new Node.Sum(terms, legs());
  }

  private List<Index> legs() {
    return isZero() ? List.of() : tensor.legs();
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
                : ("one has " + IndexUses.describe(legs()))
                    + (" and the other " + IndexUses.describe(other.legs()))));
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
