package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.colour.expression.internal.Node.Vertex;
import org.fierz.colour.expression.internal.NormalForm.Term;
import org.fierz.internal.Permutations;

/**
 * Writes a normal form in delta, f, d and single generators. Each quark is paired with an
 * antiquark, and the pair is split into a singlet and an octet:
 *
 * <pre>
 * X = T(;i,j) [X T(;j,i) / Nc] + T(x;i,j) [X T(x;j,i) / TR]
 * </pre>
 *
 * The brackets have gluons alone, and go to {@link GluonTrees}. Of the pairings in which all traces
 * fit, the one with the fewest terms wins. If there is none, the strings stay as they are.
 */
public final class StructureConstants {
  private static final int MOST_LINES = 4;
  private static final int MOST_OCTETS = 6;

  private final NormalForm form;
  private final Budget budget = new Budget();
  private final GluonTrees trees;

  private StructureConstants(NormalForm form) {
    this.form = form;
    trees = new GluonTrees(form, budget);
  }

  public static List<Term> terms(NormalForm form) {
    return new StructureConstants(form).terms();
  }

  private List<Term> terms() {
    List<Index> rows = legs(Index.Kind.ROW);
    List<Index> columns = legs(Index.Kind.COLUMN);
    int lines = rows.size();
    boolean splits =
        lines > 0
            && lines <= MOST_LINES
            && lines + legs(Index.Kind.GLUON).size() <= MOST_OCTETS
            && !form.hasEpsilon();
    List<Term> best = List.of();
    for (int rank = 0; splits && rank < Permutations.factorial(lines); rank++) {
      List<Index> partners = new ArrayList<>();
      for (int column : Permutations.unrank(lines, rank)) {
        partners.add(columns.get(column));
      }
      List<Term> terms = split(rows, partners);
      if (terms.stream().allMatch(term -> term.structure().factors(TensorKind.TRACE).isEmpty())
          && (best.isEmpty() || terms.size() < best.size())) {
        best = terms;
      }
    }
    return best.isEmpty() ? terms(form, List.of()) : best;
  }

  private List<Term> split(List<Index> rows, List<Index> columns) {
    List<Term> terms = new ArrayList<>();
    Scalar perOctet = form.tr().tensor().scalar().pow(-1, budget);
    for (int octets = 0; octets < 1 << rows.size(); octets++) {
      List<Vertex> generators = new ArrayList<>();
      List<Node> projector = new ArrayList<>();
      for (int line = 0; line < rows.size(); line++) {
        boolean isOctet = (octets >> line & 1) == 1;
        List<Index> gluon = isOctet ? List.of(new Index("#q" + line, Index.Kind.GLUON)) : List.of();
        Vertex generator = Vertex.string(gluon, rows.get(line), columns.get(line));
        generators.add(generator);
        projector.add(generator.conjugate(Index::dual));
        projector.add(new Node.Constant(isOctet ? perOctet : Scalar.ONE.timesNcPower(-1)));
      }
      terms.addAll(terms(form.times(new Node.Product(projector, List.of()), budget), generators));
    }
    return terms;
  }

  /** The terms of a part times generators, which take in the deltas that touch them. */
  private List<Term> terms(NormalForm part, List<Vertex> generators) {
    List<Term> terms = new ArrayList<>();
    trees
        .rewrite(part.tensor())
        .forEach(
            (tensors, coefficient) -> {
              List<Vertex> factors = new ArrayList<>();
              Map<String, String> joined = new HashMap<>();
              for (Vertex tensor : tensors) {
                List<String> names = tensor.legs().stream().map(Index::name).sorted().toList();
                if (tensor.type() == TensorKind.DELTA && names.get(0).startsWith("#")) {
                  joined.put(names.get(0), names.get(1));
                } else {
                  factors.add(tensor);
                }
              }
              factors.addAll(generators);
              TensorProduct structure =
                  new TensorProduct(factors).rename(name -> joined.getOrDefault(name, name));
              terms.add(new Term(form.closed(coefficient), structure.printable()));
            });
    return terms;
  }

  private List<Index> legs(Index.Kind kind) {
    return form.openLegs().stream().filter(leg -> leg.kind() == kind).toList();
  }
}
