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
import org.fierz.colour.ColourOrder;
import org.fierz.colour.RowTable;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.colour.internal.Layout;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.LazyTable;
import org.fierz.kinematics.internal.sum.PointAmplitudes;
import org.fierz.kinematics.internal.sum.SpinAmplitudes;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** The correlated sums over colours and spins, as [point][value][order][power of g_s]. */
public final class CorrelatedSum implements SquaredSum {
  /** Stands for a leg in an {@link Insertion} that does without it. */
  public static final int NONE = -1;

  /**
   * This admits 10 gluons, and a quark line with 8. An operator on gluons alone takes one fewer.
   */
  private static final int MAX_AMPLITUDES = 50_000;

  /** From so many amplitudes with quarks, projecting is quicker than a sum over all their pairs. */
  private static final int MANY_AMPLITUDES = 400;

  /** For each amplitude, while all pairs are planned. */
  private static final int BYTES_TO_PROJECT = 5_000;

  /**
   * What stands between the amplitudes: a leg's open Lorentz indices, and T_leg.T_otherLeg or else
   * an operator whose legs count from 1.
   */
  public record Insertion(int spinLeg, int leg, int otherLeg, @Nullable ColourOperator operator) {
    public int size() {
      return spinLeg == NONE ? 1 : 16;
    }

    ColourOperator colour() {
      if (operator != null) {
        return operator;
      }
      return leg == NONE
          ? ColourOperator.parse("1")
          : ColourOperator.exchange(Integer.toString(leg + 1), Integer.toString(otherLeg + 1));
    }
  }

  /** An insertion, as a factor times the sum of some columns, and the place of its values. */
  private record Output(int spinLeg, List<Integer> columns, double factor, int offset) {}

  /** All that is computed at one order. */
  private record Order(ColumnSums sums, List<Output> outputs) {}

  private final SpinAmplitudes source;
  private final CurrentGraph graph;
  private final int terms;
  private final int elements;
  private final List<Order> orders = new ArrayList<>();
  private final int[] spinLegs;
  private final int width;
  private final Queue<Work> idle = new ConcurrentLinkedQueue<>();

  public CorrelatedSum(SumRequest request, List<Insertion> insertions, SpinAmplitudes source) {
    this.source = source;
    PartonProcess process = request.process();
    graph = CurrentGraph.of(process, request.parameters());
    terms = graph.strongPowers().size();
    width = insertions.stream().mapToInt(Insertion::size).sum() * request.orders().size();
    spinLegs = insertions.stream().mapToInt(Insertion::spinLeg).distinct().toArray();
    int gluons = ChargeRows.permutedGluons(process.colourContent());
    elements = source.flows().size() * Permutations.factorial(gluons);
    RelativeOrderings orderings = null;
    LazyTable withGluon = new LazyTable(() -> RowTable.of(process.colourContent().withGluon()));
    for (ColourOrder order : request.orders()) {
      if (projects(process.colourContent(), insertions, order)) {
        orders.add(projected(request, insertions));
      } else {
        orderings = orderings == null ? new RelativeOrderings(gluons) : orderings;
        ChargeRows rows =
            new ChargeRows(request, order, orderings, withGluon, hasPairs(insertions, order));
        orders.add(new Order(rows, outputs(request, insertions, order)));
      }
    }
  }

  private static boolean projects(
      ColourContent content, List<Insertion> insertions, ColourOrder order) {
    int lines = content.quarkLines();
    return order.isFull()
        && (insertions.stream().anyMatch(insertion -> insertion.operator != null)
            || (lines > 0 && Layout.countElements(content.gluons(), lines) >= MANY_AMPLITUDES));
  }

  private Order projected(SumRequest request, List<Insertion> insertions) {
    List<ColourOperator> operators = insertions.stream().map(Insertion::colour).distinct().toList();
    List<Output> outputs = new ArrayList<>();
    int offset = 0;
    for (Insertion insertion : insertions) {
      outputs.add(
          new Output(insertion.spinLeg, List.of(operators.indexOf(insertion.colour())), 1, offset));
      offset += insertion.size();
    }
    TreeProducts tree = new TreeProducts(request.process(), source);
    return new Order(new OperatorSums(tree, operators, request.parameters().nc()), outputs);
  }

  /** In the columns of {@link ChargeRows}. At a cut order, T_i.T_i is no longer a Casimir. */
  private List<Output> outputs(SumRequest request, List<Insertion> insertions, ColourOrder order) {
    PartonProcess process = request.process();
    double nc = request.parameters().nc();
    List<Integer> legs = new ArrayList<>(source.gluonLegs());
    legs.addAll(process.quarkLegs());
    legs.addAll(process.antiquarkLegs());
    List<Output> outputs = new ArrayList<>();
    int offset = 0;
    for (Insertion insertion : insertions) {
      int charge = legs.indexOf(insertion.leg);
      List<Integer> columns = List.of(0);
      double factor = 1;
      if (insertion.leg != insertion.otherLeg) {
        columns = List.of(ChargeRows.column(charge, legs.indexOf(insertion.otherLeg)));
      } else if (insertion.leg != NONE && order.isFull()) {
        factor = process.gluonLegs().contains(insertion.leg) ? nc : (nc * nc - 1) / (2 * nc);
      } else if (insertion.leg != NONE) {
        factor = -1;
        columns =
            IntStream.range(0, legs.size())
                .filter(other -> other != charge)
                .mapToObj(other -> ChargeRows.column(charge, other))
                .toList();
      }
      outputs.add(new Output(insertion.spinLeg, columns, factor, offset));
      offset += insertion.size();
    }
    return outputs;
  }

  private static boolean hasPairs(List<Insertion> insertions, ColourOrder order) {
    return insertions.stream()
        .anyMatch(each -> each.leg != each.otherLeg || (each.leg != NONE && !order.isFull()));
  }

  /**
   * Refuses a job that is too large, before any of it is set up.
   *
   * @throws InvalidInputException with the size and the limit
   */
  public static void requireRoom(
      PartonProcess process, List<Insertion> insertions, List<ColourOrder> orders) {
    boolean hasOperator = insertions.stream().anyMatch(insertion -> insertion.operator != null);
    if (hasOperator && !orders.stream().allMatch(ColourOrder::isFull)) {
      throw new InvalidInputException(
          "an operator is at full colour; orders in 1/Nc are for the correlators T_i.T_j");
    }
    ColourContent content = process.colourContent();
    int gluons = ChargeRows.permutedGluons(content);
    double size =
        hasOperator
            ? Layout.countElements(content.gluons(), content.quarkLines())
            : Layout.countElements(gluons, Math.max(content.quarkLines(), 1));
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
    double entries = 0;
    double bytes = 0;
    for (ColourOrder order : orders) {
      if (projects(content, insertions, order)) {
        bytes += size * BYTES_TO_PROJECT;
      } else {
        double columns = ChargeRows.columns(content, hasPairs(insertions, order));
        entries = Math.max(entries, (size / orderings + 1) / 2 * size * columns);
        bytes += Double.BYTES * entries + orderings * orderings / 25;
      }
    }
    double states = 1;
    for (int leg = 0; leg < process.legs(); leg++) {
      states *= process.particle(leg).helicities().size();
    }
    bytes += Double.BYTES * 2 * states * size;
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
        new PointAmplitudes(graph.process().legs(), graph.parts(), elements);
    private final List<ColumnSums.Worker> workers =
        orders.stream().map(order -> order.sums.newWorker()).toList();

    /** By the two linear polarisations: 00, 01 plus 10, and 11. */
    private final double[][] byPolarisation =
        new double[3][orders.stream().mapToInt(order -> order.sums.columns()).max().orElse(0)];

    /** For each term, open leg and pair of polarisations, the places of two lists of rows. */
    private final List<int[][]> lists = new ArrayList<>();

    private int listedRows = -1;

    void sum(int point, double[] sums) {
      if (listedRows != amplitudes.rows()) {
        listedRows = amplitudes.rows();
        lists.clear();
      }
      for (int order = 0; order < orders.size(); order++) {
        sum(point, order, sums);
      }
    }

    private void sum(int point, int order, double[] sums) {
      List<Output> outputs = orders.get(order).outputs;
      for (int term = 0, list = 0; term < terms; term++) {
        for (int leg : spinLegs) {
          for (int pair = 0; pair < (leg == NONE ? 1 : 3); pair++, list++) {
            if (list == lists.size()) {
              lists.add(listRows(term, leg, pair));
            }
            workers
                .get(order)
                .sum(amplitudes, lists.get(list)[0], lists.get(list)[1], byPolarisation[pair]);
          }
          for (int i = 0; i < outputs.size(); i++) {
            if (outputs.get(i).spinLeg() == leg) {
              int value = point * width + outputs.get(i).offset * orders.size() + order;
              write(outputs.get(i), value * terms + term, sums);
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

    private double value(Output output, int polarisations) {
      double sum = 0;
      for (int k = 0; k < output.columns.size(); k++) {
        sum += byPolarisation[polarisations][output.columns.get(k)];
      }
      return output.factor * amplitudes.weight * sum;
    }

    private void write(Output output, int place, double[] out) {
      int at = place;
      double first = value(output, 0);
      if (output.spinLeg() == NONE) {
        out[at] = first;
        return;
      }
      double mixed = value(output, 1) / 2;
      double second = value(output, 2);
      double[] e = amplitudes.polarisations;
      for (int mu = 8 * output.spinLeg(), end = mu + 4; mu < end; mu++) {
        for (int nu = end - 4; nu < end; nu++, at += terms * orders.size()) {
          out[at] =
              first * (e[mu] * e[nu])
                  + mixed * (e[mu] * e[nu + 4] + e[mu + 4] * e[nu])
                  + second * (e[mu + 4] * e[nu + 4]);
        }
      }
    }
  }
}
