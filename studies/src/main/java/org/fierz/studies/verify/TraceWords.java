package org.fierz.studies.verify;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The colour basis of a process with at most one quark line. A word lists legs in colour order:
 * from the quark to the antiquark, or round the trace from the gluon that is held fixed.
 */
final class TraceWords {
  private final int first;
  private final List<Integer> permuted;
  private final List<Integer> last;

  TraceWords(PartonProcess process) {
    List<Integer> gluons = process.gluonLegs();
    boolean trace = process.quarkLegs().isEmpty();
    first = (trace ? gluons : process.quarkLegs()).get(0);
    permuted = gluons.subList(trace ? 1 : 0, gluons.size());
    last = process.antiquarkLegs();
  }

  /** The words in the order of the engine's amplitudes. */
  Stream<int[]> stream() {
    return IntStream.range(0, Permutations.factorial(permuted.size())).mapToObj(this::word);
  }

  Complex[] tabulate(Function<int[], Complex> amplitude) {
    return stream().map(amplitude).toArray(Complex[]::new);
  }

  /** The place of a word in the basis. A trace may start at any of its gluons. */
  int indexOf(int[] word) {
    int start = position(first, word);
    int[] ordering = new int[permuted.size()];
    for (int slot = 0; slot < ordering.length; slot++) {
      ordering[slot] = permuted.indexOf(word[(start + 1 + slot) % word.length]);
    }
    return Permutations.rank(ordering);
  }

  private int[] word(int rank) {
    int[] ordering = Permutations.unrank(permuted.size(), rank);
    int[] word = new int[1 + ordering.length + last.size()];
    word[0] = first;
    for (int k = 1; k < word.length; k++) {
      word[k] = k <= ordering.length ? permuted.get(ordering[k - 1]) : last.get(0);
    }
    return word;
  }

  static int position(int leg, int[] word) {
    int position = 0;
    while (word[position] != leg) {
      position++;
    }
    return position;
  }

  static int[] without(int leg, int[] word) {
    return Arrays.stream(word).filter(other -> other != leg).toArray();
  }
}
