package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.reference.OpenLine.Wave;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.StageClock.Stage;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.internal.sum.TimedSum;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** The squared amplitude by the reference method: diagrams one by one, then permuted rows. */
public final class ReferenceSum implements TimedSum {
  private final ExternalLegs externalLegs;
  private final DiagramSum diagrams;
  private final RowLoop rows;

  /**
   * Draws the diagrams and reads the colour rows.
   *
   * @throws InvalidInputException with an estimate, if a point would take over half an hour
   */
  public ReferenceSum(SumRequest request) {
    externalLegs = new ExternalLegs(request.process(), request.parameters(), request.helicities());
    Workload.check(externalLegs, request.table(), true);
    diagrams = new DiagramSum(externalLegs, request.table());
    rows =
        new RowLoop(
            request.table(), request.definition(), request.orders(), request.parameters().nc());
  }

  /** A rough estimate of the time for a point; infinite if the method would refuse the job. */
  public static double secondsPerPoint(SumRequest request) {
    try {
      return Workload.check(
          new ExternalLegs(request.process(), request.parameters(), request.helicities()),
          request.table(),
          true);
    } catch (InvalidInputException tooLarge) {
      return Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public void evaluate(double[] momenta, int @Nullable [] helicities, int points, double[] sums) {
    evaluate(momenta, helicities, points, sums, StageClock.OFF);
  }

  @Override
  public void evaluateTimed(double[] momenta, int points, double[] sums, StageClock clock) {
    evaluate(momenta, null, points, sums, clock);
  }

  private void evaluate(
      double[] momenta, int @Nullable [] helicities, int points, double[] sums, StageClock clock) {
    int count = externalLegs.process().legs();
    for (int point = 0; point < points; point++) {
      ExternalLegs chosen =
          helicities == null
              ? externalLegs
              : new ExternalLegs(
                  externalLegs.process(),
                  externalLegs.parameters(),
                  Helicities.of(
                      Arrays.copyOfRange(helicities, count * point, count * (point + 1))));
      double[][][] amplitudes = diagrams.amplitudes(chosen.at(momenta, 4 * count * point));
      clock.ended(Stage.AMPLITUDES);
      double[] byOrder = rows.sum(amplitudes);
      clock.ended(Stage.COLOUR_SUM);
      System.arraycopy(byOrder, 0, sums, point * byOrder.length, byOrder.length);
    }
  }

  /**
   * Returns the colour-ordered amplitudes of the table's whole basis at one point, as [flow][2 *
   * rank of the ordering + (0 real, 1 imaginary)], without the factors (-1/Nc)^u.
   */
  public static double[][] amplitudes(
      PartonProcess process,
      Parameters parameters,
      RowTable table,
      Helicities helicities,
      double[] momenta) {
    ExternalLegs externalLegs = new ExternalLegs(process, parameters, helicities);
    return amplitudes(externalLegs, table, externalLegs.at(momenta, 0));
  }

  /** The same with one leg's polarisation replaced by its momentum over its energy. */
  public static double[][] wardAmplitudes(
      PartonProcess process,
      Parameters parameters,
      RowTable table,
      Helicities helicities,
      double[] momenta,
      int leg) {
    ExternalLegs externalLegs = new ExternalLegs(process, parameters, helicities);
    List<OpenLine> legs = new ArrayList<>(externalLegs.at(momenta, 0));
    Complex4 momentum = legs.get(leg).momentum();
    Wave pureGauge = new Wave(0, momentum.times(1 / momentum.get(0).real()));
    legs.set(leg, new OpenLine(momentum, legs.get(leg).energyScale(), List.of(pureGauge)));
    return amplitudes(externalLegs, table, legs);
  }

  private static double[][] amplitudes(
      ExternalLegs externalLegs, RowTable table, List<OpenLine> legs) {
    Workload.check(externalLegs, table, false);
    double[][][] byOrdering = new DiagramSum(externalLegs, table).amplitudes(legs);
    double[][] amplitudes = new double[byOrdering.length][2 * byOrdering[0].length];
    for (int flow = 0; flow < amplitudes.length; flow++) {
      for (int rank = 0; rank < byOrdering[flow].length; rank++) {
        System.arraycopy(byOrdering[flow][rank], 0, amplitudes[flow], 2 * rank, 2);
      }
    }
    return amplitudes;
  }
}
