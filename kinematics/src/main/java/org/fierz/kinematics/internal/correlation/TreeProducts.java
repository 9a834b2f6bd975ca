package org.fierz.kinematics.internal.correlation;

import static org.fierz.kinematics.internal.correlation.LineProducts.link;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fierz.colour.Flow;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.sum.SpinAmplitudes;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The traces or products of strings of a process, as {@link LineProducts} holds them, with the
 * gluons in the order of their legs. Each has a sum of the computed amplitudes for its coefficient.
 */
final class TreeProducts {
  private final PartonProcess process;
  private final SortedMap<Long, List<SparseMatrix.Entry>> terms = new TreeMap<>();
  private int elements;

  TreeProducts(PartonProcess process, SpinAmplitudes source) {
    this.process = process;
    int[] points = source.gluonLegs().stream().mapToInt(this::point).toArray();
    boolean isTrace = lines() == 0 && points.length > 0;
    for (Flow flow : source.flows()) {
      int[] order = Permutations.identity(isTrace ? points.length - 2 : points.length);
      do {
        int[] word = Permutations.compose(points, order);
        if (isTrace) {
          addCommutators(points[word.length], word, points[word.length + 1]);
        } else {
          add(strings(flow, word), 1);
        }
        elements++;
      } while (Permutations.next(order));
    }
  }

  int lines() {
    return process.quarkLegs().size();
  }

  int gluons() {
    return process.gluonLegs().size();
  }

  /** The number of amplitudes. */
  int elements() {
    return elements;
  }

  /** The products in rising order, each with the amplitudes that it gets. */
  SortedMap<Long, List<SparseMatrix.Entry>> terms() {
    return terms;
  }

  /** The point at which a line leaves a leg, or -1 for an antiquark. */
  int leaving(int leg) {
    return process.gluonLegs().contains(leg) ? point(leg) : process.quarkLegs().indexOf(leg);
  }

  /** The point at which a line enters a leg, or -1 for a quark. */
  int entering(int leg) {
    return process.gluonLegs().contains(leg) ? point(leg) : process.antiquarkLegs().indexOf(leg);
  }

  private int point(int gluonLeg) {
    return lines() + process.gluonLegs().indexOf(gluonLeg);
  }

  /** The product of a flow's strings, with the gluons at these points in its slots. */
  static long strings(Flow flow, int[] word) {
    long product = 0;
    for (int line = 0, slot = 0; line < flow.connection().size(); line++) {
      int point = line;
      for (int end = slot + flow.gluonCounts().get(line); slot < end; point = word[slot++]) {
        product = link(product, point, word[slot]);
      }
      product = link(product, point, flow.connection().get(line));
    }
    return product;
  }

  static long trace(int[] word) {
    long product = 0;
    for (int slot = 0; slot < word.length; slot++) {
      product = link(product, word[slot], word[(slot + 1) % word.length]);
    }
    return product;
  }

  /** By Kleiss and Kuijf, the amplitude goes with Tr(first [word_1, [word_2, ... last]]). */
  private void addCommutators(int first, int[] word, int last) {
    int[] trace = new int[word.length + 2];
    trace[0] = first;
    for (int onRight = 0; onRight < 1 << word.length; onRight++) {
      int left = 1;
      int right = trace.length - 1;
      for (int slot = 0; slot < word.length; slot++) {
        trace[(onRight >> slot & 1) == 0 ? left++ : right--] = word[slot];
      }
      trace[left] = last;
      add(trace(trace), Integer.bitCount(onRight) % 2 == 0 ? 1 : -1);
    }
  }

  private void add(long product, int sign) {
    terms
        .computeIfAbsent(product, unused -> new ArrayList<>())
        .add(new SparseMatrix.Entry(elements, sign));
  }
}
