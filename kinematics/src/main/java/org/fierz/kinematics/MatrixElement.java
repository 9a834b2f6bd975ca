package org.fierz.kinematics;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.fast.FastSum;
import org.fierz.kinematics.internal.fast.Forecast;
import org.fierz.kinematics.internal.fast.KernelChoice;
import org.fierz.kinematics.internal.fast.TooLittleMemory;
import org.fierz.kinematics.internal.reference.ReferenceSum;
import org.fierz.kinematics.internal.sum.LazyTable;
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
 * Momenta are physical, as E, px, py, pz in the order of the process, in any frame; they need six
 * digits or more, and are moved on shell unless they have all those of a double.
 *
 * <p>Building one does all the set-up, so keep it. It is immutable, and threads can share it.
 *
 * <pre>{@code
 * MatrixElement element = MatrixElement.of(PartonProcess.parse("g g > t t~ g"));
 * double value = element.evaluate(momenta);
 * }</pre>
 */
public final class MatrixElement {
  private static final long LARGE_FILE = 1L << 26;

  /** A thread's room for one point. It grows to the largest process that the thread meets. */
  private static final class Scratch {
    double[] momenta = {};
    final Batch batch = new Batch();
  }

  private static final double[] NO_MOMENTA = {};
  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

  private final SumRequest request;
  private final BatchRun run;

  MatrixElement(SumRequest request, SquaredSum sum) {
    this.request = request;
    run = new BatchRun(request.process(), request.parameters(), sum, request.width());
  }

  static SquaredSum sum(SumRequest request, Method method) {
    return switch (method) {
      case FAST -> new FastSum(request);
      case REFERENCE -> new ReferenceSum(request);
    };
  }

  /** At full colour, summed over helicities, with the default parameters of the process's model. */
  public static MatrixElement of(PartonProcess process) {
    return builder(process).build();
  }

  /**
   * Why the fast method cannot use the processor's vectors in this JVM, and so is several times
   * slower; empty if it can. Short jobs start without them in any case.
   *
   * @since 0.2
   */
  public static Optional<String> whyNotVectorised() {
    return FastSum.whyScalar();
  }

  /**
   * Says that a file of this many bytes is about to be evaluated. For a large one the vector
   * kernels then start at once, and the scalar ones need not be compiled first. No value depends on
   * it.
   *
   * @since 0.3
   */
  public static void expectFile(long bytes) {
    if (bytes > LARGE_FILE) {
      KernelChoice.changeOver();
    }
  }

  /**
   * Does {@link Builder#requireRoom} for the jobs of one run, and names the heap that the largest
   * of them needs.
   *
   * @since 0.2
   */
  public static void requireRoom(List<Builder> jobs) {
    TooLittleMemory largest = null;
    Set<List<String>> kinds = new HashSet<>();
    for (Builder job : jobs) {
      // Once the run is refused, one job of each kind tells how much to ask for.
      if (kinds.add(Forecast.kind(job.process, job.parameters)) || largest == null) {
        try {
          job.requireRoom();
        } catch (TooLittleMemory need) {
          largest = largest == null || need.megabytes() > largest.megabytes() ? need : largest;
        }
      }
    }
    if (largest != null) {
      throw largest;
    }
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
    run.check().flatten(momenta, scratch.momenta);
    evaluateOrThrow(scratch.batch.momenta(scratch.momenta, 1), 1);
    double[] values = scratch.batch.values();
    scratch.batch.momenta(NO_MOMENTA, 0);
    return values;
  }

  /**
   * Evaluates a batch on the calling thread, and leaves the results in it. No point makes it throw.
   *
   * @throws InvalidInputException if one of the batch's arrays is too short
   * @since 0.2
   */
  public void evaluate(Batch batch) {
    run.evaluate(batch);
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
    int orders = request.width();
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
    Batch batch = SCRATCH.get().batch;
    try {
      for (int first = 0; first < points; first += BatchRun.CHUNK) {
        int count = Math.min(BatchRun.CHUNK, points - first);
        evaluateOrThrow(batch.window(momenta, first, count), points);
        System.arraycopy(batch.values(), 0, values, orders * first, orders * count);
      }
    } finally {
      batch.momenta(NO_MOMENTA, 0);
    }
  }

  private void evaluateOrThrow(Batch batch, int pointsInAll) {
    run.evaluate(batch);
    for (int point = 0; point < batch.points(); point++) {
      PointStatus status = batch.status(point);
      if (!status.hasValues()) {
        throw new InvalidPointException(
            batch.first + point, pointsInAll, batch.message(point), status);
      }
    }
  }

  /** The choices for a {@link MatrixElement}. For one thread at a time. */
  public static final class Builder {
    private final PartonProcess process;
    private @Nullable List<ColourOrder> orders = List.of(ColourOrder.FULL);
    private Definition definition = Definition.FUND;
    private Parameters parameters;
    private @Nullable Helicities helicities;
    private Method method = Method.FAST;
    private @Nullable RowTable table;
    private int threads = 1;

    private Builder(PartonProcess process) {
      this.process = process;
      parameters = Parameters.of(process.model());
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

    /**
     * Lets the fast method share the set-up, and each call that takes more than about 0.1 s,
     * between so many threads. That is for single points of many legs; the values stay the same.
     * The default is 1, the calling thread alone.
     *
     * @since 0.2
     */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new InvalidInputException("the number of threads is " + threads + ", not 1 or more");
      }
      this.threads = threads;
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
      requireFit(table, process.in(parameters));
      this.table = table;
      return this;
    }

    /**
     * Refuses, in a second or so and without the set-up, a job that is too large.
     *
     * @throws InvalidInputException with the limit, or with a heap that is enough
     * @since 0.2
     */
    public Builder requireRoom() {
      PartonProcess inModel = process.in(parameters);
      if (method == Method.FAST) {
        new Forecast(inModel, parameters, helicities).requireRoomForSum(definition, orders);
      } else {
        ReferenceSum.requireTime(inModel, parameters, helicities, true);
      }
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

    private static void requireFit(RowTable table, PartonProcess process) {
      if (!table.content().equals(process.colourContent())) {
        throw new InvalidInputException(
            "the table is for other colour content: it has "
                + table.content()
                + ", but "
                + process
                + " has "
                + process.colourContent());
      }
    }

    SumRequest request(Function<PartonProcess, RowTable> tables) {
      PartonProcess inModel = process.in(parameters);
      requireRoom();
      if (table != null) {
        requireFit(table, inModel);
      }
      LazyTable rows =
          table != null ? LazyTable.of(table) : new LazyTable(() -> tables.apply(inModel));
      List<ColourOrder> wanted = orders != null ? orders : rows.get().orders(definition);
      return new SumRequest(inModel, parameters, rows, definition, wanted, helicities, threads);
    }
  }
}
