package org.fierz.kinematics.internal.correlation;

import static org.fierz.kinematics.internal.correlation.LineProducts.next;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fierz.kinematics.internal.fast.kernel.GramKernels;

/**
 * The scalar products of an amplitude with many products of traces and strings, without a colour
 * matrix. Each product is read as a word, and the Fierz identity takes its gluons out of the
 * amplitude one by one. Words that start alike share that work, and what is left of the amplitude
 * gets shorter with each letter. Threads can share it.
 */
final class Projections {
  /** A letter from 0 on is a gluon, by its rank among those that are left. */
  private static final int OPEN = -1;

  /** This less k closes the line with the antiquark of rank k. */
  private static final int CLOSE = -2;

  /** With so few gluons and lines left, all the words below are finished in one step. */
  private static final int FEW = 4;

  private record Word(long product, List<Integer> letters) {}

  /** The products, in rising order, that the amplitude has after some letters. */
  private record Remainder(int lines, int gluons, List<Long> products) {}

  /** What some words make of a remainder. One that ends leaves a number, and else a remainder. */
  private record Transition(SparseMatrix matrix, int remainder) {}

  private record Step(SparseMatrix matrix, int from, int to) {}

  private final int nc;
  private final int firstResult;
  private final List<Remainder> remainders = new ArrayList<>();
  private final Map<List<Object>, Transition> transitions = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final Map<Long, Integer> slots = new HashMap<>();
  private int end;

  /**
   * Plans the work.
   *
   * @param amplitude the slot of the first of the tree's products
   * @param free the first slot that this may use
   */
  Projections(TreeProducts tree, Collection<Long> wanted, int nc, int amplitude, int free) {
    this.nc = nc;
    firstResult = free;
    end = free + wanted.size();
    remainders.add(new Remainder(tree.lines(), tree.gluons(), List.copyOf(tree.terms().keySet())));
    List<Word> words = wanted.stream().sorted().map(product -> word(product, tree)).toList();
    plan(words, 0, 0, amplitude, end);
  }

  /** The slot that holds the scalar product with one of the wanted products. */
  int slot(long product) {
    return Objects.requireNonNull(slots.get(product));
  }

  /** The slot after all that this uses. */
  int end() {
    return end;
  }

  void run(GramKernels kernels, double[] values) {
    for (Step step : steps) {
      step.matrix.apply(kernels, values, step.from, step.to);
    }
  }

  /** The strings, and then each trace from its first gluon as a string of a new line. */
  private static Word word(long product, TreeProducts tree) {
    List<Integer> letters = new ArrayList<>();
    int lines = tree.lines();
    int antiquarks = (1 << lines) - 1;
    int gluons = ((1 << tree.gluons()) - 1) << lines;
    for (int start = 0; start < lines + tree.gluons(); start++) {
      if (start >= lines && (gluons >> start & 1) == 0) {
        continue;
      }
      if (start >= lines) {
        letters.add(OPEN);
      }
      int point = start < lines ? next(product, start) : start;
      for (; (gluons >> point & 1) == 1; point = next(product, point)) {
        gluons ^= 1 << point;
        letters.add(rank(gluons, point));
      }
      letters.add(start < lines ? CLOSE - rank(antiquarks, point) : CLOSE);
      antiquarks &= ~(1 << point);
    }
    return new Word(product, letters);
  }

  private static int rank(int set, int member) {
    return Integer.bitCount(set & ((1 << member) - 1));
  }

  /** For words with the same first letters, after which the remainder lies from a slot on. */
  private void plan(List<Word> words, int read, int remainder, int from, int free) {
    Remainder left = remainders.get(remainder);
    if (words.size() <= 1 || left.lines + left.gluons <= FEW) {
      List<List<Integer>> tails =
          words.stream().map(word -> word.letters.subList(read, word.letters.size())).toList();
      steps.add(
          new Step(transition(remainder, tails, true).matrix, from, firstResult + slots.size()));
      words.forEach(word -> slots.put(word.product, firstResult + slots.size()));
      return;
    }
    SortedMap<Integer, List<Word>> branches = new TreeMap<>();
    for (Word word : words) {
      branches.computeIfAbsent(word.letters.get(read), unused -> new ArrayList<>()).add(word);
    }
    for (List<Word> branch : branches.values()) {
      if (branch.size() == 1) {
        plan(branch, read, remainder, from, free);
        continue;
      }
      List<Integer> first = branch.get(0).letters;
      int shared = read + 1;
      while (haveLetter(branch, shared, first.get(shared))) {
        shared++;
      }
      Transition common = transition(remainder, List.of(first.subList(read, shared)), false);
      steps.add(new Step(common.matrix, from, free));
      end = Math.max(end, free + common.matrix.rows());
      plan(branch, shared, common.remainder, free, free + common.matrix.rows());
    }
  }

  private static boolean haveLetter(List<Word> words, int place, int letter) {
    return words.stream().allMatch(word -> word.letters.get(place) == letter);
  }

  private Transition transition(int remainder, List<List<Integer>> words, boolean ends) {
    return transitions.computeIfAbsent(
        List.of(remainder, words), unused -> compute(remainders.get(remainder), words, ends));
  }

  private Transition compute(Remainder from, List<List<Integer>> words, boolean ends) {
    SortedMap<Long, List<SparseMatrix.Entry>> rows = new TreeMap<>();
    int lines = from.lines;
    int gluons = from.gluons;
    for (int place = 0; place < words.size(); place++) {
      if (ends) {
        rows.put((long) place, new ArrayList<>());
      }
      for (int column = 0; column < from.products.size(); column++) {
        LineProducts sum = LineProducts.of(from.products.get(column), from.lines, from.gluons, nc);
        for (int letter : words.get(place)) {
          sum =
              letter >= 0
                  ? sum.contract(letter)
                  : letter == OPEN ? sum.open() : sum.close(CLOSE - letter);
        }
        lines = sum.lines;
        gluons = sum.gluons;
        for (int term = 0; term < sum.size(); term++) {
          rows.computeIfAbsent(ends ? place : sum.product(term), unused -> new ArrayList<>())
              .add(new SparseMatrix.Entry(column, sum.weight(term)));
        }
      }
    }
    Remainder left = new Remainder(lines, gluons, List.copyOf(rows.keySet()));
    if (!ends && !remainders.contains(left)) {
      remainders.add(left);
    }
    return new Transition(new SparseMatrix(rows.values()), ends ? -1 : remainders.indexOf(left));
  }
}
