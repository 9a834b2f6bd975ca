package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.fierz.colour.Multiplet;

/**
 * An invariant tensor of U(Nc) whose quark and antiquark indices form one multiplet. Further
 * indices <em>carry</em> that multiplet away, one for each box of its diagrams.
 *
 * <p>A term is a product of lines, each from a quark index to an antiquark index, held as four bits
 * for each start. A new quark index is brought into a definite multiplet by its exchange X with all
 * earlier ones, the sum of 2 T_i.T_j. As for the Jucys-Murphy elements of the symmetric group, X
 * has a different eigenvalue for each box that can come or go, so nothing has to be solved.
 *
 * @param quarks the number of quark indices so far, without the carriers
 */
record CoupledIndices(
    Multiplet multiplet, int quarks, int antiquarks, Map<Long, IntegerPolynomial> terms) {
  private static final int FIRST_CARRIER = 7;
  private static final int NO_LINE = 15;
  private static final IntegerPolynomial NC = IntegerPolynomial.ONE.shift(1);

  static final CoupledIndices NONE =
      new CoupledIndices(Multiplet.SINGLET, 0, 0, Map.of(-1L, IntegerPolynomial.ONE));

  /** One multiplet in the product with a quark, and the eigenvalue of X there. */
  record Branch(Multiplet result, boolean grows, IntegerPolynomial exchange) {}

  static int boxes(List<Integer> rows) {
    return rows.stream().mapToInt(Integer::intValue).sum();
  }

  /** A quark adds a box to the first diagram, or takes one from the second. */
  static List<Branch> branches(Multiplet multiplet) {
    List<Branch> branches = new ArrayList<>();
    List<Integer> first = multiplet.quarks();
    List<Integer> second = multiplet.antiquarks();
    for (int row = 0; row < second.size(); row++) {
      if (length(second, row + 1) < second.get(row)) {
        IntegerPolynomial exchange = IntegerPolynomial.of(0, row + 1L - second.get(row), -1);
        branches.add(new Branch(new Multiplet(first, changed(second, row, -1)), false, exchange));
      }
    }
    for (int row = 0; row <= first.size(); row++) {
      if (row == 0 || length(first, row) < first.get(row - 1)) {
        IntegerPolynomial exchange = IntegerPolynomial.of(0, (long) length(first, row) - row);
        branches.add(new Branch(new Multiplet(changed(first, row, 1), second), true, exchange));
      }
    }
    return branches;
  }

  private static int length(List<Integer> rows, int row) {
    return row < rows.size() ? rows.get(row) : 0;
  }

  private static List<Integer> changed(List<Integer> rows, int row, int change) {
    List<Integer> changed = new ArrayList<>(rows);
    changed.add(0);
    changed.set(row, changed.get(row) + change);
    changed.removeIf(length -> length == 0);
    return changed;
  }

  /** The same with every line reversed. */
  CoupledIndices conjugate() {
    LongUnaryOperator reversal =
        lines -> {
          long reversed = -1;
          for (int index = 0; index < NO_LINE; index++) {
            int other = end(lines, index);
            reversed = other == NO_LINE ? reversed : with(reversed, other, index);
          }
          return reversed;
        };
    return new CoupledIndices(multiplet.conjugate(), antiquarks, quarks, rewired(reversal));
  }

  /** A new box gets a new carrier. If a box goes, some carrier can become the new index. */
  CoupledIndices withQuark(Branch branch) {
    int last = FIRST_CARRIER + boxes(multiplet.antiquarks()) - 1;
    int opened = FIRST_CARRIER + boxes(multiplet.quarks());
    Map<Long, IntegerPolynomial> projected = Map.of();
    for (int tried = last; projected.isEmpty(); tried--) {
      int carrier = tried;
      projected =
          rewired(
              branch.grows
                  ? lines -> with(lines, quarks, opened)
                  : lines -> swapped(swapped(lines, quarks, carrier), carrier, last));
      for (Branch other : branches(multiplet)) {
        if (!other.equals(branch) && (branch.grows || !other.grows)) {
          projected = exchanged(projected, quarks, antiquarks, other.exchange.negate());
        }
      }
    }
    return new CoupledIndices(branch.result, quarks + 1, antiquarks, primitive(projected));
  }

  /**
   * Adds a line from a new quark index to a new antiquark index, and acts with a polynomial in X.
   */
  CoupledIndices withGluon(List<IntegerPolynomial> polynomial) {
    Budget budget = new Budget();
    Map<Long, IntegerPolynomial> traced = rewired(lines -> with(lines, quarks, antiquarks));
    Map<Long, IntegerPolynomial> sum = Map.of();
    for (int power = polynomial.size() - 1; power >= 0; power--) {
      sum = exchanged(sum, quarks, antiquarks, IntegerPolynomial.ZERO);
      for (Map.Entry<Long, IntegerPolynomial> term : traced.entrySet()) {
        add(sum, term.getKey(), term.getValue().times(polynomial.get(power), budget));
      }
    }
    return new CoupledIndices(multiplet, quarks + 1, antiquarks + 1, primitive(sum));
  }

  /**
   * For a singlet, the scalar product with each term. Their matrix, Nc to the number of loops, is
   * the product of Nc + X over the quark indices alone.
   */
  CoupledIndices overlaps() {
    Map<Long, IntegerPolynomial> overlaps = terms;
    for (int quark = 0; quark < quarks; quark++) {
      overlaps = exchanged(overlaps, quark, 0, NC);
    }
    return new CoupledIndices(multiplet, quarks, antiquarks, overlaps);
  }

  /** Gives each term of a singlet, with the antiquark index that each quark index leads to. */
  void forEachTerm(BiConsumer<int[], IntegerPolynomial> action) {
    terms.forEach(
        (lines, coefficient) -> {
          int[] ends = new int[quarks];
          for (int start = 0; start < quarks; start++) {
            ends[start] = end(lines, start);
          }
          action.accept(ends, coefficient);
        });
  }

  /** X plus a constant, for one quark index with those before it and so many antiquark indices. */
  private static Map<Long, IntegerPolynomial> exchanged(
      Map<Long, IntegerPolynomial> terms, int quark, int antiquarks, IntegerPolynomial constant) {
    Budget budget = new Budget();
    Map<Long, IntegerPolynomial> sum = new HashMap<>();
    terms.forEach(
        (lines, coefficient) -> {
          IntegerPolynomial negative = coefficient.negate();
          add(sum, lines, coefficient.times(constant, budget));
          for (int start = 0; start < NO_LINE; start++) {
            long swapped = swapped(lines, quark, start);
            if (start < quark) {
              add(sum, swapped, coefficient);
            }
            if (end(lines, start) < antiquarks) {
              add(sum, swapped, start == quark ? negative.shift(1) : negative);
            }
          }
        });
    return sum;
  }

  private static void add(Map<Long, IntegerPolynomial> sum, long lines, IntegerPolynomial term) {
    if (sum.merge(lines, term, IntegerPolynomial::plus).isZero()) {
      sum.remove(lines);
    }
  }

  private static Map<Long, IntegerPolynomial> primitive(Map<Long, IntegerPolynomial> terms) {
    Budget budget = new Budget();
    IntegerPolynomial divisor = IntegerPolynomial.commonFactor(terms.values());
    Map<Long, IntegerPolynomial> divided = new HashMap<>(terms);
    divided.replaceAll((lines, coefficient) -> coefficient.divideExactly(divisor, budget));
    return divided;
  }

  private Map<Long, IntegerPolynomial> rewired(LongUnaryOperator rewiring) {
    Map<Long, IntegerPolynomial> rewired = new HashMap<>();
    terms.forEach((lines, coefficient) -> rewired.put(rewiring.applyAsLong(lines), coefficient));
    return rewired;
  }

  private static int end(long lines, int start) {
    return (int) (lines >>> (4 * start)) & 15;
  }

  private static long with(long lines, int start, int end) {
    return lines ^ ((long) (end(lines, start) ^ end) << (4 * start));
  }

  private static long swapped(long lines, int one, int other) {
    return with(with(lines, one, end(lines, other)), other, end(lines, one));
  }
}
