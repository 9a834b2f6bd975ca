package org.fierz.colour.expression.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.fierz.InvalidInputException;

/** det(x - M) for a sparse matrix, block by block and without a division. */
final class CharacteristicPolynomial {
  /** The most rows that are coupled to each other both ways. */
  private static final int MAX_BLOCK = 64;

  private CharacteristicPolynomial() {}

  /**
   * The diagonal blocks of the matrix, once it is ordered to be block-triangular: the sets of rows
   * that all lead to each other.
   */
  static List<List<List<Scalar>>> blocks(List<Map<Integer, Scalar>> rows) {
    List<Set<Integer>> forwards = rows.stream().map(Map::keySet).toList();
    List<Set<Integer>> backwards = new ArrayList<>();
    rows.forEach(row -> backwards.add(new HashSet<>()));
    for (int row = 0; row < rows.size(); row++) {
      for (int column : forwards.get(row)) {
        backwards.get(column).add(row);
      }
    }
    List<List<List<Scalar>>> blocks = new ArrayList<>();
    Set<Integer> done = new HashSet<>();
    for (int first = 0; first < rows.size(); first++) {
      if (done.contains(first)) {
        continue;
      }
      SortedSet<Integer> block = reached(first, forwards, done);
      block.retainAll(reached(first, backwards, done));
      if (block.size() > MAX_BLOCK) {
        throw new InvalidInputException(
            ("exact eigenvalues are for matrices that couple up to " + MAX_BLOCK + " states, and")
                + (" this couples " + block.size() + "; an orthonormal basis gives decimals"));
      }
      done.addAll(block);
      blocks.add(
          block.stream()
              .map(rows::get)
              .map(row -> block.stream().map(k -> row.getOrDefault(k, Scalar.ZERO)).toList())
              .toList());
    }
    return blocks;
  }

  private static SortedSet<Integer> reached(
      int first, List<Set<Integer>> links, Set<Integer> done) {
    SortedSet<Integer> reached = new TreeSet<>(Set.of(first));
    for (Deque<Integer> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      for (int next : links.get(open.pop())) {
        if (!done.contains(next) && reached.add(next)) {
          open.push(next);
        }
      }
    }
    return reached;
  }

  /** The coefficients from the highest power down, by Berkowitz's recursion over leading minors. */
  static List<Scalar> of(List<List<Scalar>> matrix) {
    Budget budget = new Budget();
    List<Scalar> polynomial = List.of(Scalar.ONE);
    for (int last = 0; last < matrix.size(); last++) {
      // Minus the paths from the last row back to itself through the earlier ones, by length.
      List<Scalar> paths =
          new ArrayList<>(List.of(Scalar.ONE, matrix.get(last).get(last).negate()));
      Scalar[] column = new Scalar[last];
      for (int row = 0; row < last; row++) {
        column[row] = matrix.get(row).get(last);
      }
      for (int length = 0; length < last; length++) {
        paths.add(dot(matrix.get(last), column, budget).negate());
        Scalar[] shorter = column.clone();
        Arrays.setAll(column, row -> dot(matrix.get(row), shorter, budget));
      }
      List<Scalar> larger = new ArrayList<>();
      for (int k = 0; k <= polynomial.size(); k++) {
        Scalar sum = Scalar.ZERO;
        for (int j = 0; j <= Math.min(k, last); j++) {
          sum = sum.plus(paths.get(k - j).times(polynomial.get(j), budget), budget);
        }
        larger.add(sum.lowestTerms(budget));
      }
      polynomial = larger;
    }
    return polynomial;
  }

  private static Scalar dot(List<Scalar> row, Scalar[] column, Budget budget) {
    Scalar sum = Scalar.ZERO;
    for (int k = 0; k < column.length; k++) {
      sum = sum.plus(row.get(k).times(column[k], budget), budget);
    }
    return sum.lowestTerms(budget);
  }
}
