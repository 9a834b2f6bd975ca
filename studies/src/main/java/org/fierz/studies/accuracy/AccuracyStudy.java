package org.fierz.studies.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.kinematics.InvalidPointException;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.PartonProcess;

/**
 * Gathers (order k) / (full colour) over a scan, a stretch at a time: {@link #next}, {@link
 * #evaluate}, {@link #tally}. Only evaluation may run on several threads. Stretches that are
 * tallied in the order of their points give results that do not depend on the threads.
 */
public final class AccuracyStudy {
  private final Scan scan;
  private final List<ColourOrder> orders;
  private final List<MatrixElement> elements = new ArrayList<>();

  /**
   * The orders that each element computes: those asked for, and full colour among or after them.
   */
  private final List<ColourOrder> computed;

  /** By bin, then order, then definition. */
  private final List<Accuracy> results = new ArrayList<>();

  private long nextPoint;

  /** A run of points, and room for their values. */
  public final class Stretch {
    // About equal work for every multiplicity, so that progress is smooth and threads end together.
    private final int capacity = 1 << Math.max(0, 20 - 2 * Math.max(5, scan.process().legs()));
    private final double[] momenta = new double[capacity * 4 * scan.process().legs()];
    private final double[][] values = new double[elements.size()][capacity * computed.size()];
    private final int[] bins = new int[capacity];
    private long first;
    private int points;

    private Stretch() {}

    public int points() {
      return points;
    }
  }

  /**
   * Does the set-up.
   *
   * @param builder for the scan's process; the study sets its orders and its definition
   */
  public AccuracyStudy(
      Scan scan,
      MatrixElement.Builder builder,
      List<ColourOrder> orders,
      List<Definition> definitions) {
    this.scan = scan;
    this.orders = List.copyOf(orders);
    computed = new ArrayList<>(orders);
    if (!computed.contains(ColourOrder.FULL)) {
      computed.add(ColourOrder.FULL);
    }
    for (Definition definition : definitions) {
      elements.add(builder.orders(computed).definition(definition).build());
    }
    for (Scan.Bin bin : scan.bins()) {
      for (ColourOrder order : orders) {
        for (Definition definition : definitions) {
          results.add(new Accuracy(bin, order, definition, new RatioStatistics()));
        }
      }
    }
    PartonProcess process = scan.process();
    boolean pureQcd = process.strongOrder() == process.legs() - 2 && !process.isPolarised();
    if (!pureQcd || elements.get(0).helicities().isPresent()) {
      refuseVanishing(elements.get(0));
    }
  }

  /** The ratios of rounding noise would look like results. */
  private void refuseVanishing(MatrixElement element) {
    double[] flat = new double[4 * scan.process().legs()];
    scan.fill(0, 1, flat, new int[1]);
    double[][] point = new double[scan.process().legs()][];
    Arrays.setAll(point, leg -> Arrays.copyOfRange(flat, 4 * leg, 4 * leg + 4));
    int full = computed.indexOf(ColourOrder.FULL);
    if (RoundingNoise.isAllOf(momenta -> element.evaluateOrders(momenta)[full], point)) {
      throw new InvalidInputException(
          scan.process()
              + element
                  .helicities()
                  .map(
                      fixed ->
                          " vanishes for the helicities "
                              + fixed
                              + ", so it has no ratio to full colour; choose others, or sum over them")
                  .orElse(" vanishes at full colour, so it has no ratio to that"));
    }
  }

  public Stretch newStretch() {
    return new Stretch();
  }

  /** Gives the stretch the next points of the scan, or returns false if none is left. */
  public boolean next(Stretch stretch) {
    stretch.first = nextPoint;
    stretch.points = (int) Math.min(stretch.capacity, scan.size() - nextPoint);
    nextPoint += stretch.points;
    return stretch.points > 0;
  }

  /** Computes the matrix elements at the stretch's points. */
  public void evaluate(Stretch stretch) {
    scan.fill(stretch.first, stretch.points, stretch.momenta, stretch.bins);
    try {
      for (int i = 0; i < elements.size(); i++) {
        elements.get(i).evaluate(stretch.momenta, stretch.points, stretch.values[i]);
      }
    } catch (InvalidPointException e) {
      throw failure(stretch.first + e.point(), e.reason());
    }
  }

  /** Adds the ratios of an evaluated stretch to the results. */
  public void tally(Stretch stretch) {
    int full = computed.indexOf(ColourOrder.FULL);
    for (int point = 0; point < stretch.points; point++) {
      int start = point * computed.size();
      int result = stretch.bins[point] * orders.size() * elements.size();
      for (int order = 0; order < orders.size(); order++) {
        for (double[] values : stretch.values) {
          if (Math.abs(values[start + full]) < Double.MIN_NORMAL) {
            throw failure(
                stretch.first + point, "the value at full colour is zero: it has no ratio");
          }
          results.get(result++).ratio().add(values[start + order] / values[start + full]);
        }
      }
    }
  }

  /**
   * By bin, then order, then definition. A bin with fewer than two points has no deviation, and is
   * left out.
   */
  public List<Accuracy> results() {
    return results.stream().filter(result -> result.ratio().points() >= 2).toList();
  }

  private InvalidInputException failure(long point, String reason) {
    return new InvalidInputException(
        scan.process() + ", point " + (point + 1) + " of the scan: " + reason);
  }
}
