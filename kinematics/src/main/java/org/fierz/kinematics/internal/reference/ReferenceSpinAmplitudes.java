package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.reference.OpenLine.Wave;
import org.fierz.kinematics.internal.sum.PointAmplitudes;
import org.fierz.kinematics.internal.sum.SpinAmplitudes;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.Helicities;
import org.jspecify.annotations.Nullable;

/** The amplitudes for every state of the spins, from the diagrams one by one. */
public final class ReferenceSpinAmplitudes implements SpinAmplitudes {
  private final SumRequest request;
  private final List<Integer> spinLegs;
  private final ExternalLegs externalLegs;
  private final DiagramSum diagrams;
  private final List<Flow> flows;

  /** The ranks of the table's orderings that are in the basis. */
  private final List<Integer> orderings = new ArrayList<>();

  /** Sets up, with linear polarisations for the given gluons and photons. */
  public ReferenceSpinAmplitudes(SumRequest request, List<Integer> spinLegs) {
    this.request = request;
    this.spinLegs = spinLegs;
    RowTable table = request.table();
    externalLegs = new ExternalLegs(request.process(), request.parameters(), request.helicities());
    CurrentGraph graph = CurrentGraph.of(request.process(), request.parameters());
    Workload.check(externalLegs, graph, table, false);
    diagrams = new DiagramSum(graph, table);
    flows = request.amplitudeFlows();
    int last = table.content().quarkLines() == 0 ? table.permutedGluons() - 1 : -1;
    List<int[]> all = Orderings.of(table.permutedGluons());
    for (int rank = 0; rank < all.size(); rank++) {
      if (last < 0 || all.get(rank)[last] == last) {
        orderings.add(rank);
      }
    }
  }

  @Override
  public List<Flow> flows() {
    return flows;
  }

  @Override
  public List<Integer> gluonLegs() {
    List<Integer> gluons = new ArrayList<>(request.process().gluonLegs());
    if (request.process().quarkLegs().isEmpty() && !gluons.isEmpty()) {
      int first = gluons.remove(0);
      gluons.add(gluons.size() - 1, first);
    }
    return gluons;
  }

  @Override
  public void evaluate(
      double[] momenta,
      int @Nullable [] helicities,
      int points,
      PointAmplitudes result,
      IntConsumer receiver) {
    int count = request.process().legs();
    for (int point = 0; point < points; point++) {
      ExternalLegs chosen =
          helicities == null
              ? externalLegs
              : new ExternalLegs(
                  request.process(),
                  request.parameters(),
                  Helicities.of(
                      Arrays.copyOfRange(helicities, count * point, count * (point + 1))));
      ExternalLegs.Point at = chosen.at(momenta, 4 * count * point);
      List<OpenLine> legs = at.lines();
      for (int leg : spinLegs) {
        legs.set(leg, linearlyPolarised(legs.get(leg), leg, result));
      }
      result.setRows(2 * chosen.helicityCount());
      Arrays.fill(result.values, 0);
      double[][][][] amplitudes = diagrams.amplitudes(at, chosen.helicityCount());
      for (int part = 0; part < amplitudes.length; part++) {
        add(amplitudes[part], part, result);
      }
      receiver.accept(point);
    }
  }

  /** The real and the imaginary part of a circular polarisation are two linear ones. */
  private static OpenLine linearlyPolarised(OpenLine line, int leg, PointAmplitudes result) {
    Complex4 circular = ((Complex4) line.waves().get(0).value()).times(Math.sqrt(2));
    List<Wave> waves = new ArrayList<>();
    for (int state = 0; state < 2; state++) {
      Complex4 turned = state == 0 ? circular : circular.times(Complex.I.conj());
      Complex4 linear = turned.plus(turned.conjugate()).times(0.5);
      System.arraycopy(linear.cartesian(), 0, result.polarisations, 8 * leg + 4 * state, 4);
      waves.add(new Wave(line.waves().get(state).helicity(), linear));
    }
    result.strides[leg] = 2 * waves.get(1).helicity();
    return new OpenLine(line.legs(), waves);
  }

  /** Adds one part, given as [flow of the table][ordering][row]. */
  private void add(double[][][] amplitudes, int part, PointAmplitudes result) {
    for (int index = 0; index < amplitudes.length; index++) {
      Flow flow = request.table().flows().get(index);
      double factor = Math.pow(-1.0 / request.parameters().nc(), flow.u1Gluons());
      int element =
          flows.indexOf(flows.contains(flow) ? flow : flow.withoutU1Gluons()) * orderings.size();
      for (int rank : orderings) {
        for (int row = 0; row < result.rows(); row++) {
          result.values[result.placeOfRow(part, row) + result.placeOfElement(element)] +=
              factor * amplitudes[index][rank][row];
        }
        element++;
      }
    }
  }
}
