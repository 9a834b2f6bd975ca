package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Node.Vertex;
import org.fierz.colour.expression.internal.graph.CanonicalForm;
import org.fierz.colour.expression.internal.graph.ColourGraph;

/**
 * An expression reduced for any simple group: a value of {@link AnyGroup}, and the sorted open
 * indices that its graphs refer to. Immutable.
 */
public final class InvariantForm {
  private static final Comparator<Index> OPEN_FIRST =
      Comparator.<Index, Boolean>comparing(leg -> leg.name().startsWith("#"))
          .thenComparing(Comparator.naturalOrder());

  private final Scalar value;
  private final List<Index> open;

  private InvariantForm(Node tree, AnyGroup group) {
    value = new GraphSum(group, false, new Budget()).value(tree);
    open = value.isZero() ? List.of() : tree.open();
    for (Monomial term : value.monomials()) {
      if (term.powers().keySet().stream().anyMatch(s -> isGraph(s) && term.power(s) < 0)) {
        throw new InvalidInputException("cannot divide by an invariant that has no name");
      }
    }
  }

  public static InvariantForm of(Source source) {
    AnyGroup group = new AnyGroup();
    return new InvariantForm(new Checker(source, group).tree(), group);
  }

  private static boolean isGraph(Symbol symbol) {
    return symbol.text().startsWith(AnyGroup.UNNAMED);
  }

  public boolean isZero() {
    return value.isZero();
  }

  public List<String> openIndices() {
    return open.stream().map(Index::name).toList();
  }

  /** A form with the same TR and Nc, which are symbols. */
  public NormalForm constants() {
    return NormalForm.closed(Scalar.ZERO, Scalar.TR);
  }

  /** The terms, with the one that has no tensor first. */
  public Stream<NormalForm.Term> terms() {
    Budget budget = new Budget();
    SortedMap<String, Scalar> byGraphs = new TreeMap<>();
    Map<String, TensorProduct> structures = new HashMap<>();
    Printer printer = new Printer(Notation.TEXT);
    value.forEachGrade(
        (grade, factor) -> {
          Monomial powers = new Monomial(BigFraction.ONE, grade.powers());
          List<Vertex> tensors = new ArrayList<>();
          for (Symbol symbol : grade.powers().keySet()) {
            for (; isGraph(symbol) && powers.power(symbol) > 0; powers = powers.times(symbol, -1)) {
              draw(symbol.text().substring(AnyGroup.UNNAMED.length()), tensors);
            }
          }
          for (int k = 0; k < tensors.size(); k++) {
            Vertex tensor = tensors.get(k);
            if (tensor.type() != TensorKind.STRING) {
              List<Index> legs = tensor.legs().stream().sorted(OPEN_FIRST).toList();
              int turn = tensor.legs().indexOf(legs.get(1)) - tensor.legs().indexOf(legs.get(0));
              boolean isOdd = tensor.type() == TensorKind.F && Math.floorMod(turn, 3) == 2;
              powers = powers.times(BigFraction.of(isOdd ? -1 : 1));
              tensors.set(k, new Vertex(tensor.type(), legs));
            }
          }
          TensorProduct structure = new TensorProduct(tensors).printable();
          String key = (char) tensors.size() + printer.print(structure);
          structures.put(key, structure);
          Scalar term = Scalar.of(withCasimir(powers), budget).times(factor, budget);
          byGraphs.merge(key, term, (sum, next) -> sum.plus(next, budget));
        });
    return byGraphs.entrySet().stream()
        .map(
            term ->
                new NormalForm.Term(
                    NormalForm.closed(term.getValue().lowestTerms(budget), Scalar.TR),
                    Objects.requireNonNull(structures.get(term.getKey()))));
  }

  /** Uses CF NR = TR NA to leave as little as can be in the denominator, and then as few NR. */
  private static Monomial withCasimir(Monomial powers) {
    int tr = powers.power(Symbol.TR);
    int na = powers.power(Symbol.NA);
    int nr = powers.power(Symbol.NR);
    IntUnaryOperator below =
        cf -> IntStream.of(cf, tr - cf, na - cf, nr + cf).map(p -> Math.max(-p, 0)).sum();
    int cf =
        Stream.of(0, tr, na, -nr)
            .min(
                Comparator.<Integer>comparingInt(below::applyAsInt)
                    .thenComparingInt(k -> Math.abs(nr + k)))
            .orElse(0);
    return powers
        .times(Symbol.CF, cf)
        .times(Symbol.TR, -cf)
        .times(Symbol.NA, -cf)
        .times(Symbol.NR, cf);
  }

  private void draw(String code, List<Vertex> tensors) {
    ColourGraph graph = CanonicalForm.decode(code);
    List<int[]> vertices = graph.vertices();
    Index[] edges = new Index[graph.labels()];
    String prefix = "#" + tensors.size() + ".";
    for (int[] vertex : vertices) {
      if (ColourGraph.family(vertex[0]) == ColourGraph.OPEN_GLUON) {
        Index leg = open.get((vertex[0] - ColourGraph.OPEN_GLUON) / ColourGraph.EXTERNAL_STEP);
        if (edges[vertex[1]] != null) {
          tensors.add(new Vertex(TensorKind.DELTA, List.of(edges[vertex[1]], leg)));
        }
        edges[vertex[1]] = leg;
      }
    }
    Arrays.setAll(
        edges, k -> edges[k] != null ? edges[k] : new Index(prefix + k, Index.Kind.GLUON));
    for (int v = 0; v < vertices.size(); v++) {
      int[] vertex = vertices.get(v);
      List<Index> legs = Arrays.stream(vertex, 1, vertex.length).mapToObj(k -> edges[k]).toList();
      switch (ColourGraph.family(vertex[0])) {
        case ColourGraph.F -> tensors.add(new Vertex(TensorKind.F, legs));
        case ColourGraph.DR -> tensors.add(new Vertex(TensorKind.DR, legs));
        case ColourGraph.DA -> tensors.add(new Vertex(TensorKind.DA, legs));
        case ColourGraph.OPEN_LINE -> {
          List<Index> gluons = new ArrayList<>();
          for (int w = graph.next(v); w != v; w = graph.next(w)) {
            gluons.add(edges[vertices.get(w)[1]]);
          }
          int number = (vertex[0] - ColourGraph.OPEN_LINE) / ColourGraph.EXTERNAL_STEP;
          tensors.add(
              Vertex.string(
                  gluons, open.get(number / open.size()), open.get(number % open.size())));
        }
        default -> {}
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof InvariantForm that
        && value.equals(that.value)
        && open.equals(that.open);
  }

  @Override
  public int hashCode() {
    return 31 * value.hashCode() + open.hashCode();
  }
}
