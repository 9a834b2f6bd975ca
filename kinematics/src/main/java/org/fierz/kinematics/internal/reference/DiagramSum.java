package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.reference.FlowDiagrams.SignedDiagram;
import org.fierz.kinematics.internal.reference.OpenLine.Wave;
import org.fierz.kinematics.process.PartonProcess;

/** The colour-ordered amplitudes of a whole basis, each the sum of its Feynman diagrams. */
final class DiagramSum {
  private final ExternalLegs externalLegs;
  private final List<List<SignedDiagram>> diagramsByFlow = new ArrayList<>();
  private final List<int[]> orderings;
  private final List<Integer> slotLegs;
  private final int root;
  private final boolean gluonsOnly;

  DiagramSum(ExternalLegs externalLegs, RowTable table) {
    PartonProcess process = externalLegs.process();
    this.externalLegs = externalLegs;
    for (Flow flow : table.flows()) {
      diagramsByFlow.add(FlowDiagrams.of(process, flow));
    }
    orderings = Orderings.of(table.permutedGluons());
    gluonsOnly = process.quarkLegs().isEmpty();
    slotLegs = process.gluonLegs().subList(gluonsOnly ? 1 : 0, process.gluonLegs().size());
    root = FlowDiagrams.root(process);
  }

  /** Returns [flow][ordering][2 * helicity + (0 real, 1 imaginary)] at one point. */
  double[][][] amplitudes(List<OpenLine> legs) {
    double[][][] amplitudes = new double[diagramsByFlow.size()][orderings.size()][];
    for (int rank = 0; rank < orderings.size(); rank++) {
      List<OpenLine> permuted = new ArrayList<>(legs);
      for (int slot = 0; slot < slotLegs.size(); slot++) {
        permuted.set(slotLegs.get(slot), legs.get(slotLegs.get(orderings.get(rank)[slot])));
      }
      for (int flow = 0; flow < amplitudes.length; flow++) {
        amplitudes[flow][rank] = sum(diagramsByFlow.get(flow), permuted);
      }
    }
    return amplitudes;
  }

  private double[] sum(List<SignedDiagram> diagrams, List<OpenLine> legs) {
    DiagramValues values = new DiagramValues(externalLegs.parameters(), legs);
    double[] amplitude = new double[2 * externalLegs.helicityCount()];
    for (SignedDiagram signed : diagrams) {
      for (Wave wave : values.amputated(signed.diagram())) {
        for (Wave end : legs.get(root).waves()) {
          Complex value = close(wave.value(), end.value());
          int helicity = wave.helicity() + end.helicity();
          amplitude[2 * helicity] += signed.sign() * value.real();
          amplitude[2 * helicity + 1] += signed.sign() * value.imag();
        }
      }
    }
    return amplitude;
  }

  /** Attaches the root leg. A gluon of colour a picks out Tr(J t^a) / TR from the matrix J. */
  private Complex close(Complex4 open, Complex4 end) {
    return gluonsOnly ? open.dot(end).divide(FeynmanRules.TR) : open.contract(end);
  }
}
