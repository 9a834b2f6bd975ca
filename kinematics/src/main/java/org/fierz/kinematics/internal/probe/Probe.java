package org.fierz.kinematics.internal.probe;

import java.util.List;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.fast.FastSum;
import org.fierz.kinematics.internal.fast.OrderedAmplitudes;
import org.fierz.kinematics.internal.reference.ReferenceSum;
import org.fierz.kinematics.internal.sum.LazyTable;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.internal.sum.TimedSum;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * What a method computes on its way to a matrix element, for checks and timings. Momenta are flat,
 * and are taken to be valid.
 */
public record Probe(Method method, PartonProcess process, Parameters parameters, RowTable table) {
  /** A sum that has been set up, for one thread. */
  public interface Timed {
    /**
     * Evaluates points as a long job would, and tells the clock as each stage ends.
     *
     * @return its own array of sums, at g_s = 1 and without factors
     */
    double[] evaluate(double[] momenta, int points, StageClock clock);
  }

  /** Colour-ordered amplitudes that have been set up. */
  public interface Ordered {
    /**
     * Gives them as [flow][ordering: real, imaginary].
     *
     * @param leg whose polarisation is replaced by its momentum over its energy; -1 for none
     */
    double[][] at(Helicities helicities, double[] momenta, int leg);
  }

  /** The doubles in a vector of the fast method; 1 for the scalar kernels. */
  public static int vectorLanes() {
    return FastSum.vectorLanes();
  }

  /** Sets up the colour-ordered amplitudes. */
  public Ordered ordered() {
    if (method == Method.FAST) {
      return new OrderedAmplitudes(process, parameters, table)::withLongitudinal;
    }
    return (helicities, momenta, leg) ->
        leg < 0
            ? ReferenceSum.amplitudes(process, parameters, table, helicities, momenta)
            : ReferenceSum.wardAmplitudes(process, parameters, table, helicities, momenta, leg);
  }

  /** Sets up a sum for batches of up to {@code capacity} points, which threads share if long. */
  public Timed timed(
      Definition definition,
      List<ColourOrder> orders,
      @Nullable Helicities helicities,
      int capacity,
      int threads) {
    SumRequest request =
        new SumRequest(
            process, parameters, LazyTable.of(table), definition, orders, helicities, threads);
    TimedSum sum = method == Method.FAST ? new FastSum(request) : new ReferenceSum(request);
    double[] sums = new double[capacity * orders.size() * process.strongOrders().size()];
    return (momenta, points, clock) -> {
      sum.evaluateTimed(momenta, points, sums, clock);
      return sums;
    };
  }

  /** An estimate of the reference method's time for a point; infinite if it would refuse. */
  public double referenceSeconds(@Nullable Helicities helicities) {
    return ReferenceSum.secondsPerPoint(
        new SumRequest(
            process, parameters, table, Definition.FUND, List.of(ColourOrder.FULL), helicities));
  }
}
