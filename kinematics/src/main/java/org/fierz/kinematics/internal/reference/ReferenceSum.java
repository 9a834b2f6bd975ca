package org.fierz.kinematics.internal.reference;

import org.fierz.InvalidInputException;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** The squared amplitude by the reference method: diagrams one by one, then permuted rows. */
public final class ReferenceSum implements SquaredSum {
  private final int legs;
  private final DiagramSum diagrams;
  private final RowLoop rows;

  /**
   * Draws the diagrams and reads the colour rows.
   *
   * @throws InvalidInputException with an estimate, if a point would take over half an hour
   */
  public ReferenceSum(SumRequest request) {
    ExternalLegs externalLegs =
        new ExternalLegs(request.process(), request.parameters(), request.helicities());
    Workload.check(externalLegs, request.table(), true);
    legs = request.process().legs();
    diagrams = new DiagramSum(externalLegs, request.table());
    rows =
        new RowLoop(
            request.table(), request.definition(), request.orders(), request.parameters().nc());
  }

  @Override
  public void evaluate(double[] momenta, int points, double[] sums) {
    for (int point = 0; point < points; point++) {
      double[] byOrder = rows.sum(diagrams.amplitudes(momenta, 4 * legs * point));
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
    Workload.check(externalLegs, table, false);
    double[][][] byOrdering = new DiagramSum(externalLegs, table).amplitudes(momenta, 0);
    double[][] amplitudes = new double[byOrdering.length][2 * byOrdering[0].length];
    for (int flow = 0; flow < amplitudes.length; flow++) {
      for (int rank = 0; rank < byOrdering[flow].length; rank++) {
        System.arraycopy(byOrdering[flow][rank], 0, amplitudes[flow], 2 * rank, 2);
      }
    }
    return amplitudes;
  }
}
