package org.fierz.kinematics.internal.sum;

import java.util.List;
import java.util.function.IntConsumer;
import org.fierz.colour.Flow;
import org.jspecify.annotations.Nullable;

/**
 * The colour-ordered amplitudes of a process for every state of its spins, before they are squared,
 * at g_s = 1 and with their factors (-1/Nc)^u. Implementations are thread-safe.
 *
 * <p>The colour basis runs through the flows, and in each through the orderings of the {@link
 * #gluonLegs} in lexicographic order. Without quarks it is that of Kleiss and Kuijf.
 */
public interface SpinAmplitudes {
  /** Those of {@link SumRequest#amplitudeFlows}. */
  List<Flow> flows();

  /**
   * The process's legs of the gluons, as the basis numbers them. Without quarks the last two are
   * not permuted, but start and end each trace.
   */
  List<Integer> gluonLegs();

  /**
   * Takes momenta and helicities as {@link SquaredSum} does. For each point in some order, it fills
   * the room and hands the point's number to the receiver. A point whose amplitudes vanish may be
   * left out. On a pole, amplitudes are not finite.
   */
  void evaluate(
      double[] momenta,
      int @Nullable [] helicities,
      int points,
      PointAmplitudes room,
      IntConsumer receiver);
}
