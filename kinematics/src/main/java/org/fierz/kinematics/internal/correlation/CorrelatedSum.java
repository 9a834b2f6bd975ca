package org.fierz.kinematics.internal.correlation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.colour.internal.Layout;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.PointAmplitudes;
import org.fierz.kinematics.internal.sum.SpinAmplitudes;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** The correlated sums over colours and spins, as [point][value][power of g_s]. */
public final class CorrelatedSum implements SquaredSum {
  /** Stands for a leg in an {@link Insertion} that does without it. */
  public static final int NONE = -1;

  /** The work grows as the square of the basis. This admits 10 gluons, and a quark line with 8. */
  private static final int MAX_AMPLITUDES = 50_000;

  /** What stands between the amplitudes: a leg's open Lorentz indices, and T_leg.T_otherLeg. */
  public record Insertion(int spinLeg, int leg, int otherLeg) {
    public int size() {
      return spinLeg == NONE ? 1 : 16;
    }
  }

  /** An insertion, as a column of the colour sums times a factor, and the place of its values. */
  private record Output(int spinLeg, int column, double factor, int offset) {}

  private final SpinAmplitudes source;
  private final ChargeRows rows;
  private final RelativeOrderings orderings;
  private final CurrentGraph graph;
  private final int terms;

  /** The leg of each charge of {@link ChargeRows}. */
  private final List<Integer> chargeLegs;

  private final List<Output> outputs = new ArrayList<>();
  private final int[] spinLegs;
  private final int width;
  private final Queue<Work> idle = new ConcurrentLinkedQueue<>();

  public CorrelatedSum(SumRequest request, List<Insertion> insertions, SpinAmplitudes source) {
    this.source = source;
    PartonProcess process = request.process();
    int nc = request.parameters().nc();
    graph = CurrentGraph.of(process, request.parameters());
    terms = graph.strongPowers().size();
    chargeLegs = new ArrayList<>(source.gluonLegs());
    chargeLegs.addAll(process.quarkLegs());
    chargeLegs.addAll(process.antiquarkLegs());
    int offset = 0;
    for (Insertion insertion : insertions) {
      int column = 0;
      double factor = 1;
      if (insertion.leg() != insertion.otherLeg()) {
        column =
            ChargeRows.column(
                chargeLegs.indexOf(insertion.leg()), chargeLegs.indexOf(insertion.otherLeg()));
      } else if (insertion.leg() != NONE) {
        boolean gluon = process.gluonLegs().contains(insertion.leg());
        factor = gluon ? nc : (nc * (double) nc - 1) / (2 * nc);
      }
      outputs.add(new Output(insertion.spinLeg(), column, factor, offset));
      offset += insertion.size();
    }
    width = offset;
    spinLegs = insertions.stream().mapToInt(Insertion::spinLeg).distinct().toArray();
    ColourContent content = process.colourContent();
    rows = new ChargeRows(content, source.flows(), nc, hasPairs(insertions));
    orderings = new RelativeOrderings(ChargeRows.permutedGluons(content));
  }

  private static boolean hasPairs(List<Insertion> insertions) {
    return insertions.stream().anyMatch(insertion -> insertion.leg() != insertion.otherLeg());
  }

  /**
   * Refuses a job that is too large, before any of it is set up.
   *
   * @throws InvalidInputException with the size and the limit
   */
  public static void requireRoom(PartonProcess process, List<Insertion> insertions) {
    ColourContent content = process.colourContent();
    int gluons = ChargeRows.permutedGluons(content);
    double size = Layout.countElements(gluons, Math.max(content.quarkLines(), 1));
    if (size > MAX_AMPLITUDES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s has %.0f colour-ordered amplitudes, and the limit for correlations is %d: take"
                  + " fewer partons",
              process,
              size,
              MAX_AMPLITUDES));
    }
    double orderings = Layout.countElements(gluons, 1);
    double entries = (size / orderings + 1) / 2 * size;
    entries *= ChargeRows.columns(content, hasPairs(insertions));
    double states = 1;
    for (int leg = 0; leg < process.legs(); leg++) {
      states *= process.particle(leg).helicities().size();
    }
    double bytes = Double.BYTES * (entries + 2 * states * size) + orderings * orderings / 25;
    double room = 0.8 * Runtime.getRuntime().maxMemory();
    if (bytes > room || entries > 2e9) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "the correlations of %s need about %.0f MB of memory, and %s take fewer partons",
              process,
              bytes / 1e6,
              entries > 2e9
                  ? "that is more than Java's arrays hold:"
                  : "Java may use " + Math.round(room / 1e6) + " MB: raise -Xmx, or"));
    }
  }

  @Override
  public void evaluate(double[] momenta, int @Nullable [] helicities, int points, double[] sums) {
    Work taken = idle.poll();
    Work work = taken == null ? new Work() : taken;
    Arrays.fill(sums, 0, points * width * terms, 0);
    source.evaluate(momenta, helicities, points, work.amplitudes, point -> work.sum(point, sums));
    idle.add(work);
  }

  /** One thread's room. */
  private final class Work {
    private final PointAmplitudes amplitudes =
        new PointAmplitudes(
            graph.process().legs(), graph.parts(), source.flows().size() * orderings.count());
    private final ChargeProducts products =
        new ChargeProducts(rows, orderings, source.flows().size(), chargeLegs.size());

    /** By the two linear polarisations: 00, 01 plus 10, and 11. */
    private final double[][] byPolarisation = new double[3][rows.columns()];

    /** For each term, open leg and pair of polarisations, the places of two lists of rows. */
    private final List<int[][]> lists = new ArrayList<>();

    private int listedRows = -1;

    void sum(int point, double[] sums) {
      if (listedRows != amplitudes.rows()) {
        listedRows = amplitudes.rows();
        lists.clear();
      }
      for (int term = 0, list = 0; term < terms; term++) {
        for (int leg : spinLegs) {
          for (int pair = 0; pair < (leg == NONE ? 1 : 3); pair++, list++) {
            if (list == lists.size()) {
              lists.add(listRows(term, leg, pair));
            }
            products.sum(amplitudes, lists.get(list)[0], lists.get(list)[1], byPolarisation[pair]);
          }
          for (int i = 0; i < outputs.size(); i++) {
            if (outputs.get(i).spinLeg() == leg) {
              write(outputs.get(i), point, term, sums);
            }
          }
        }
      }
    }

    /** Lists the pairs of rows that give a term, with polarisations that add up to {@code pair}. */
    private int[][] listRows(int term, int leg, int pair) {
      IntStream.Builder xs = IntStream.builder();
      IntStream.Builder ys = IntStream.builder();
      int stride = leg == NONE ? 0 : amplitudes.strides[leg];
      for (int part = 0; part < graph.parts(); part++) {
        for (int other = 0; other < graph.parts(); other++) {
          for (int row = 0; graph.term(part, other) == term && row < amplitudes.rows(); row++) {
            int own = leg == NONE ? 0 : row / stride % 2;
            if (pair == own || pair == own + 1) {
              xs.add(amplitudes.placeOfRow(part, row));
              ys.add(amplitudes.placeOfRow(other, row + (pair - 2 * own) * stride));
            }
          }
        }
      }
      return new int[][] {xs.build().toArray(), ys.build().toArray()};
    }

    private void write(Output output, int point, int term, double[] out) {
      int at = (point * width + output.offset()) * terms + term;
      double factor = output.factor() * amplitudes.weight;
      double first = factor * byPolarisation[0][output.column()];
      if (output.spinLeg() == NONE) {
        out[at] = first;
        return;
      }
      double mixed = factor * byPolarisation[1][output.column()] / 2;
      double second = factor * byPolarisation[2][output.column()];
      double[] e = amplitudes.polarisations;
      for (int mu = 8 * output.spinLeg(), end = mu + 4; mu < end; mu++) {
        for (int nu = end - 4; nu < end; nu++, at += terms) {
          out[at] =
              first * (e[mu] * e[nu])
                  + mixed * (e[mu] * e[nu + 4] + e[mu + 4] * e[nu])
                  + second * (e[mu + 4] * e[nu + 4]);
        }
      }
    }
  }
}
