package org.fierz.kinematics.internal.fast.plan;

import java.util.List;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;

/**
 * A plan before its gluons are named. It is small, so several can be compared, and it knows the
 * plan's time and size before that is written.
 */
public final class Outline {
  // Times in half cycles, as the operations give theirs.
  private static final int INSTRUCTION = 30;
  private static final int PROPAGATOR_FOR_EACH_SLOT = 3;
  private static final int AMPLITUDE_UPDATE = 4;
  private static final int COLOUR_SUM = 60;
  private static final int LOADING_FOR_EACH_SET = 40;

  /** The numbers of an instruction besides its entries. */
  private static final int OVERHEAD = 9;

  private final Closings closings;
  private final InnerHelicities inner;
  private final double[] gluonChoices;
  private double time;
  private double codeLength;
  private double slots;

  public Outline(Closings closings, InnerHelicities inner) {
    this.closings = closings;
    this.inner = inner;
    Legs legs = closings.legs();
    gluonChoices = new double[legs.permuted() + 1];
    for (int set = 0; set < 1 << legs.permuted(); set++) {
      int size = Integer.bitCount(set);
      gluonChoices[size] += inner.count(set << legs.firstPermuted()) * Words.count(size, size);
    }
    time =
        COLOUR_SUM * closings.amplitudes() * inner.count()
            + LOADING_FOR_EACH_SET * (double) legs.all();
    for (ChiralShape current : closings.currents) {
      addVertices(current);
      time += copies(current.shape) * PROPAGATOR_FOR_EACH_SLOT * current.form.slots;
      codeLength += copies(current.shape);
      slots += copies(current.shape) * current.form.slots;
    }
    for (List<Closing> group : closings.bySource) {
      addVertices(group.get(0).source());
      for (Closing closing : group) {
        addClosing(closing);
      }
    }
  }

  /** How often a shape is computed: once for each word and each choice of inner helicities. */
  private double copies(Shape shape) {
    double copies = gluonChoices[shape.gluons()] * inner.count(shape.fixedLegs());
    return shape.isReversible() ? copies / 2 : copies;
  }

  /** How many sets of gluons a shape is computed for. */
  private double sets(Shape shape) {
    int gluons = shape.gluons();
    return Words.count(closings.legs().permuted(), gluons) / Words.count(gluons, gluons);
  }

  private void addVertices(ChiralShape source) {
    double copies = copies(source.shape);
    double words = Words.count(closings.legs().permuted(), source.shape.gluons());
    for (Term term : source.terms) {
      double instructions = Math.min(copies, (sets(source.shape) + words) / 2);
      time += copies * term.operation().time + INSTRUCTION * instructions;
      codeLength += copies * term.operation().entryLength + OVERHEAD * instructions;
    }
  }

  private void addClosing(Closing closing) {
    int permuted = closings.legs().permuted();
    Shape source = closing.source().shape;
    double amplitudes = Words.count(permuted, permuted) * inner.count();
    double products = amplitudes / closing.operation().entryLength;
    double sources = copies(source) / sets(source);
    double instructions =
        products / Math.min(sources, (double) Planner.SOURCE_SLOTS / closing.source().form.slots);
    time +=
        products * closing.operation().time
            + AMPLITUDE_UPDATE * amplitudes
            + INSTRUCTION * instructions;
    codeLength +=
        sources * Words.count(permuted, permuted) / words(source) + OVERHEAD * instructions;
  }

  /** The words of one set of gluons that a shape is computed for. */
  private static double words(Shape shape) {
    return Words.count(shape.gluons(), shape.gluons()) / (shape.isReversible() ? 2 : 1);
  }

  /** About how long a lane takes, in half cycles. */
  public double time() {
    return time;
  }

  /** About how many bytes the program takes. */
  public double programBytes() {
    return Integer.BYTES * codeLength;
  }

  /** The slots that the currents and the amplitudes take. */
  public double slots() {
    return slots + 2 * closings.amplitudes() * inner.count();
  }

  public Closings closings() {
    return closings;
  }

  InnerHelicities inner() {
    return inner;
  }

  /** The terms of the helicity sum are the sectors, within each choice of inner helicities. */
  public AmplitudeLayout layout() {
    Legs legs = closings.legs();
    int terms = inner.count() * Math.max(1, closings.sectors().size());
    return new AmplitudeLayout(legs.moving(), closings.flows(), legs.graph().parts(), terms);
  }
}
