package org.fierz.kinematics.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.fast.FastSum;
import org.fierz.kinematics.internal.fast.OrderingSum;
import org.fierz.kinematics.internal.fast.plan.PeakWindow;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.LazyTable;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * A process's squared matrix element, as a sampler takes it apart. A point first gets the square of
 * one colour ordering, which has poles only between neighbours and a polynomial cost. Helicities
 * are drawn from its terms. The ratio of a colour order to the sum of all orderings' squares, at
 * just those helicities, then makes up the rest. Points must be physical. Threads can share it.
 */
public final class SampledProcess {
  /** A ratio under this is what rounding leaves of a zero. */
  private static final double NOISE = 1e-11;

  /** The relative step in alpha_s for its power. */
  private static final double STEP = 1e-6;

  private final PartonProcess process;
  private final CurrentGraph graph;
  private final SumRequest request;
  private final double bwcutoff;
  private final double[] polarisations;
  private final boolean conservesParity;
  private final int[] strongPowers;
  private @Nullable FastSum terms;

  /**
   * For a process and the colour orders that are wanted of it.
   *
   * @param bwcutoff the widths within which {@code $} takes a particle out
   * @param polarisations of each incoming leg, from -1 to 1
   */
  public SampledProcess(
      PartonProcess process,
      Parameters parameters,
      Definition definition,
      List<ColourOrder> orders,
      double bwcutoff,
      double[] polarisations) {
    graph = CurrentGraph.of(process, parameters);
    PartonProcess inModel = graph.process();
    this.process = inModel;
    this.bwcutoff = bwcutoff;
    this.polarisations = new double[process.incoming()];
    for (int beam = 0; beam < this.polarisations.length; beam++) {
      this.polarisations[beam] = process.helicities(beam).size() == 2 ? polarisations[beam] : 0;
    }
    LazyTable table = new LazyTable(() -> RowTable.of(inModel.colourContent()));
    request = new SumRequest(inModel, parameters, table, definition, orders, null, 1);
    conservesParity = graph.conservesParity();
    strongPowers = graph.strongPowers().stream().mapToInt(Integer::intValue).toArray();
  }

  /** The width that a particle's peak has here; a very narrow one is widened, at the same area. */
  public double width(Particle particle) {
    double mass = request.parameters().mass(particle);
    return PeakWindow.sampledWidth(mass, graph.couplings().width(particle));
  }

  /** The lines and vertices of the diagrams. */
  public DiagramLines lines() {
    return new DiagramLines(graph);
  }

  /**
   * Plans one ordering; nothing if it has no diagram without U(1) gluons.
   *
   * @param strings from a quark through gluons to an antiquark, or without quarks one trace
   */
  public Optional<SquaredOrdering> ordering(List<List<Integer>> strings) {
    double averages = process.averaging(request.parameters().nc());
    return OrderingSum.of(graph, strings, bwcutoff, polarisations)
        .map(sum -> new SquaredOrdering(sum, averages));
  }

  private synchronized FastSum terms() {
    if (terms == null) {
      terms = new FastSum(request, graph, bwcutoff);
    }
    return terms;
  }

  /**
   * The ratio of each order to the sum of all {@link #ordering orderings}, at given helicities.
   *
   * @param ratios receives [point][order]; 0 on a pole
   * @param powers receives each point's d log / d log alpha_s, at the last order
   */
  public void ratios(
      double[] momenta,
      int[] helicities,
      double[] alphaS,
      int points,
      double[] ratios,
      double[] powers) {
    int legs = process.legs();
    int orders = request.orders().size();
    int[] own = Arrays.copyOf(helicities, legs * points);
    // Parity leaves half as many sectors to plan.
    int fermion =
        conservesParity && !process.quarkLegs().isEmpty() ? process.quarkLegs().get(0) : -1;
    for (int at = 0; fermion >= 0 && at < own.length; at += legs) {
      for (int leg = 0; leg < legs; leg++) {
        own[at + leg] *= helicities[at + fermion];
      }
    }
    double[] sums = new double[points * (orders + 1) * strongPowers.length];
    terms().evaluate(momenta, own, points, sums);
    for (int point = 0; point < points; point++) {
      double all = withCoupling(sums, point * (orders + 1) + orders, alphaS[point]);
      for (int order = 0; order < orders; order++) {
        double ratio = withCoupling(sums, point * (orders + 1) + order, alphaS[point]) / all;
        ratios[point * orders + order] =
            Double.isFinite(ratio) && Math.abs(ratio) > NOISE ? ratio : 0;
      }
      int last = point * (orders + 1) + orders - 1;
      double rise =
          withCoupling(sums, last, alphaS[point] * (1 + STEP))
              / withCoupling(sums, last, alphaS[point]);
      powers[point] = strongPowers[0] + (Double.isFinite(rise) ? (rise - 1) / STEP : 0);
    }
  }

  /** But for the lowest power of alpha_s, which cancels in a ratio. */
  private double withCoupling(double[] sums, int index, double alphaS) {
    double sum = sums[index * strongPowers.length];
    for (int term = 1; term < strongPowers.length; term++) {
      double factor = Math.pow(4 * Math.PI * alphaS, strongPowers[term] - strongPowers[0]);
      sum += factor * sums[index * strongPowers.length + term];
    }
    return sum;
  }
}
