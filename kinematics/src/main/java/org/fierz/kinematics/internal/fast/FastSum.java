package org.fierz.kinematics.internal.fast;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.Order;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.internal.sum.TimedSum;
import org.fierz.kinematics.process.Helicities;
import org.jspecify.annotations.Nullable;

/**
 * The colour and helicity sum by Berends-Giele recursion and the Fourier transform. Points that
 * bring their own helicities are sorted by sector, and each sector gets its plan when first met.
 */
public final class FastSum implements TimedSum {
  private final ColourWeights colour;
  private final Legs legs;
  private final int threads;

  /** What the request asks for; null if its helicities vanish at every point. */
  private final @Nullable HelicitySum wanted;

  /** Null for a sampler, to which a suppressed helicity does not matter. */
  private final @Nullable CancellationGuard guard;

  private final Map<Integer, HelicitySum> bySector = new HashMap<>();
  private @Nullable DiagramCuts forSectors;

  public FastSum(SumRequest request) {
    colour = ColourWeights.of(request, CurrentGraph.of(request.process(), request.parameters()));
    threads = request.threads();
    legs = colour.legs();
    DiagramCuts diagrams = diagrams(colour);
    Helicities helicities = request.helicities();
    int[] fixed = helicities == null ? null : toArray(helicities, legs.count());
    guard = new CancellationGuard(colour, fixed, this::inDoubles);
    if (fixed == null) {
      wanted = new HelicitySum(diagrams, Spins.summed(diagrams), colour, threads);
    } else {
      wanted =
          Spins.areTooUnbalanced(legs, fixed, 0)
              ? null
              : new HelicitySum(diagrams, Spins.fixed(diagrams, fixed, 0), colour, threads);
    }
  }

  /**
   * For a sampler, whose points all bring their own helicities. After the orders comes the sum of
   * the squares of all colour orderings.
   *
   * @param reach see {@link Legs#reach}
   */
  public FastSum(SumRequest request, CurrentGraph graph, double reach) {
    colour = ColourWeights.withOrderings(request, graph, reach);
    threads = 1;
    legs = colour.legs();
    wanted = null;
    guard = null;
  }

  static int[] toArray(Helicities helicities, int legs) {
    int[] array = new int[legs];
    for (int leg = 0; leg < legs; leg++) {
      array[leg] = helicities.get(leg);
    }
    return array;
  }

  /** The light-cone gauge needs the Ward identity, and its kernels know no Higgs-gluon vertex. */
  static boolean allowsLightCone(CurrentGraph graph) {
    for (int part = 0; part < graph.parts(); part++) {
      if (graph.order(part, Order.HIG) > 0) {
        return false;
      }
    }
    return graph.conservesColourCurrent();
  }

  /** Searches the diagrams of some colour structures, if memory allows. */
  static DiagramCuts diagrams(ColourWeights colour) {
    return diagrams(colour, allowsLightCone(colour.legs().graph()));
  }

  static DiagramCuts diagrams(ColourWeights colour, boolean lightCone) {
    Legs legs = colour.legs();
    new MemoryNeed(legs, colour.flows(), colour.matrices())
        .checkSearch(DiagramCuts.bytes(legs, colour.structures(), lightCone));
    double u1Factor = -1.0 / legs.graph().couplings().parameters().nc();
    return new DiagramCuts(legs, colour.structures(), lightCone, u1Factor);
  }

  private synchronized HelicitySum ofSector(int sector, int[] helicities, int first) {
    HelicitySum sum = bySector.get(sector);
    if (sum == null) {
      forSectors = forSectors == null ? diagrams(colour) : forSectors;
      sum =
          new HelicitySum(forSectors, Spins.fixed(forSectors, helicities, first), colour, threads);
      bySector.put(sector, sum);
    }
    return sum;
  }

  /** The real multiplications that the kernels do for a point. */
  public long multiplications() {
    return wanted == null ? 0 : wanted.multiplications();
  }

  /** The lanes of the kernels that a long job runs on: 1 without the Vector API. */
  public static int vectorLanes() {
    return Machine.best().lanes();
  }

  /** Why even a long job must run on the scalar kernels; empty if it need not. */
  public static Optional<String> whyScalar() {
    return Machine.obstacle();
  }

  /** From now on even the smallest job runs on the kernels of a long one. */
  public static void useKernelsOfLongJobs() {
    KernelChoice.changeOver();
  }

  @Override
  public void evaluate(double[] momenta, int @Nullable [] helicities, int points, double[] sums) {
    if (guard == null) {
      inDoubles(momenta, helicities, points, sums);
    } else {
      guard.evaluate(momenta, helicities, points, sums);
    }
  }

  @Override
  public double roundingError(double[] point, int @Nullable [] helicities) {
    return guard == null ? 0 : guard.roundingError(point, helicities);
  }

  private void inDoubles(double[] momenta, int @Nullable [] helicities, int points, double[] sums) {
    if (helicities == null) {
      Kernels kernels = KernelChoice.forWork(points * multiplications());
      evaluate(kernels, momenta, points, sums, StageClock.OFF);
      return;
    }
    Arrays.fill(sums, 0, points * colour.width(), 0);
    new Points(momenta, helicities, null, sums, StageClock.OFF)
        .bySector(
            legs,
            points,
            (sector, sorted, from, to) -> {
              HelicitySum sum = ofSector(sector, helicities, sorted.get(from) * legs.count());
              sum.evaluate(
                  KernelChoice.forWork((to - from) * sum.multiplications()), sorted, from, to);
            });
  }

  @Override
  public void evaluateTimed(double[] momenta, int points, double[] sums, StageClock clock) {
    evaluate(Machine.best(), momenta, points, sums, clock);
  }

  void evaluate(Kernels kernels, double[] momenta, int points, double[] sums, StageClock clock) {
    Arrays.fill(sums, 0, points * colour.width(), 0);
    if (wanted != null) {
      wanted.evaluate(kernels, new Points(momenta, null, null, sums, clock), 0, points);
    }
  }
}
