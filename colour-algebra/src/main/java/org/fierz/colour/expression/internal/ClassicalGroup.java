package org.fierz.colour.expression.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.graph.CanonicalForm;
import org.fierz.colour.expression.internal.graph.ColourGraph;
import org.fierz.colour.expression.internal.graph.Loop;

/**
 * SU(Nc), SO(Nc) or Sp(Nc), with quarks in the defining representation or in one of two indices.
 * Every edge is drawn as strands of the defining one, and each closed strand gives Nc:
 *
 * <pre>
 * SU: t_ij t_kl = (delta_il delta_jk - delta_ij delta_kl / Nc) / 2
 * SO: t_ij t_kl = (delta_il delta_jk - delta_ik delta_jl) / 4
 * </pre>
 *
 * Sp(Nc) is SO(-Nc), with the two symmetries of two indices exchanged.
 */
public final class ClassicalGroup implements Algebra {
  /** The series of the group. */
  public enum Series {
    SU,
    SO,
    SP
  }

  /** The representation of the quarks. */
  public enum Quarks {
    FUNDAMENTAL,
    SYMMETRIC,
    ANTISYMMETRIC,
    ADJOINT
  }

  /** One way to join some ends of strands, two by two, with a sign and a power of Nc. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Joining(int sign, int ncPower, int... ends) {}

  private static final ColourGraph QUARK_LOOP =
      new ColourGraph(Loop.ring(ColourGraph.DR, new int[] {0, 0}, 1));
  private static final ColourGraph GLUON_LOOP =
      new ColourGraph(Loop.ring(ColourGraph.DA, new int[] {0, 0}, 1));

  private final Series series;
  private final Quarks quarks;

  public ClassicalGroup(Series series, Quarks quarks) {
    this.series = series;
    this.quarks = quarks;
  }

  /** The value of a closed expression, with TR = 1/2 for the defining representation. */
  public NormalForm reduce(Source source) {
    Budget budget = new Budget();
    Node tree = new Checker(source, this).tree();
    if (!tree.open().isEmpty()) {
      throw new InvalidInputException(
          "in another group or representation an expression must be closed, and this has "
              + IndexUses.describe(tree.open())
              + "; close it, or ask for the invariants of any group");
    }
    return NormalForm.closed(new GraphSum(this, true, budget).value(tree), Scalar.HALF);
  }

  @Override
  public Scalar constant(Symbol symbol) {
    Budget budget = new Budget();
    if (symbol.equals(Symbol.TR) || symbol.equals(Symbol.CA)) {
      Scalar trace = value(symbol.equals(Symbol.TR) ? QUARK_LOOP : GLUON_LOOP, budget);
      return trace.times(constant(Symbol.NA).pow(-1, budget), budget);
    }
    // Twice the dimension. In SO and Sp the invariant metric is taken out.
    long[] twice =
        switch (symbol.equals(Symbol.NA) ? Quarks.ADJOINT : quarks) {
          case FUNDAMENTAL -> new long[] {0, 2};
          case SYMMETRIC -> new long[] {series == Series.SO ? -2 : 0, 1, 1};
          case ANTISYMMETRIC -> new long[] {series == Series.SP ? -2 : 0, -1, 1};
          case ADJOINT ->
              series == Series.SU
                  ? new long[] {-2, 0, 2}
                  : new long[] {0, series == Series.SO ? -1 : 1, 1};
        };
    return Scalar.of(IntegerPolynomial.of(0, twice)).times(Scalar.HALF, budget);
  }

  @Override
  public Scalar value(ColourGraph graph, Budget budget) {
    List<int[]> vertices = graph.vertices();
    for (int v = 0; v < vertices.size(); v++) {
      if (vertices.get(v)[0] == ColourGraph.DR || vertices.get(v)[0] == ColourGraph.DA) {
        return average(Loop.at(graph, v).orders(), budget);
      }
    }
    if (quarks == Quarks.ADJOINT) {
      vertices =
          vertices.stream()
              .map(t -> t[0] == ColourGraph.T ? new int[] {ColourGraph.F, t[2], t[1], t[3]} : t)
              .toList();
    }
    return new Strands(new ColourGraph(vertices), budget).value();
  }

  private Scalar average(Loop.Orders orders, Budget budget) {
    Map<String, Integer> distinct = new HashMap<>();
    orders
        .graphs()
        .map(CanonicalForm::new)
        .forEach(form -> distinct.merge(form.code(), form.sign(), Integer::sum));
    budget.spend(100L * orders.count());
    Scalar sum = Scalar.ZERO;
    for (Map.Entry<String, Integer> order : distinct.entrySet()) {
      Scalar weight = Scalar.of(BigFraction.of(order.getValue(), orders.count()));
      sum =
          sum.plus(
              value(CanonicalForm.decode(order.getKey()), budget).times(weight, budget), budget);
    }
    return sum.lowestTerms(budget);
  }

  /**
   * Multiplies a graph of cubic vertices up, one at a time. Each loose edge has a berth with two
   * ends of strands, and a term says which ends are joined; an end that is not in use joins itself.
   */
  private final class Strands {
    private final ColourGraph graph;
    private final Budget budget;
    private final int[] berths;
    private final BitSet taken = new BitSet();
    private Map<Wiring, IntegerPolynomial> terms = Map.of(Wiring.EMPTY, IntegerPolynomial.ONE);
    private int ends;
    private int twos;

    Strands(ColourGraph graph, Budget budget) {
      this.graph = graph;
      this.budget = budget;
      berths = new int[graph.labels()];
      Arrays.fill(berths, -1);
    }

    Scalar value() {
      for (int v : graph.sweep()) {
        add(v);
      }
      IntegerPolynomial sum =
          terms.values().stream().reduce(IntegerPolynomial.ZERO, IntegerPolynomial::plus);
      int signs =
          graph.vertices().size() / 2 + (quarks == Quarks.FUNDAMENTAL ? graph.quarkLoops() : 0);
      return Scalar.of(series == Series.SP && signs % 2 == 1 ? sum.negate() : sum)
          .times(Scalar.HALF.pow(-twos, budget), budget);
    }

    private void add(int v) {
      int[] vertex = graph.vertices().get(v);
      int[] at = new int[4];
      for (int slot = 1; slot <= 3; slot++) {
        at[slot] = 2 * taken.nextClearBit(0);
        taken.set(at[slot] / 2);
        ends = Math.max(ends, at[slot] + 2);
      }
      int a = at[1];
      int b = at[2];
      int c = at[3];
      boolean isSingle = quarks == Quarks.FUNDAMENTAL;
      if (vertex[0] != ColourGraph.T) {
        int sign = vertex[0] == ColourGraph.F ? -1 : 1;
        apply(
            false,
            new Joining(1, 0, a + 1, b, b + 1, c, c + 1, a),
            new Joining(sign, 0, a + 1, c, c + 1, b, b + 1, a));
      } else if (isSingle) {
        apply(false, new Joining(1, 0, b, a, a + 1, c));
      } else {
        // Between projectors, the gluon may as well meet the first of the two strands.
        apply(false, new Joining(1, 0, b, a, a + 1, c, b + 1, c + 1));
      }
      twos += vertex[0] == ColourGraph.T && isSingle ? 0 : 1;
      for (int slot = 1; slot <= 3; slot++) {
        int edge = vertex[slot];
        if (berths[edge] < 0) {
          berths[edge] = at[slot];
          continue;
        }
        if (vertex[0] == ColourGraph.T && slot > 1) {
          joinQuarks(berths[edge], at[slot]);
        } else {
          int other = graph.vertices().get(graph.across(v, edge))[0];
          joinGluons(berths[edge], at[slot], vertex[0] != ColourGraph.F && other != ColourGraph.F);
        }
        taken.clear(berths[edge] / 2);
        taken.clear(at[slot] / 2);
      }
    }

    private void joinQuarks(int p, int q) {
      if (quarks == Quarks.FUNDAMENTAL) {
        apply(true, new Joining(1, 0, p, q));
        return;
      }
      int sign = (quarks == Quarks.SYMMETRIC) == (series == Series.SP) ? -1 : 1;
      apply(true, new Joining(1, 0, p, q, p + 1, q + 1), new Joining(sign, 0, p, q + 1, p + 1, q));
      twos--;
    }

    private void joinGluons(int p, int q, boolean feelsU1) {
      Joining straight = new Joining(1, 0, p, q + 1, p + 1, q);
      if (series != Series.SU) {
        apply(true, straight, new Joining(-1, 0, p, q, p + 1, q + 1));
      } else if (feelsU1) {
        apply(true, straight, new Joining(-1, -1, p, p + 1, q, q + 1));
      } else {
        apply(true, straight);
      }
      twos -= series == Series.SU ? 1 : 2;
    }

    /** Lays new strands, or ties together those that end there. */
    private void apply(boolean ties, Joining... ways) {
      budget.spend((long) terms.size() * ways.length);
      Map<Wiring, IntegerPolynomial> next = new HashMap<>();
      terms.forEach(
          (wiring, coefficient) -> {
            for (Joining way : ways) {
              short[] partners = wiring.extended(ends);
              int loops = join(partners, way.ends, ties);
              IntegerPolynomial term = coefficient.shift(loops + way.ncPower);
              boolean negative = (way.sign < 0) ^ (series == Series.SP && loops % 2 == 1);
              next.merge(
                  new Wiring(partners), negative ? term.negate() : term, IntegerPolynomial::plus);
            }
          });
      next.values().removeIf(IntegerPolynomial::isZero);
      if (next.size() > Limits.TERMS) {
        throw Limits.exceeded(Limits.TERMS, "terms at once");
      }
      budget.requireRoom(400L * next.size());
      terms = next;
    }

    private static int join(short[] partners, int[] pairs, boolean ties) {
      int loops = 0;
      for (int k = 0; k < pairs.length; k += 2) {
        short p = (short) pairs[k];
        short q = (short) pairs[k + 1];
        short one = ties ? partners[p] : p;
        short other = ties ? partners[q] : q;
        loops += one == q ? 1 : 0;
        partners[one] = other;
        partners[other] = one;
        if (ties) {
          partners[p] = p;
          partners[q] = q;
        }
      }
      return loops;
    }
  }
}
