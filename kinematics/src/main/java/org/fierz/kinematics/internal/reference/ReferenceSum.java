package org.fierz.kinematics.internal.reference;

import java.util.Arrays;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.model.CurrentGraph;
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
  private final CurrentGraph graph;
  private final DiagramSum diagrams;
  private final RowLoop rows;
  private final int orders;

  /**
   * Draws the diagrams and reads the colour rows.
   *
   * @throws InvalidInputException with an estimate, if a point would take over half an hour
   */
  public ReferenceSum(SumRequest request) {
    externalLegs = new ExternalLegs(request.process(), request.parameters(), request.helicities());
    graph = CurrentGraph.of(request.process(), request.parameters());
    Workload.check(externalLegs, graph, request.table(), true);
    diagrams = new DiagramSum(graph, request.table());
    orders = request.orders().size();
    rows =
        new RowLoop(
            request.table(), request.definition(), request.orders(), request.parameters().nc());
  }

  /** Refuses a hopeless job before its row table is built; null helicities are summed. */
  public static void requireTime(
      PartonProcess process,
      Parameters parameters,
      @Nullable Helicities helicities,
      boolean colourSum) {
    Workload.checkLowerBound(new ExternalLegs(process, parameters, helicities), colourSum);
  }

  /** A rough estimate of the time for a point; infinite if the method would refuse the job. */
  public static double secondsPerPoint(SumRequest request) {
    try {
      return Workload.check(
          new ExternalLegs(request.process(), request.parameters(), request.helicities()),
          CurrentGraph.of(request.process(), request.parameters()),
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
      double[][][][] amplitudes =
          diagrams.amplitudes(chosen.at(momenta, 4 * count * point), chosen.helicityCount());
      clock.ended(Stage.AMPLITUDES);
      double[] squares = square(amplitudes);
      clock.ended(Stage.COLOUR_SUM);
      System.arraycopy(squares, 0, sums, point * squares.length, squares.length);
    }
  }

  /** Returns [order][power of g_s]. */
  private double[] square(double[][][][] parts) {
    int powers = graph.strongPowers().size();
    double[] squares = new double[orders * powers];
    for (int a = 0; a < parts.length; a++) {
      for (int b = 0; b < parts.length; b++) {
        int term = graph.term(a, b);
        if (term >= 0) {
          double[] byOrder = rows.sum(parts[a], parts[b]);
          for (int order = 0; order < orders; order++) {
            squares[order * powers + term] += byOrder[order];
          }
        }
      }
    }
    return squares;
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
    ExternalLegs.Point point = externalLegs.at(momenta, 0);
    double energy = leg < process.incoming() ? -momenta[4 * leg] : momenta[4 * leg];
    Wave pureGauge = new Wave(0, point.invariants().momentum(1 << leg).times(1 / energy));
    point.lines().set(leg, new OpenLine(1 << leg, List.of(pureGauge)));
    return amplitudes(externalLegs, table, point);
  }

  private static double[][] amplitudes(
      ExternalLegs externalLegs, RowTable table, ExternalLegs.Point point) {
    PartonProcess process = externalLegs.process();
    CurrentGraph graph = CurrentGraph.of(process, externalLegs.parameters());
    Workload.check(externalLegs, graph, table, false);
    double[][][][] parts = new DiagramSum(graph, table).amplitudes(point, 1);
    double coupling = Math.sqrt(4 * Math.PI * externalLegs.parameters().alphaS());
    double[][] amplitudes = new double[table.flows().size()][2 * parts[0][0].length];
    for (int part = 0; part < parts.length; part++) {
      double factor = Math.pow(coupling, graph.strongPower(part) - process.strongOrder());
      for (int flow = 0; flow < amplitudes.length; flow++) {
        for (int i = 0; i < amplitudes[flow].length; i++) {
          amplitudes[flow][i] += factor * parts[part][flow][i / 2][i % 2];
        }
      }
    }
    return amplitudes;
  }
}
