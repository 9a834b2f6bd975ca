package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Flow;
import org.fierz.colour.internal.Layout;
import org.fierz.kinematics.internal.fast.plan.ColourLines;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a job that cannot fit before any of its slow steps, the row table first among them. The
 * figure in the refusal covers all steps, so that no later one asks for more.
 */
public final class Forecast {
  /** With fewer legs the set-up is over in a moment, and its own checks come soon enough. */
  private static final int MANY_LEGS = 10;

  /** A search up to this size takes a fraction of a second, and gives the plan's size exactly. */
  private static final double QUICK_SEARCH_BYTES = 2e7;

  // Upper bounds from measured plans of 10 to 12 legs.
  private static final double BYTES_FOR_EACH_OVERLAP = 8;
  private static final double BYTES_FOR_EACH_AMPLITUDE = 300;
  private static final double SEARCH_GROWTH_FOR_EACH_SECTOR = 0.1;

  private final PartonProcess process;
  private final Parameters parameters;
  private final @Nullable Helicities helicities;

  /** For a process in the model of its parameters; null helicities are summed. */
  public Forecast(PartonProcess process, Parameters parameters, @Nullable Helicities helicities) {
    this.process = process;
    this.parameters = parameters;
    this.helicities = helicities;
  }

  /** Equal for crossings and for flavours of equal mass, which need the same memory. */
  public static List<String> kind(PartonProcess process, Parameters parameters) {
    Map<Particle, Integer> counts = new EnumMap<>(Particle.class);
    for (int leg = 0; leg < process.legs(); leg++) {
      counts.merge(process.outgoing(leg), 1, Integer::sum);
    }
    List<String> kind = new ArrayList<>();
    for (Map.Entry<Particle, Integer> count : counts.entrySet()) {
      Particle particle = count.getKey();
      String name = particle.isQuark() ? "q" + parameters.mass(particle) : particle.symbol();
      kind.add(count.getValue() + " " + name);
    }
    Collections.sort(kind);
    return kind;
  }

  /** Checks a squared matrix element; null orders are all that the table will turn out to have. */
  public void requireRoomForSum(Definition definition, @Nullable List<ColourOrder> orders) {
    if (process.legs() < MANY_LEGS) {
      return;
    }
    int lines = process.quarkLegs().size();
    int mostOrders = Math.max(2, process.gluonLegs().size() + 2 * lines - 1);
    boolean truncated = orders == null || !Set.of(ColourOrder.FULL).containsAll(orders);
    check(
        2, orders == null ? mostOrders : orders.size(), truncated && definition != Definition.MOD);
  }

  /** Checks the colour-ordered amplitudes. */
  public void requireRoomForAmplitudes() {
    if (process.legs() >= MANY_LEGS) {
      check(1, 0, true);
    }
  }

  private void check(int anchorsOfTrace, int matrices, boolean separateU1) {
    ColourContent content = process.colourContent();
    boolean trace = content.quarkLines() == 0 && content.gluons() > 0;
    Legs legs = new Legs(CurrentGraph.of(process, parameters), trace ? anchorsOfTrace : 0);
    MemoryNeed.requireFewGluons(legs);
    List<Flow> flows = separateU1 ? content.flows() : withoutU1Gluons(content.flows());
    MemoryNeed memory = new MemoryNeed(legs, flows.size(), matrices);
    memory.reserve(
        BYTES_FOR_EACH_OVERLAP * Layout.countEntries(content.gluons(), content.quarkLines()));

    List<ColourLines> structures = ColourLines.of(legs, flows, separateU1);
    boolean lightCone = FastSum.allowsLightCone(legs.graph());
    double sectors = helicities == null ? mostSectors(content) : 1;
    double search =
        DiagramCuts.bytes(legs, structures, lightCone)
            * (1 + SEARCH_GROWTH_FOR_EACH_SECTOR * sectors);
    memory.reserve(search);

    double amplitudes =
        Layout.countElements(legs.moving(), 1) * flows.size() * legs.graph().parts() * sectors;
    double plan = BYTES_FOR_EACH_AMPLITUDE * amplitudes;
    long colourless = process.particles().stream().filter(leg -> !leg.isColoured()).count();
    if (search > QUICK_SEARCH_BYTES) {
      memory.reserve(plan);
      memory.check();
    } else if (!memory.hasRoomFor(Math.scalb(plan, (int) colourless))) {
      DiagramCuts diagrams = new DiagramCuts(legs, structures, lightCone, 1);
      Spins spins =
          helicities == null
              ? Spins.summed(diagrams)
              : Spins.fixed(diagrams, FastSum.toArray(helicities, legs.count()), 0);
      memory.add(Sharing.quickest(diagrams, spins).outline());
    }
  }

  private static List<Flow> withoutU1Gluons(List<Flow> flows) {
    Set<List<?>> strings = new HashSet<>();
    List<Flow> distinct = new ArrayList<>();
    for (Flow flow : flows) {
      if (strings.add(List.of(flow.connection(), flow.gluonCounts()))) {
        distinct.add(flow);
      }
    }
    return distinct;
  }

  /** The most choices for the helicities of the massless fermions that can have a diagram. */
  private double mostSectors(ColourContent content) {
    int massless = 0;
    for (Particle particle : process.particles()) {
      massless += particle.isFermion() && parameters.mass(particle) == 0 ? 1 : 0;
    }
    int lines = (massless + 1) / 2;
    double halfOfThemLeft = 1;
    for (int i = 1; i <= lines; i++) {
      halfOfThemLeft *= (double) (lines + i) / i;
    }
    return Math.min(halfOfThemLeft, Math.scalb((double) content.pairings().size(), lines));
  }
}
