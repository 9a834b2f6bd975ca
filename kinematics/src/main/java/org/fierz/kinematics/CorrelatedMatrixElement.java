package org.fierz.kinematics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.correlation.CorrelatedSum;
import org.fierz.kinematics.internal.correlation.CorrelatedSum.Insertion;
import org.fierz.kinematics.internal.fast.FastSpinAmplitudes;
import org.fierz.kinematics.internal.reference.ReferenceSpinAmplitudes;
import org.fierz.kinematics.internal.sum.SpinAmplitudes;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Colour- and spin-correlated squared matrix elements, with the sums and factors of {@link
 * MatrixElement}. Ask one element for all that is needed at a point: the amplitudes are computed
 * once, and all pairs of legs cost what one pair does.
 *
 * <p>Building one does all the set-up, so keep it. It is immutable, and threads can share it.
 *
 * <pre>{@code
 * PartonProcess process = PartonProcess.parse("g g > t t~ g");
 * double[] pairs = CorrelatedMatrixElement.of(process, Correlator.allPairs(process)).evaluate(momenta);
 * }</pre>
 *
 * @since 0.2
 */
public final class CorrelatedMatrixElement {
  private static final String SPINS_ARE_SUMMED =
      "a spin correlation leaves one leg's polarisation open and sums over the others,"
          + " so it takes no fixed helicities";

  private final PartonProcess process;
  private final List<Correlator> correlators;
  private final List<ColourOrder> orders;
  private final int[] offsets;
  private final boolean hasSpin;
  private final BatchRun run;

  private CorrelatedMatrixElement(Builder builder) {
    process = builder.process;
    correlators = builder.correlators;
    List<Insertion> insertions = correlators.stream().map(Correlator::insertion).toList();
    List<Integer> spinLegs =
        insertions.stream()
            .map(Insertion::spinLeg)
            .filter(leg -> leg != CorrelatedSum.NONE)
            .distinct()
            .toList();
    hasSpin = !spinLegs.isEmpty();
    if (hasSpin && builder.helicities != null) {
      throw new InvalidInputException(SPINS_ARE_SUMMED);
    }
    CorrelatedSum.requireRoom(process, insertions, builder.orders);
    SumRequest request =
        MatrixElement.builder(process)
            .parameters(builder.parameters)
            .helicities(builder.helicities)
            .orders(builder.orders)
            .definition(builder.definition)
            .request(coloured -> RowTable.of(coloured.colourContent()));
    orders = request.orders();
    offsets = new int[correlators.size() + 1];
    for (int i = 0; i < correlators.size(); i++) {
      offsets[i + 1] = offsets[i] + correlators.get(i).size() * orders.size();
    }
    CorrelatedSum sum =
        new CorrelatedSum(request, insertions, amplitudes(request, spinLegs, builder.method));
    run = new BatchRun(process, builder.parameters, sum, width());
  }

  static SpinAmplitudes amplitudes(SumRequest request, List<Integer> spinLegs, Method method) {
    return switch (method) {
      case FAST -> new FastSpinAmplitudes(request, spinLegs);
      case REFERENCE -> new ReferenceSpinAmplitudes(request, spinLegs);
    };
  }

  /** Summed over helicities, with the default parameters of the process's model. */
  public static CorrelatedMatrixElement of(PartonProcess process, List<Correlator> correlators) {
    return builder(process, correlators).build();
  }

  /**
   * Starts from the choices of {@link #of}.
   *
   * @throws InvalidInputException if there is no correlator, or one does not fit the process
   */
  public static Builder builder(PartonProcess process, List<Correlator> correlators) {
    return new Builder(process, correlators);
  }

  /** The process, whose legs give the order of the momenta. */
  public PartonProcess process() {
    return process;
  }

  /** What is computed, in the order of the results. */
  public List<Correlator> correlators() {
    return correlators;
  }

  /**
   * The orders in 1/Nc. Each value of a correlator comes once for each, side by side.
   *
   * @since 0.3
   */
  public List<ColourOrder> orders() {
    return orders;
  }

  /** The number of values for a point. */
  public int width() {
    return offsets[correlators.size()];
  }

  /** The place among a point's values of the first one of a correlator, given by its index. */
  public int offset(int correlator) {
    return offsets[Objects.checkIndex(correlator, correlators.size())];
  }

  /**
   * The values at one point, one correlator after another.
   *
   * @param momenta [leg][E, px, py, pz]
   * @throws InvalidPointException if the point is unphysical or on a pole
   */
  public double[] evaluate(double[][] momenta) {
    double[] flat = new double[4 * process.legs()];
    run.check().flatten(momenta, flat);
    Batch batch = new Batch().momenta(flat, 1);
    run.evaluate(batch);
    if (!batch.status(0).hasValues()) {
      throw new InvalidPointException(0, 1, batch.message(0), batch.status(0));
    }
    return Arrays.copyOf(batch.values(), width());
  }

  /**
   * Evaluates a batch on the calling thread, and leaves {@link #width()} values for each point in
   * it. No point makes it throw.
   *
   * @throws InvalidInputException if one of the batch's arrays is too short, or if it has
   *     helicities and a correlator has spin
   */
  public void evaluate(Batch batch) {
    if (hasSpin && batch.helicities != null) {
      throw new InvalidInputException(SPINS_ARE_SUMMED);
    }
    run.evaluate(batch);
  }

  /** The choices for a {@link CorrelatedMatrixElement}. For one thread at a time. */
  public static final class Builder {
    private final PartonProcess process;
    private final List<Correlator> correlators;
    private Parameters parameters;
    private @Nullable Helicities helicities;
    private Method method = Method.FAST;
    private List<ColourOrder> orders = List.of(ColourOrder.FULL);
    private Definition definition = Definition.FUND;

    private Builder(PartonProcess process, List<Correlator> correlators) {
      if (correlators.isEmpty()) {
        throw new InvalidInputException("no correlator is listed; give at least one");
      }
      correlators.forEach(correlator -> correlator.checkFor(process));
      this.process = process;
      parameters = Parameters.of(process.model());
      this.correlators = List.copyOf(correlators);
    }

    /**
     * Computes these orders; the default is full colour alone. At an order, T_i and T_j each emit a
     * gluon, and the colour matrix with that gluon is cut. So the correlators give the soft limit
     * of the value at the same order.
     *
     * @since 0.3
     */
    public Builder orders(List<ColourOrder> orders) {
      this.orders = List.copyOf(orders);
      return this;
    }

    /**
     * Sets how orders are counted. The default is {@link Definition#FUND}.
     *
     * @since 0.3
     */
    public Builder definition(Definition definition) {
      this.definition = definition;
      return this;
    }

    /** Sets Nc, the couplings and the masses. */
    public Builder parameters(Parameters parameters) {
      this.parameters = parameters;
      return this;
    }

    /** Takes one term of the helicity sum, for colour correlations alone; null takes the sum. */
    public Builder helicities(@Nullable Helicities helicities) {
      if (helicities != null) {
        helicities.checkFor(process);
      }
      this.helicities = helicities;
      return this;
    }

    /** Sets the method for the amplitudes. The default is {@link Method#FAST}. */
    public Builder method(Method method) {
      this.method = method;
      return this;
    }

    /**
     * Does the set-up.
     *
     * @throws InvalidInputException if the process has more than 50,000 colour-ordered amplitudes,
     *     or the job cannot fit in memory
     */
    public CorrelatedMatrixElement build() {
      return new CorrelatedMatrixElement(this);
    }
  }
}
