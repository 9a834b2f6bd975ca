package org.fierz.kinematics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.fast.FastSum;
import org.fierz.kinematics.internal.reference.ReferenceSum;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * The squared tree-level matrix element of a process, at one or more orders in 1/Nc.
 *
 * <p>As in MadGraph standalone, it is summed over colours and helicities, averaged over those of
 * the initial state, and divided by the factorials for identical final particles, in powers of GeV.
 * Momenta are physical, as E, px, py, pz in the order of the process, in any frame; they must be on
 * shell and conserved to 1e-6.
 *
 * <p>Building one does all the set-up, so keep it. It is immutable, and threads can share it.
 *
 * <pre>{@code
 * MatrixElement element = MatrixElement.of(PartonProcess.parse("g g > t t~ g"));
 * double value = element.evaluate(momenta);
 * }</pre>
 */
public final class MatrixElement {
  /** A thread's room for one point. It grows to the largest process that the thread meets. */
  private static final class Scratch {
    double[] momenta = {};
    double[] values = {};
  }

  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  private final SumRequest request;
  private final PointCheck pointCheck;
  private final SquaredSum sum;
  private final double factor;

  MatrixElement(SumRequest request, SquaredSum sum) {
    this.request = request;
    this.sum = sum;
    PartonProcess process = request.process();
    Parameters parameters = request.parameters();
    factor =
        StrictMath.pow(4 * Math.PI * parameters.alphaS(), process.strongOrder())
            / process.initialHelicities()
            / process.initialColours(parameters.nc())
            / process.symmetryFactor();
    pointCheck = new PointCheck(process, parameters);
  }

  static SquaredSum sum(SumRequest request, Method method) {
    return switch (method) {
      case FAST -> new FastSum(request);
      case REFERENCE -> new ReferenceSum(request);
    };
  }

  /** At full colour, summed over helicities, with the default parameters. */
  public static MatrixElement of(PartonProcess process) {
    return builder(process).build();
  }

  /** Starts from the choices of {@link #of}. */
  public static Builder builder(PartonProcess process) {
    return new Builder(process);
  }

  /** The process, whose legs give the order of the momenta. */
  public PartonProcess process() {
    return request.process();
  }

  /** The orders that are computed, in the order of the results. */
  public List<ColourOrder> orders() {
    return request.orders();
  }

  /** How the orders are counted. */
  public Definition definition() {
    return request.definition();
  }

  /** The couplings and masses. */
  public Parameters parameters() {
    return request.parameters();
  }

  /** The fixed helicities, or nothing if they are summed. */
  public Optional<Helicities> helicities() {
    return Optional.ofNullable(request.helicities());
  }

  /**
   * The value at one point, at the last of {@link #orders()}.
   *
   * @param momenta [leg][E, px, py, pz]
   * @throws InvalidPointException if the point is unphysical or on a pole
   */
  public double evaluate(double[][] momenta) {
    return evaluateInScratch(momenta)[orders().size() - 1];
  }

  /**
   * The values at one point, one for each of {@link #orders()}.
   *
   * @param momenta [leg][E, px, py, pz]
   * @throws InvalidPointException if the point is unphysical or on a pole
   */
  public double[] evaluateOrders(double[][] momenta) {
    return Arrays.copyOf(evaluateInScratch(momenta), orders().size());
  }

  private double[] evaluateInScratch(double[][] momenta) {
    Scratch scratch = SCRATCH.get();
    if (scratch.momenta.length < 4 * process().legs()) {
      scratch.momenta = new double[4 * process().legs()];
    }
    if (scratch.values.length < orders().size()) {
      scratch.values = new double[orders().size()];
    }
    pointCheck.flatten(momenta, scratch.momenta);
    evaluate(scratch.momenta, 1, scratch.values);
    return scratch.values;
  }

  /**
   * Evaluates a batch on the calling thread, without allocating. The arrays may be longer than the
   * batch needs.
   *
   * @param momenta flat as [point][leg][E, px, py, pz]
   * @param values receives [point][order]
   * @throws InvalidPointException if a point is unphysical or on a pole; no value is then valid
   */
  public void evaluate(double[] momenta, int points, double[] values) {
    int orders = orders().size();
    if (points < 0
        || momenta.length < 4L * process().legs() * points
        || values.length < (long) orders * points) {
      throw new InvalidInputException(
          "a batch of "
              + points
              + " points needs "
              + 4 * process().legs()
              + " momentum components and "
              + orders
              + " values for each, but the arrays hold "
              + momenta.length
              + " and "
              + values.length);
    }
    if (points == 0) {
      return;
    }
    pointCheck.check(momenta, points);
    sum.evaluate(momenta, points, values);
    for (int i = 0; i < orders * points; i++) {
      values[i] *= factor;
      if (!Double.isFinite(values[i])) {
        throw pointCheck.singular(momenta, i / orders, points);
      }
    }
  }

  /** The choices for a {@link MatrixElement}. For one thread at a time. */
  public static final class Builder {
    private final PartonProcess process;
    private @Nullable List<ColourOrder> orders = List.of(ColourOrder.FULL);
    private Definition definition = Definition.FUND;
    private Parameters parameters = Parameters.defaults();
    private @Nullable Helicities helicities;
    private Method method = Method.FAST;
    private @Nullable RowTable table;

    private Builder(PartonProcess process) {
      this.process = process;
    }

    /** Computes these orders, all in one pass. The default is full colour alone. */
    public Builder orders(List<ColourOrder> orders) {
      if (orders.isEmpty()) {
        throw new InvalidInputException("no colour order is listed; give at least one");
      }
      this.orders = List.copyOf(orders);
      return this;
    }

    /** Computes LC, NLC and so on while they differ from full colour, and then full colour. */
    public Builder allOrders() {
      orders = null;
      return this;
    }

    /** Sets how orders are counted. The default is {@link Definition#FUND}. */
    public Builder definition(Definition definition) {
      this.definition = definition;
      return this;
    }

    /** Sets Nc, the couplings and the masses. */
    public Builder parameters(Parameters parameters) {
      this.parameters = parameters;
      return this;
    }

    /** Takes one term of the helicity sum, with the same averaging factors; null takes the sum. */
    public Builder helicities(@Nullable Helicities helicities) {
      if (helicities != null) {
        helicities.checkFor(process);
      }
      this.helicities = helicities;
      return this;
    }

    /** Sets the method. The default is {@link Method#FAST}. */
    public Builder method(Method method) {
      this.method = method;
      return this;
    }

    Method method() {
      return method;
    }

    /**
     * Takes the colour from a table that is at hand, and so does no colour algebra.
     *
     * @throws InvalidInputException if the table is for other colour content
     */
    public Builder table(RowTable table) {
      if (!table.content().equals(process.colourContent())) {
        throw new InvalidInputException(
            "the table is for other colour content: it has "
                + table.content()
                + ", but "
                + process
                + " has "
                + process.colourContent());
      }
      this.table = table;
      return this;
    }

    /**
     * Does the set-up.
     *
     * @throws InvalidInputException if the job cannot fit in memory
     */
    public MatrixElement build() {
      SumRequest request = request(coloured -> RowTable.of(coloured.colourContent()));
      return new MatrixElement(request, sum(request, method));
    }

    SumRequest request(Function<PartonProcess, RowTable> tables) {
      RowTable rows = table != null ? table : tables.apply(process);
      List<ColourOrder> wanted = orders != null ? orders : rows.orders(definition);
      return new SumRequest(process, parameters, rows, definition, wanted, helicities);
    }
  }
}
