package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Representation;
import org.fierz.kinematics.internal.model.Spin;
import org.fierz.kinematics.internal.reference.FlowDiagrams.SignedDiagram;
import org.fierz.kinematics.internal.reference.OpenLine.Wave;
import org.fierz.kinematics.internal.reference.Wavefunction.Scalar;
import org.fierz.kinematics.process.PartonProcess;

/** The colour-ordered amplitudes of a whole basis, each the sum of its Feynman diagrams. */
final class DiagramSum {
  /**
   * An ordering, and its diagrams by flow. Orderings share those if they differ by gluons that the
   * graph does not tell apart.
   *
   * @param gluons in colour order
   * @param drawn the gluons that stand in their places in the diagrams
   */
  private record Ordering(
      List<Integer> gluons, List<Integer> drawn, List<List<SignedDiagram>> diagrams) {}

  private final CurrentGraph graph;
  private final List<Ordering> orderings = new ArrayList<>();
  private final int flows;
  private final int root;

  DiagramSum(CurrentGraph graph, RowTable table) {
    PartonProcess process = graph.process();
    this.graph = graph;
    flows = table.flows().size();
    root = FlowDiagrams.root(process);
    List<Integer> legs = process.gluonLegs();
    int fixed = legs.size() - table.permutedGluons();
    Map<List<Integer>, List<List<SignedDiagram>>> drawings = new HashMap<>();
    for (int[] ordering : Orderings.of(table.permutedGluons())) {
      List<Integer> gluons = new ArrayList<>(legs.subList(0, fixed));
      for (int gluon : ordering) {
        gluons.add(legs.get(fixed + gluon));
      }
      List<Integer> drawn = representative(gluons, legs);
      List<List<SignedDiagram>> diagrams =
          drawings.computeIfAbsent(drawn, unused -> draw(table.flows(), drawn));
      orderings.add(new Ordering(gluons, drawn, diagrams));
    }
  }

  /** Puts in each gluon's place the first of its kind that is still free. */
  private List<Integer> representative(List<Integer> gluons, List<Integer> ascending) {
    List<Integer> free = new ArrayList<>(ascending);
    List<Integer> drawn = new ArrayList<>();
    for (int gluon : gluons) {
      int index = 0;
      while (free.get(index) != gluon && !graph.interchangeable(free.get(index), gluon)) {
        index++;
      }
      drawn.add(free.remove(index));
    }
    return drawn;
  }

  private List<List<SignedDiagram>> draw(List<Flow> all, List<Integer> gluons) {
    return all.stream().map(flow -> FlowDiagrams.of(graph, flow, gluons)).toList();
  }

  /** Returns [part][flow][ordering][2 * helicity + (0 real, 1 imaginary)] at one point. */
  double[][][][] amplitudes(ExternalLegs.Point point, int helicities) {
    double[][][][] amplitudes = new double[graph.parts()][flows][orderings.size()][2 * helicities];
    for (int rank = 0; rank < orderings.size(); rank++) {
      Ordering ordering = orderings.get(rank);
      List<OpenLine> legs = new ArrayList<>(point.lines());
      for (int slot = 0; slot < ordering.gluons().size(); slot++) {
        legs.set(ordering.drawn().get(slot), point.lines().get(ordering.gluons().get(slot)));
      }
      for (int flow = 0; flow < flows; flow++) {
        DiagramValues values = new DiagramValues(graph, legs, point.invariants());
        for (SignedDiagram signed : ordering.diagrams().get(flow)) {
          add(signed, values, legs.get(root), amplitudes[signed.part()][flow][rank]);
        }
      }
    }
    return amplitudes;
  }

  private static void add(
      SignedDiagram signed, DiagramValues values, OpenLine root, double[] amplitude) {
    for (Wave wave : values.amputated(signed.diagram()).waves()) {
      for (Wave end : root.waves()) {
        Complex value = close(signed.diagram().field(), wave.value(), end.value());
        int helicity = wave.helicity() + end.helicity();
        amplitude[2 * helicity] += signed.sign() * value.real();
        amplitude[2 * helicity + 1] += signed.sign() * value.imag();
      }
    }
  }

  /** Attaches the root leg. A gluon of colour a picks out Tr(J t^a) / TR from the matrix J. */
  private static Complex close(Field field, Wavefunction open, Wavefunction end) {
    if (open instanceof Scalar scalar) {
      return scalar.value();
    } else if (field.spin() == Spin.FERMION) {
      return ((Complex4) open).contract((Complex4) end);
    }
    Complex product = ((Complex4) open).dot((Complex4) end);
    return field.colour() == Representation.OCTET ? product.divide(FeynmanRules.TR) : product;
  }
}
