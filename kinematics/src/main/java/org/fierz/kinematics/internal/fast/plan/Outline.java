package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fierz.colour.Flow;
import org.fierz.kinematics.internal.fast.kernel.Kernels;

/**
 * A plan before its gluons are named: the shapes of its currents and sources, and its cuts. It is
 * small, so several can be compared, and it knows the plan's size before that is written.
 */
public final class Outline {
  /** No further rule is tried once this many meetings have been looked at. */
  private static final long SEARCH_BUDGET = 400_000;

  /** The heap that the search holds for each meeting, as measured with a million or more. */
  private static final int MEETING_BYTES = 250;

  private static final int FLOWS_FOR_EACH_SAMPLE = 32;
  private static final int MOST_SAMPLES = 16;

  // Times, in multiply-adds, with an allowance for loads and stores.
  private static final int GLUON_VERTEX = 100;
  private static final int GLUON_PROPAGATOR = 90;
  private static final int SPINOR_VERTEX = 30;
  private static final int SPINOR_PROPAGATOR = 25;
  private static final int SOURCE = 20;
  private static final int AMPLITUDE_UPDATE = 12;
  private static final int COLOUR_SUM = 50;
  private static final int LOADING_FOR_EACH_SET = 40;

  private final Legs legs;
  private final InnerHelicities inner;
  private final List<Cut> cuts;
  private final List<Shape> currents = new ArrayList<>();
  private final List<List<Cut>> cutsBySource = new ArrayList<>();
  private final double[] gluonChoices;
  private final int shapeCount;
  private double time;
  private double codeLength;
  private double slots;

  private Outline(Legs legs, InnerHelicities inner, List<Cut> cuts, int shapeCount) {
    this.legs = legs;
    this.inner = inner;
    this.cuts = cuts;
    this.shapeCount = shapeCount;
    gluonChoices = new double[legs.permuted() + 1];
    for (int set = 0; set < 1 << legs.permuted(); set++) {
      int size = Integer.bitCount(set);
      gluonChoices[size] += inner.count(set << legs.firstPermuted()) * Words.count(size, size);
    }
    double amplitudes = Words.count(legs.permuted(), legs.permuted()) * inner.count();
    int flows = cuts.get(cuts.size() - 1).flow() + 1;
    time = COLOUR_SUM * amplitudes * flows + LOADING_FOR_EACH_SET * (double) legs.all();
    boolean[] needed = new boolean[shapeCount];
    int[] sourceNumber = new int[shapeCount];
    for (Cut cut : cuts) {
      Shape source = cut.source();
      if (sourceNumber[source.id()] == 0) {
        cutsBySource.add(new ArrayList<>());
        sourceNumber[source.id()] = cutsBySource.size();
        addVertices(source, needed);
      }
      cutsBySource.get(sourceNumber[source.id()] - 1).add(cut);
      addCurrent(cut.current(), needed);
      addContraction(cut, amplitudes);
    }
  }

  /**
   * About how many bytes {@link #candidates} takes, judged from a sample of the flows. That is
   * large only with many quark lines; a few flows count as nothing.
   */
  public static double searchBytes(Legs legs, List<Flow> flows, boolean separateU1) {
    int samples = Math.min(flows.size() / FLOWS_FOR_EACH_SAMPLE, MOST_SAMPLES);
    double meetings = 0;
    for (int i = 0; i < samples; i++) {
      Flow flow = flows.get((int) ((i + 0.5) * flows.size() / samples));
      int count = new Recursion(legs, new Shapes(legs), flow, 0, separateU1).meetingCount();
      meetings += (double) count * flows.size() / samples;
    }
    return MEETING_BYTES * meetings;
  }

  /** The outlines that the meeting rules give for these flows, the quickest first. */
  public static List<Outline> candidates(
      Legs legs, InnerHelicities inner, List<Flow> flows, boolean separateU1) {
    Shapes shapes = new Shapes(legs);
    List<Recursion> recursions = new ArrayList<>();
    long meetings = 0;
    for (Flow flow : flows) {
      Recursion recursion = new Recursion(legs, shapes, flow, recursions.size(), separateU1);
      recursions.add(recursion);
      meetings += recursion.meetingCount();
    }
    List<Outline> outlines = new ArrayList<>();
    for (MeetingRule rule : MeetingRule.candidates(legs)) {
      List<Cut> cuts = new ArrayList<>();
      for (Recursion recursion : recursions) {
        cuts.addAll(recursion.cuts(rule));
      }
      outlines.add(new Outline(legs, inner, cuts, shapes.count()));
      if (outlines.size() * meetings > SEARCH_BUDGET) {
        break;
      }
    }
    outlines.sort(Comparator.comparingDouble(Outline::time));
    return outlines;
  }

  /** The same cuts, which give the same amplitudes to the last bit, for other inner helicities. */
  public Outline with(InnerHelicities other) {
    return new Outline(legs, other, cuts, shapeCount);
  }

  /** How often a shape is computed: once for each word and each choice of inner helicities. */
  private double copies(Shape shape) {
    double copies = gluonChoices[shape.gluons()] * inner.count(shape.fixedLegs());
    return shape.isReversible() ? copies / 2 : copies;
  }

  private void addCurrent(Shape shape, boolean[] needed) {
    if (needed[shape.id()]) {
      return;
    }
    needed[shape.id()] = true;
    if (!shape.joins().isEmpty()) {
      addVertices(shape, needed);
      currents.add(shape);
      time +=
          copies(shape)
              * (shape.kind().isSpinor()
                  ? SPINOR_PROPAGATOR * shape.chiralities()
                  : GLUON_PROPAGATOR);
    }
    slots += copies(shape) * shape.currentSlots();
  }

  private void addVertices(Shape shape, boolean[] needed) {
    double each = SOURCE;
    double operands = 12;
    for (Join join : shape.joins()) {
      addCurrent(join.left(), needed);
      addCurrent(join.right(), needed);
      each += join.isGluonVertex() ? GLUON_VERTEX : SPINOR_VERTEX * join.left().chiralities();
      operands += join.isGluonVertex() ? 2 : 4 * join.left().chiralities();
    }
    time += copies(shape) * each;
    codeLength += copies(shape) * operands;
  }

  private void addContraction(Cut cut, double amplitudes) {
    int width = cut.source().sourceSlots();
    boolean mirrored =
        width == Kernels.GLUON_SLOTS
            && (cut.source().isReversible() || cut.current().isReversible());
    time += amplitudes * (AMPLITUDE_UPDATE + (mirrored ? width : 2 * width));
    codeLength += 3 * amplitudes;
  }

  /** About how long a lane takes, in multiply-adds. */
  public double time() {
    return time;
  }

  /** About how many bytes writing the program takes. */
  public double programBytes() {
    return 2.5 * Integer.BYTES * codeLength;
  }

  /** The slots that the currents take. */
  public double currentSlots() {
    return slots;
  }

  public Legs legs() {
    return legs;
  }

  InnerHelicities inner() {
    return inner;
  }

  int shapeCount() {
    return shapeCount;
  }

  /** The currents other than external legs, each after those that it is made of. */
  List<Shape> currents() {
    return currents;
  }

  /** The cuts, in groups that have one source. */
  List<List<Cut>> cutsBySource() {
    return cutsBySource;
  }
}
