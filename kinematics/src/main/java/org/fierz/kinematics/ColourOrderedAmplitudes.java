package org.fierz.kinematics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.fierz.colour.Flow;
import org.fierz.colour.RowTable;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.fast.Forecast;
import org.fierz.kinematics.internal.fast.OrderedAmplitudes;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.point.Residuals;
import org.fierz.kinematics.internal.reference.ReferenceSum;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The colour-ordered amplitudes of a process at one point and helicity, in the fundamental basis.
 *
 * <p>The whole amplitude is g_s^k times the sum of (-1/Nc)^u, the colour structure and the value,
 * where k is {@link PartonProcess#strongOrder()} and Tr(t^a t^b) = delta^ab / 2. Electroweak
 * couplings are in the values, and with mixed orders so is the power of g_s by which a diagram
 * differs from k. Bounds on squared orders do not act here. A phase that is common to all values is
 * a matter of convention.
 */
public final class ColourOrderedAmplitudes {
  /**
   * One colour-ordered amplitude.
   *
   * @param strings legs, from 0: for each quark line the quark, its gluons and the antiquark, with
   *     all legs taken as outgoing; without quarks, the gluons of the one trace; without colour,
   *     none
   * @param u1Gluons u, the power of -1/Nc that goes with it
   */
  public record Term(List<List<Integer>> strings, int u1Gluons, double real, double imaginary) {}

  private final PartonProcess process;
  private final RowTable table;
  private final double[][] values;
  private final String warning;
  private final boolean mixedOrders;

  private ColourOrderedAmplitudes(
      PartonProcess process,
      RowTable table,
      double[][] values,
      String warning,
      boolean mixedOrders) {
    this.mixedOrders = mixedOrders;
    this.warning = warning;
    this.process = process;
    this.table = table;
    this.values = values;
  }

  /**
   * Computes them with the default parameters of the process's model and the fast method.
   *
   * @param momenta [leg][E, px, py, pz]
   * @throws InvalidPointException if the point is unphysical or on a pole
   */
  public static ColourOrderedAmplitudes of(
      PartonProcess process, Helicities helicities, double[][] momenta) {
    return of(process, helicities, momenta, Parameters.of(process.model()), Method.FAST);
  }

  /**
   * Computes them.
   *
   * @param momenta [leg][E, px, py, pz]
   * @throws InvalidPointException if the point is unphysical or on a pole
   */
  public static ColourOrderedAmplitudes of(
      PartonProcess scattering,
      Helicities helicities,
      double[][] momenta,
      Parameters parameters,
      Method method) {
    PartonProcess process = scattering.in(parameters);
    helicities.checkFor(process);
    PointCheck pointCheck = new PointCheck(process, parameters);
    double[] given = new double[4 * process.legs()];
    pointCheck.flatten(momenta, given);
    double[] flat = new double[given.length];
    PointStatus status = pointCheck.prepare(given, 0, flat, 0, new Residuals());
    if (!status.hasValues()) {
      throw new InvalidPointException(0, 1, pointCheck.explain(given, 0, status), status);
    }
    if (method == Method.FAST) {
      new Forecast(process, parameters, helicities).requireRoomForAmplitudes();
    } else {
      ReferenceSum.requireTime(process, parameters, helicities, false);
    }
    RowTable table = RowTable.of(process.colourContent());
    double[][] values =
        switch (method) {
          case FAST -> new OrderedAmplitudes(process, parameters, table).at(helicities, flat);
          case REFERENCE -> ReferenceSum.amplitudes(process, parameters, table, helicities, flat);
        };
    for (double[] flow : values) {
      for (double part : flow) {
        if (!Double.isFinite(part)) {
          String reason = pointCheck.explain(given, 0, PointStatus.POLE);
          throw new InvalidPointException(0, 1, reason, PointStatus.POLE);
        }
      }
    }
    String warning = status == PointStatus.OK ? "" : pointCheck.explain(given, 0, status);
    CurrentGraph graph = CurrentGraph.of(process, parameters);
    boolean mixedOrders = false;
    for (int part = 0; part < graph.parts(); part++) {
      mixedOrders |= graph.strongPower(part) != process.strongOrder();
    }
    return new ColourOrderedAmplitudes(process, table, values, warning, mixedOrders);
  }

  /**
   * Whether the diagrams have several powers of g_s, so that the values depend on alpha_s.
   *
   * @since 0.2
   */
  public boolean hasMixedOrders() {
    return mixedOrders;
  }

  /**
   * Says that the momenta were moved on shell, or fix fewer than three digits, if that is so.
   *
   * @since 0.2
   */
  public Optional<String> warning() {
    return warning.isEmpty() ? Optional.empty() : Optional.of(warning);
  }

  /** The number of amplitudes. */
  public int size() {
    return values.length * orderings();
  }

  /** An amplitude. They run flow by flow, and then by the lexicographic order of the gluons. */
  public Term get(int index) {
    Flow flow = table.flows().get(Math.floorDiv(index, orderings()));
    int rank = index % orderings();
    double[] parts = values[index / orderings()];
    return new Term(
        strings(flow, Permutations.unrank(table.permutedGluons(), rank)),
        flow.u1Gluons(),
        parts[2 * rank],
        parts[2 * rank + 1]);
  }

  /**
   * The colour structure of an amplitude, without (-1/Nc)^u, in the syntax of colour expressions.
   * Indices carry the numbers of their legs, from 1: {@code T(a1,a2;i3,j4)}, {@code tr(a1,a2,a3)}.
   * Without coloured legs it is {@code 1}.
   */
  public String colourStructure(int index) {
    StringJoiner product = new StringJoiner("*");
    for (List<Integer> string : get(index).strings()) {
      if (process.quarkLegs().isEmpty()) {
        product.add("tr(" + adjointIndices(string) + ")");
      } else {
        int last = string.size() - 1;
        String ends = "i" + (string.get(0) + 1) + ",j" + (string.get(last) + 1);
        product.add("T(" + adjointIndices(string.subList(1, last)) + ";" + ends + ")");
      }
    }
    return product.length() == 0 ? "1" : product.toString();
  }

  private static String adjointIndices(List<Integer> gluons) {
    StringJoiner indices = new StringJoiner(",");
    for (int leg : gluons) {
      indices.add("a" + (leg + 1));
    }
    return indices.toString();
  }

  private int orderings() {
    return Permutations.factorial(table.permutedGluons());
  }

  private List<List<Integer>> strings(Flow flow, int[] ordering) {
    List<Integer> gluons = process.gluonLegs();
    if (process.quarkLegs().isEmpty() && !gluons.isEmpty()) {
      List<Integer> trace = new ArrayList<>(List.of(gluons.get(0)));
      for (int gluon : ordering) {
        trace.add(gluons.get(1 + gluon));
      }
      return List.of(List.copyOf(trace));
    }
    List<List<Integer>> strings = new ArrayList<>();
    int slot = 0;
    for (int quark = 0; quark < flow.connection().size(); quark++) {
      List<Integer> string = new ArrayList<>(List.of(process.quarkLegs().get(quark)));
      for (int i = 0; i < flow.gluonCounts().get(quark); i++) {
        string.add(gluons.get(ordering[slot++]));
      }
      string.add(process.antiquarkLegs().get(flow.connection().get(quark)));
      strings.add(List.copyOf(string));
    }
    return List.copyOf(strings);
  }
}
