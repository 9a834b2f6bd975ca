package org.fierz.kinematics.internal.model;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.fierz.kinematics.internal.model.CouplingOrder.Coupling;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * The tree diagrams of a process, which depend on the parameters only through the vertices that are
 * present. There may be none. Immutable.
 */
public final class Diagrams {
  /** Lets this package see what a {@link PartonProcess} keeps from its users. */
  public interface Access {
    Diagrams diagrams(PartonProcess process);

    PartonProcess process(Step core, PartonProcess like);
  }

  /** What crossings of a process share. */
  private static final class Shared {
    final Currents currents;
    private @Nullable QuarkLines lines;

    Shared(Currents currents) {
      this.currents = currents;
    }

    synchronized QuarkLines lines() {
      if (lines == null) {
        lines = new QuarkLines(currents);
      }
      return lines;
    }
  }

  private static final int MAX_KEPT = 4096;
  private static final Map<String, SoftReference<Shared>> KEPT = new ConcurrentHashMap<>();
  private static volatile @Nullable Access access;

  private final Step core;
  private final LegClasses classes;
  private final Shared shared;
  private @Nullable Pairings pairings;
  private volatile @Nullable List<Integer> strongPowers;

  /** Takes the orders as they stand: a step without any has all. */
  private Diagrams(Step core, List<CouplingOrder> overall, BitSet vertices) {
    this.core = core;
    classes = new LegClasses(core);
    StringBuilder key = new StringBuilder(classes.identity()).append(overall);
    for (long word : vertices.toLongArray()) {
      key.append(' ').append(word);
    }
    SoftReference<Shared> kept = KEPT.get(key.toString());
    Shared found = kept == null ? null : kept.get();
    if (found == null) {
      found = new Shared(new Currents(classes, vertices, overall));
      if (KEPT.size() >= MAX_KEPT) {
        KEPT.clear();
      }
      KEPT.put(key.toString(), new SoftReference<>(found));
    }
    shared = found;
  }

  public static void grant(Access given) {
    access = given;
  }

  static Access access() {
    return Objects.requireNonNull(access);
  }

  /**
   * The diagrams that MadGraph's rules select: a step without coupling orders keeps those of least
   * weight, unless it is a decay on its own or there are bounds on all steps together.
   */
  public static Diagrams of(Step core, List<CouplingOrder> overall, BitSet vertices) {
    Step bounded = overall.isEmpty() ? withDefaults(core, false, vertices) : core;
    return new Diagrams(bounded, overall, vertices);
  }

  /** The diagrams of one step alone, with all orders unless it bounds them. */
  public static Diagrams ofStep(Step step, BitSet vertices) {
    return new Diagrams(step.alone(), List.of(), vertices);
  }

  private static Step withDefaults(Step step, boolean inChain, BitSet vertices) {
    List<Leg> outgoing = new ArrayList<>();
    for (Leg leg : step.outgoing()) {
      Step decay = leg.decay();
      outgoing.add(decay == null ? leg : leg.withDecay(withDefaults(decay, true, vertices)));
    }
    return withDefault(step, inChain, vertices).withOutgoing(outgoing);
  }

  private static Step withDefault(Step step, boolean inChain, BitSet vertices) {
    if (!step.selection().orders().isEmpty() || (step.incoming().size() == 1 && !inChain)) {
      return step;
    }
    // Each colourless leg needs a vertex that weighs 2.
    int weak = 0;
    for (Particle particle : step.crossed()) {
      weak += particle.isColoured() ? 0 : 1;
    }
    for (; weak < step.vertices(); weak++) {
      CouplingOrder bound = CouplingOrder.atMost(Coupling.WEIGHTED, step.vertices() + weak);
      Step bounded = step.with(step.selection().and(bound));
      if (ofStep(bounded, vertices).exist()) {
        return bounded;
      }
    }
    return step;
  }

  /** The process without those coupling orders that select what no orders would. */
  public static Step withoutIdleOrders(Step step, boolean inChain, BitSet vertices) {
    List<Leg> outgoing = new ArrayList<>();
    for (Leg leg : step.outgoing()) {
      Step decay = leg.decay();
      outgoing.add(decay == null ? leg : leg.withDecay(withoutIdleOrders(decay, true, vertices)));
    }
    Step plain = step.with(step.selection().withOrders(List.of()));
    boolean idle =
        step.selection().orders().isEmpty()
            || ofStep(step, vertices)
                .terms()
                .equals(ofStep(withDefault(plain, inChain, vertices), vertices).terms());
    return (idle ? plain : step).withOutgoing(outgoing);
  }

  public boolean exist() {
    return currents().parts() > 0;
  }

  /** The process, with the default coupling orders written out. */
  Step core() {
    return core;
  }

  LegClasses classes() {
    return classes;
  }

  Currents currents() {
    return shared.currents;
  }

  QuarkLines lines() {
    return shared.lines();
  }

  public synchronized Pairings pairings() {
    if (pairings == null) {
      pairings = new Pairings(classes, lines());
    }
    return pairings;
  }

  /** Whether the colour of some diagram is a trace of gluons times another factor. */
  public boolean haveDetachedTrace() {
    boolean effective = false;
    for (int part = 0; part < currents().parts(); part++) {
      effective |= currents().order(part, Order.HIG) > 0;
    }
    return effective && lines().hasDetachedTrace();
  }

  /** The power of g_s^2 in the product of two parts. */
  int strongPower(int partA, int partB) {
    Currents currents = currents();
    return (currents.order(partA, Order.QCD) + currents.order(partB, Order.QCD)) / 2
        + currents.order(partA, Order.HIG)
        + currents.order(partB, Order.HIG);
  }

  /** The distinct powers of g_s^2 in the square, ascending. */
  public List<Integer> strongPowers() {
    List<Integer> known = strongPowers;
    if (known == null) {
      known = findStrongPowers();
      strongPowers = known;
    }
    return known;
  }

  private List<Integer> findStrongPowers() {
    TreeSet<Integer> powers = new TreeSet<>();
    for (int a = 0; a < currents().parts(); a++) {
      for (int b = 0; b <= a; b++) {
        if (currents().keeps(a, b)) {
          powers.add(strongPower(a, b));
        }
      }
    }
    return List.copyOf(powers);
  }

  /** The orders of each part, as in {@code QCD=2 QED=0}. */
  public List<String> parts() {
    List<String> parts = new ArrayList<>();
    for (int part = 0; part < currents().parts(); part++) {
      int effective = currents().order(part, Order.HIG);
      parts.add(
          "QCD="
              + currents().order(part, Order.QCD)
              + " QED="
              + currents().order(part, Order.QED)
              + (effective == 0 ? "" : " HIG=" + effective));
    }
    return parts;
  }

  /** Names the products of parts that the square has. */
  List<String> terms() {
    List<String> parts = parts();
    List<String> terms = new ArrayList<>();
    for (int a = 0; a < parts.size(); a++) {
      for (int b = 0; b <= a; b++) {
        if (currents().keeps(a, b)) {
          terms.add(parts.get(a) + parts.get(b));
        }
      }
    }
    return terms;
  }

  public List<Decay> decays() {
    List<Decay> decays = new ArrayList<>();
    for (LegClasses.Stage stage : classes.stages()) {
      Leg source = stage.source();
      if (source != null) {
        decays.add(new Decay(source.particle(), stage.legs(), source.helicities()));
      }
    }
    return List.copyOf(decays);
  }

  private boolean isInternal(int set) {
    return (set & ~classes.allLegs()) == 0
        && Integer.bitCount(set) > 1
        && Integer.bitCount(set) < classes.legs() - 1;
  }

  /**
   * Whether some diagram has a line, or half of a quartic vertex, with just these legs on one side.
   */
  public boolean separate(int set) {
    return isInternal(set) && !currents().nodes(classes.key(set)).isEmpty();
  }

  /** The particles that carry the momentum of a set of legs inside some diagram. */
  public List<Particle> propagators(int set) {
    List<Particle> particles = new ArrayList<>();
    for (CurrentNode node : currents().nodes(isInternal(set) ? classes.key(set) : 0)) {
      Particle particle = node.field().particle();
      if (particle != null && !particles.contains(particle)) {
        particles.add(particle);
      }
    }
    particles.sort(null);
    return List.copyOf(particles);
  }

  /** Whether {@code $} names this one of a set's {@link #propagators}. */
  public boolean keepOffShell(int set, Particle particle) {
    LegClasses.Place place = propagators(set).contains(particle) ? classes.place(set) : null;
    if (place == null || place.completes() || place.direction() == 0) {
      return false;
    }
    Selection selection = classes.stages().get(place.stage()).selection();
    return selection
        .offShell()
        .contains(place.direction() > 0 ? particle : particle.antiparticle());
  }
}
