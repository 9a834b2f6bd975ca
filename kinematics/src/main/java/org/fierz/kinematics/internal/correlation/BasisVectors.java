package org.fierz.kinematics.internal.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.fierz.colour.Flow;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.PointAmplitudes;
import org.fierz.kinematics.internal.sum.SpinAmplitudes;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * The amplitudes as vectors in the fundamental basis, with their factors (-1/Nc)^u and at g_s = 1:
 * [point][helicities][element][real, imaginary][part by coupling orders].
 */
public final class BasisVectors implements SquaredSum {
  private final SpinAmplitudes source;
  private final CurrentGraph graph;
  private final int elements;
  private final List<Helicities> helicities;

  /** For each element of the fundamental basis, the computed amplitudes that it gets. */
  private final List<List<SparseMatrix.Entry>> rows = new ArrayList<>();

  private final Queue<PointAmplitudes> idle = new ConcurrentLinkedQueue<>();

  public BasisVectors(SumRequest request, SpinAmplitudes source, List<Helicities> helicities) {
    this.helicities = helicities;
    this.source = source;
    PartonProcess process = request.process();
    graph = CurrentGraph.of(process, request.parameters());
    TreeProducts tree = new TreeProducts(process, source);
    elements = tree.elements();
    boolean isTrace = tree.lines() == 0;
    for (Flow flow : source.flows()) {
      int[] order = Permutations.identity(tree.gluons());
      do {
        int[] word = Arrays.stream(order).map(gluon -> tree.lines() + gluon).toArray();
        long product = isTrace ? TreeProducts.trace(word) : TreeProducts.strings(flow, word);
        rows.add(Objects.requireNonNull(tree.terms().get(product)));
      } while (Permutations.next(order) && !(isTrace && order[0] != 0));
    }
  }

  /** The power of g_s of each part. */
  public List<Integer> strongPowers() {
    return IntStream.range(0, graph.parts()).mapToObj(graph::strongPower).toList();
  }

  @Override
  public void evaluate(double[] momenta, int @Nullable [] unused, int points, double[] vectors) {
    int legs = graph.process().legs();
    int count = points * helicities.size();
    double[] repeated = new double[4 * legs * count];
    int[] signs = new int[legs * count];
    for (int k = 0; k < count; k++) {
      System.arraycopy(
          momenta, 4 * legs * (k / helicities.size()), repeated, 4 * legs * k, 4 * legs);
      for (int leg = 0; leg < legs; leg++) {
        signs[legs * k + leg] = helicities.get(k % helicities.size()).get(leg);
      }
    }
    PointAmplitudes taken = idle.poll();
    PointAmplitudes room =
        taken != null ? taken : new PointAmplitudes(legs, graph.parts(), elements);
    int length = 2 * graph.parts() * rows.size();
    Arrays.fill(vectors, 0, length * count, 0);
    source.evaluate(repeated, signs, count, room, k -> add(room, vectors, length * k));
    idle.add(room);
  }

  private void add(PointAmplitudes room, double[] vectors, int first) {
    int parts = graph.parts();
    int at = first;
    for (List<SparseMatrix.Entry> row : rows) {
      for (SparseMatrix.Entry entry : row) {
        int place = room.placeOfElement(entry.column());
        for (int part = 0; part < parts; part++) {
          vectors[at + part] += entry.weight() * room.values[place + room.placeOfRow(part, 0)];
          vectors[at + parts + part] +=
              entry.weight() * room.values[place + room.placeOfRow(part, 1)];
        }
      }
      at += 2 * parts;
    }
  }
}
