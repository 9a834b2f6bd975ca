package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Node.Vertex;
import org.fierz.colour.expression.internal.graph.ColourGraph;
import org.fierz.colour.expression.internal.graph.InvariantReduction;
import org.fierz.colour.expression.internal.graph.Loop;

/** Evaluates a syntax tree as a sum of graphs, whose values an {@link Algebra} gives. */
final class GraphSum {
  private record Term(Scalar coefficient, List<Vertex> tensors) {}

  private final Algebra algebra;
  private final Budget budget;

  /** Whether d is the group's own tensor, and not twice the trace of three generators over TR. */
  private final boolean hasD;

  private int copies;

  GraphSum(Algebra algebra, boolean hasD, Budget budget) {
    this.algebra = algebra;
    this.hasD = hasD;
    this.budget = budget;
  }

  /** The external vertices are numbered by their places among the sorted open indices. */
  Scalar value(Node tree) {
    List<Index> open = tree.open();
    Scalar sum = Scalar.ZERO;
    for (Term term : expand(tree)) {
      sum = sum.plus(value(term, open), budget);
    }
    return sum.lowestTerms(budget);
  }

  /** A part without open indices is a number. */
  private List<Term> terms(Node node) {
    return node.legs().isEmpty() ? number(value(node)) : expand(node);
  }

  private static List<Term> number(Scalar value) {
    return value.isZero() ? List.of() : List.of(new Term(value, List.of()));
  }

  private List<Term> expand(Node node) {
    budget.spend(1);
    if (node instanceof Node.Constant constant) {
      return number(constant.value());
    }
    if (node instanceof Node.Power power) {
      return number(power.value(this::value, budget));
    }
    if (node instanceof Node.Square square) {
      return times(terms(square.base()), renamed(terms(square.base()), square.base().open()));
    }
    if (node instanceof Node.Sum sum) {
      return sum.terms().stream().flatMap(term -> terms(term).stream()).toList();
    }
    if (node instanceof Node.Product product) {
      List<Term> terms = number(Scalar.ONE);
      for (Node factor : product.factors()) {
        terms = times(terms, terms(factor));
      }
      return terms;
    }
    return List.of(new Term(Scalar.ONE, List.of((Vertex) node)));
  }

  private List<Term> renamed(List<Term> terms, List<Index> open) {
    String suffix = "'s" + ++copies;
    UnaryOperator<String> renaming =
        name -> open.stream().anyMatch(leg -> leg.name().equals(name)) ? name : name + suffix;
    return terms.stream()
        .map(t -> new Term(t.coefficient, new TensorProduct(t.tensors).rename(renaming).factors()))
        .toList();
  }

  private List<Term> times(List<Term> left, List<Term> right) {
    if ((long) left.size() * right.size() > Limits.GRAPHS) {
      throw Limits.exceeded(Limits.GRAPHS, "graphs from one product of sums");
    }
    List<Term> product = new ArrayList<>();
    for (Term one : left) {
      for (Term other : right) {
        List<Vertex> tensors = new ArrayList<>(one.tensors);
        tensors.addAll(other.tensors);
        budget.spend(tensors.size());
        product.add(new Term(one.coefficient.times(other.coefficient, budget), tensors));
      }
    }
    return product;
  }

  private Scalar value(Term term, List<Index> open) {
    Drawing drawing = new Drawing(term);
    drawing.close(open);
    if (drawing.vertices.isEmpty()) {
      return drawing.factor;
    }
    ColourGraph graph = new ColourGraph(drawing.vertices);
    if (graph.weight() + open.size() > InvariantReduction.MOST_VERTICES) {
      throw Limits.exceeded(
          InvariantReduction.MOST_VERTICES, "vertices and open indices in a term");
    }
    return drawing.factor.times(algebra.value(graph, budget), budget);
  }

  /** One term as a graph times a factor. A delta makes two names one edge. */
  private final class Drawing {
    final List<int[]> vertices = new ArrayList<>();
    final Map<String, String> joined = new HashMap<>();
    final Map<String, Integer> labels = new HashMap<>();
    Scalar factor;

    Drawing(Term term) {
      factor = term.coefficient;
      List<Vertex> tensors = new ArrayList<>();
      for (Vertex tensor : term.tensors) {
        boolean isDelta = tensor.type() == TensorKind.DELTA;
        if (isDelta || (tensor.type() == TensorKind.STRING && tensor.legs().size() == 2)) {
          String one = edge(tensor.legs().get(0));
          String other = edge(tensor.legs().get(1));
          if (one.equals(other)) {
            multiply(algebra.constant(isDelta ? Symbol.NA : Symbol.NR));
          } else {
            joined.put(one, other);
          }
        } else {
          tensors.add(tensor);
        }
      }
      tensors.forEach(this::draw);
    }

    private void multiply(Scalar by) {
      factor = factor.times(by, budget);
    }

    private String edge(Index index) {
      String name = index.name();
      while (joined.containsKey(name)) {
        name = joined.get(name);
      }
      return name;
    }

    private int label(Index index) {
      return label(edge(index));
    }

    private int label(String name) {
      return labels.computeIfAbsent(name, unused -> labels.size());
    }

    private int innerLabel() {
      return label(Integer.toString(labels.size()));
    }

    private void draw(Vertex tensor) {
      int[] gluons = tensor.gluons().stream().mapToInt(this::label).toArray();
      switch (tensor.type()) {
        case F -> {
          multiply(Scalar.I.negate());
          add(ColourGraph.F, gluons);
        }
        case D -> {
          if (!hasD) {
            multiply(Scalar.of(BigFraction.of(2)));
            multiply(algebra.constant(Symbol.TR).pow(-1, budget));
          }
          add(hasD ? ColourGraph.D : ColourGraph.DR, gluons);
        }
        case STRING -> {
          int row = label(tensor.row());
          for (int k = 0; k < gluons.length; k++) {
            int column = k == gluons.length - 1 ? label(tensor.column()) : innerLabel();
            add(ColourGraph.T, gluons[k], row, column);
            row = column;
          }
        }
        case TRACE, DR, DA -> {
          int kind = tensor.type() == TensorKind.DA ? ColourGraph.DA : ColourGraph.DR;
          if (tensor.type() != TensorKind.TRACE && gluons.length > 2) {
            add(kind, gluons);
          } else {
            vertices.addAll(Loop.ring(kind, gluons, labels.size()));
            Arrays.stream(gluons).forEach(gluon -> innerLabel());
          }
        }
        default -> throw new InvalidInputException("eps and epsbar exist in SU(3) alone");
      }
    }

    private void add(int kind, int... edges) {
      int[] vertex = new int[1 + edges.length];
      vertex[0] = kind;
      System.arraycopy(edges, 0, vertex, 1, edges.length);
      vertices.add(vertex);
    }

    /** An open line is numbered by its row times the number of open indices, plus its column. */
    void close(List<Index> open) {
      Map<Integer, Integer> following = new HashMap<>();
      vertices.stream().filter(v -> v[0] == ColourGraph.T).forEach(t -> following.put(t[2], t[3]));
      for (int leg = 0; leg < open.size(); leg++) {
        int first = label(open.get(leg));
        if (open.get(leg).isGluon()) {
          add(ColourGraph.OPEN_GLUON + ColourGraph.EXTERNAL_STEP * leg, first);
        } else if (open.get(leg).kind() == Index.Kind.ROW) {
          int last = first;
          while (following.containsKey(last)) {
            last = following.get(last);
          }
          int end = 0;
          while (open.get(end).kind() != Index.Kind.COLUMN || label(open.get(end)) != last) {
            end++;
          }
          int number = leg * open.size() + end;
          add(ColourGraph.OPEN_LINE + ColourGraph.EXTERNAL_STEP * number, last, first);
        }
      }
    }
  }
}
