package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.Multiplet;
import org.fierz.colour.expression.internal.CoupledIndices.Branch;

/**
 * The orthogonal states in which the first two legs, the first three, and so on each form one
 * multiplet. A gluon is coupled as a quark index and then an antiquark index.
 */
public final class MultipletStates {
  /** Gluons and quark lines together. The space then has at most 720 states. */
  public static final int MAX_PARTONS = 6;

  /**
   * The multiplet of the legs up to one.
   *
   * @param vertex 0 if the last leg can be coupled in only one way; or else which, from 1
   */
  public record Step(Multiplet multiplet, int vertex) {}

  /**
   * One state.
   *
   * @param overlaps its scalar product with each product of traces and strings, at TR = 1
   */
  public record State(List<Step> steps, NormalForm vector, NormalForm overlaps) {
    /** The state at a number of colours, unless one of its multiplets or vertices is lost there. */
    public Optional<State> atNc(int nc) {
      NormalForm values = overlaps.atNc(nc);
      return values.isZero()
          ? Optional.empty()
          : Optional.of(new State(steps, vector.atNc(nc), values));
    }

    /** The steps from the second on. The legs left over fix the last two, but for a vertex. */
    public String name() {
      OptionalInt nc = vector.nc();
      StringJoiner name = new StringJoiner("; ").setEmptyValue(Multiplet.SINGLET + "=1");
      for (int leg = 1; leg < steps.size() - 1; leg++) {
        Step step = steps.get(leg);
        if (leg == 1 || leg < steps.size() - 2 || step.vertex > 0) {
          Multiplet multiplet = step.multiplet;
          name.add(
              multiplet
                  + (step.vertex > 2
                      ? "d" + (step.vertex - 1)
                      : List.of("", "f", "d").get(step.vertex))
                  + "="
                  + (nc.isEmpty()
                      ? multiplet.factoredDimension()
                      : multiplet.dimension().valueAt(nc.getAsInt()).getNumerator().abs()));
        }
      }
      return name.toString();
    }
  }

  private static final Comparator<Multiplet> SMALLEST_FIRST =
      Comparator.<Multiplet>comparingInt(multiplet -> multiplet.dimension().degree())
          .thenComparingInt(multiplet -> multiplet.quarks().size())
          .thenComparingInt(multiplet -> multiplet.antiquarks().size());

  private final List<Index> legs;
  private final List<Index> sorted;
  private final NormalForm example;

  /** For each quark index in the order of coupling, the place of its leg among the sorted ones. */
  private final int[] starts;

  private final int[] ends;
  private final Map<Multiplet, List<List<IntegerPolynomial>>> vertices = new HashMap<>();
  private final List<State> states = new ArrayList<>();

  private MultipletStates(List<Index> legs, NormalForm example) {
    this.legs = legs;
    this.example = example;
    sorted = legs.stream().sorted().toList();
    starts = places(Index.Kind.COLUMN);
    ends = places(Index.Kind.ROW);
  }

  /** The states of some indices, which are coupled in the map's order, with the example's TR. */
  public static List<State> of(Map<String, ColourLeg.Kind> kinds, NormalForm example) {
    MultipletStates found = new MultipletStates(CompleteBasis.legs(kinds), example);
    if (found.starts.length > MAX_PARTONS) {
      throw new InvalidInputException(
          ("the multiplet basis is for up to " + MAX_PARTONS + " gluons and quark lines together,")
              + (" and these are " + found.starts.length + "; the complete basis goes further"));
    }
    found.extend(CoupledIndices.NONE, List.of());
    return found.states;
  }

  private int[] places(Index.Kind leftOut) {
    return legs.stream().filter(leg -> leg.kind() != leftOut).mapToInt(sorted::indexOf).toArray();
  }

  private void extend(CoupledIndices coupled, List<Step> steps) {
    if (steps.size() == legs.size()) {
      states.add(state(steps, coupled));
      return;
    }
    Map<Step, CoupledIndices> next = new LinkedHashMap<>();
    Index.Kind kind = legs.get(steps.size()).kind();
    for (CoupledIndices first : kind == Index.Kind.COLUMN ? List.of(coupled) : withQuark(coupled)) {
      for (CoupledIndices second : kind == Index.Kind.ROW ? List.of(first) : withAntiquark(first)) {
        if (!second.multiplet().equals(coupled.multiplet())) {
          next.put(new Step(second.multiplet(), 0), second);
        }
      }
    }
    if (kind == Index.Kind.GLUON && canClose(coupled.multiplet(), coupled, 1, 1)) {
      List<List<IntegerPolynomial>> ways =
          vertices.computeIfAbsent(coupled.multiplet(), MultipletStates::vertices);
      for (int way = 0; way < ways.size(); way++) {
        Step step = new Step(coupled.multiplet(), ways.size() == 1 ? 0 : way + 1);
        next.put(step, coupled.withGluon(ways.get(way)));
      }
    }
    next.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.comparing(Step::multiplet, SMALLEST_FIRST)))
        .forEachOrdered(
            choice -> {
              List<Step> longer = new ArrayList<>(steps);
              longer.add(choice.getKey());
              extend(choice.getValue(), List.copyOf(longer));
            });
  }

  private List<CoupledIndices> withQuark(CoupledIndices coupled) {
    return CoupledIndices.branches(coupled.multiplet()).stream()
        .filter(branch -> canClose(branch.result(), coupled, 1, 0))
        .map(coupled::withQuark)
        .toList();
  }

  /** There are as many quark as antiquark indices, so the same bounds hold in the mirror. */
  private List<CoupledIndices> withAntiquark(CoupledIndices coupled) {
    return withQuark(coupled.conjugate()).stream().map(CoupledIndices::conjugate).toList();
  }

  /** Whether enough indices are left, after so many more, to take every box away again. */
  private boolean canClose(
      Multiplet multiplet, CoupledIndices coupled, int quarks, int antiquarks) {
    return CoupledIndices.boxes(multiplet.quarks()) + coupled.antiquarks() + antiquarks
            <= ends.length
        && CoupledIndices.boxes(multiplet.antiquarks()) + coupled.quarks() + quarks
            <= starts.length;
  }

  /**
   * The ways in which a gluon leaves a multiplet what it is: the polynomials in the exchange X that
   * are orthogonal to each other and to 1, when each branch is weighted by its dimension. The first
   * is X, the multiplet's generator; for the adjoint, the first two are f and d.
   */
  private static List<List<IntegerPolynomial>> vertices(Multiplet multiplet) {
    Budget budget = new Budget();
    List<Branch> branches = CoupledIndices.branches(multiplet);
    int count = branches.size();
    List<Scalar> moments = new ArrayList<>();
    for (int power = 0; power < 2 * count; power++) {
      Scalar sum = Scalar.ZERO;
      for (Branch branch : branches) {
        Scalar weight = Scalar.of(branch.result().dimension());
        sum =
            sum.plus(Scalar.of(branch.exchange()).pow(power, budget).times(weight, budget), budget);
      }
      moments.add(sum.lowestTerms(budget));
    }
    List<List<IntegerPolynomial>> ways = new ArrayList<>();
    for (int degree = 1; degree < count; degree++) {
      List<Map<Integer, Scalar>> columns = new ArrayList<>();
      for (int power = 0; power <= degree; power++) {
        Map<Integer, Scalar> column = new HashMap<>();
        for (int lower = 0; lower < degree; lower++) {
          column.put(lower, moments.get(power + lower));
        }
        column.values().removeIf(Scalar::isZero);
        columns.add(column);
      }
      Map<Integer, Scalar> projection =
          new Echelon<>(columns.subList(0, degree)).solve(columns.get(degree)).orElseThrow();
      List<Scalar> polynomial = new ArrayList<>();
      for (int power = 0; power < degree; power++) {
        polynomial.add(projection.getOrDefault(power, Scalar.ZERO).negate());
      }
      polynomial.add(Scalar.ONE);
      IntegerPolynomial common = Scalar.commonDenominator(polynomial);
      ways.add(polynomial.stream().map(term -> term.numerator(Grade.ONE, common)).toList());
    }
    return ways;
  }

  /** Its coefficients start at Nc^0, and the first of those with the highest degree has a plus. */
  private State state(List<Step> steps, CoupledIndices closed) {
    SortedMap<Wiring, IntegerPolynomial> terms = terms(closed);
    int lowest = terms.values().stream().mapToInt(IntegerPolynomial::lowest).min().orElseThrow();
    int sign =
        Collections.max(terms.values(), Comparator.comparingInt(IntegerPolynomial::highest))
            .leading()
            .signum();
    IntegerPolynomial unit = IntegerPolynomial.of(-lowest, sign);
    return new State(steps, tensor(terms, unit), tensor(terms(closed.overlaps()), unit));
  }

  private NormalForm tensor(Map<Wiring, IntegerPolynomial> terms, IntegerPolynomial factor) {
    Budget budget = new Budget();
    Map<Wiring, Scalar> scaled = new LinkedHashMap<>();
    terms.forEach((wiring, value) -> scaled.put(wiring, Scalar.of(value.times(factor, budget))));
    return example.sum(sorted, scaled);
  }

  /** A gluon that follows itself stands for tr(t^a), so such terms are left out. */
  private SortedMap<Wiring, IntegerPolynomial> terms(CoupledIndices closed) {
    SortedMap<Wiring, IntegerPolynomial> terms = new TreeMap<>();
    closed.forEachTerm(
        (lines, coefficient) -> {
          short[] next = Wiring.EMPTY.extended(sorted.size());
          for (int start = 0; start < starts.length; start++) {
            next[starts[start]] = (short) ends[lines[start]];
            if (next[starts[start]] == starts[start]) {
              return;
            }
          }
          terms.put(new Wiring(next), coefficient);
        });
    return terms;
  }
}
