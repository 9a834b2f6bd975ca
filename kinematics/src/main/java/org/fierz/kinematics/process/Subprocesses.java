package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.model.Charges;
import org.fierz.kinematics.internal.model.CouplingOrder;
import org.fierz.kinematics.internal.model.CouplingOrder.Coupling;
import org.fierz.kinematics.internal.model.Diagrams;
import org.fierz.kinematics.internal.model.Leg;
import org.fierz.kinematics.internal.model.NoDiagram;
import org.fierz.kinematics.internal.model.Selection;
import org.fierz.kinematics.internal.model.Step;
import org.fierz.kinematics.internal.model.Vertices;

/** The processes that a line stands for: each step's subprocesses, with the decays shared out. */
final class Subprocesses {
  private static final int MOST_EXAMPLES = 20;

  private final List<CouplingOrder> overall;
  private final BitSet vertices;
  private final List<PartonProcess> processes = new ArrayList<>();
  private final List<String> unusedDecays = new ArrayList<>();

  /**
   * Finds one process or more.
   *
   * @throws InvalidInputException if there is none
   */
  Subprocesses(ProcessText line, Parameters parameters) {
    overall = line.overall();
    vertices = Vertices.present(parameters);
    List<Step> chains = chains(line.core(), false);
    for (Step chain : chains) {
      ProcessText.requireFewLegs(chain.legs().size());
      if (overall.isEmpty() || Diagrams.of(chain, overall, vertices).exist()) {
        processes.add(new PartonProcess(chain, overall, parameters.model(), vertices));
      }
    }
    if (processes.isEmpty()) {
      throw new InvalidInputException(NoDiagram.reason(chains.get(0), vertices));
    }
  }

  List<PartonProcess> processes() {
    return processes;
  }

  /** A sentence for each decay whose particle no subprocess has. */
  List<String> unusedDecays() {
    return unusedDecays;
  }

  private List<Step> chains(StepText text, boolean inChain) {
    List<Step> cores = steps(text, inChain);
    List<List<Step>> decays = new ArrayList<>();
    for (StepText decay : text.decays()) {
      List<Step> ways = chains(decay, true);
      if (cores.stream().anyMatch(core -> servesAny(ways, core))) {
        decays.add(ways);
      } else {
        unusedDecays.add(
            "the decay "
                + ParticleWords.quote(decay.text())
                + " has no particle to start from; the decay of a decay's product goes in"
                + " parentheses with it, as in (t > w+ b, w+ > e+ ve)");
      }
    }
    if (decays.isEmpty()) {
      return cores;
    }
    List<Step> chains = new ArrayList<>();
    for (Step core : cores) {
      chains.addAll(decayed(core, decays));
      LegChoices.requireFew(chains.size());
    }
    return chains;
  }

  private static boolean servesAny(List<Step> ways, Step core) {
    return core.outgoing().stream().anyMatch(leg -> !from(ways, leg.particle()).isEmpty());
  }

  private static List<Step> from(List<Step> ways, Particle parent) {
    return ways.stream().filter(way -> way.incoming().get(0).particle() == parent).toList();
  }

  /** The distinct ways to let the particles of a step decay. */
  private static List<Step> decayed(Step core, List<List<Step>> decays) {
    List<List<Step>> shares = shares(core, decays);
    List<Step> partial = List.of(core);
    for (int place = 0; place < shares.size(); place++) {
      if (shares.get(place).isEmpty()) {
        continue;
      }
      Map<String, Step> distinct = new LinkedHashMap<>();
      for (Step start : partial) {
        for (Step way : shares.get(place)) {
          List<Leg> outgoing = new ArrayList<>(start.outgoing());
          outgoing.set(place, outgoing.get(place).withDecay(way));
          Step longer = start.withOutgoing(outgoing);
          distinct.putIfAbsent(longer.identity(), longer);
        }
        LegChoices.requireFew(distinct.size());
      }
      partial = new ArrayList<>(distinct.values());
    }
    return partial;
  }

  /**
   * For each outgoing leg its decays. If there are as many as there are particles to decay, in all
   * or of one kind, they go to them in turn; otherwise each particle has all those of its kind.
   */
  private static List<List<Step>> shares(Step core, List<List<Step>> decays) {
    List<Particle> particles = core.outgoing().stream().map(Leg::particle).toList();
    List<List<Step>> byKind = new ArrayList<>();
    List<List<Step>> inTurn = new ArrayList<>();
    int turn = 0;
    boolean fits = true;
    for (int place = 0; place < particles.size(); place++) {
      Particle parent = particles.get(place);
      List<List<Step>> own =
          decays.stream().map(ways -> from(ways, parent)).filter(ways -> !ways.isEmpty()).toList();
      byKind.add(
          own.size() == Collections.frequency(particles, parent)
              ? own.get(Collections.frequency(particles.subList(0, place), parent))
              : own.stream().flatMap(List::stream).toList());
      inTurn.add(
          own.isEmpty() || turn >= decays.size() ? List.of() : from(decays.get(turn), parent));
      fits &= own.isEmpty() == inTurn.get(place).isEmpty();
      turn += own.isEmpty() ? 0 : 1;
    }
    return fits && turn == decays.size() ? inTurn : byKind;
  }

  /** The subprocesses of one step that have diagrams; by default, those of least weight. */
  private List<Step> steps(StepText text, boolean inChain) {
    List<Leg> firsts = new ArrayList<>();
    boolean single = true;
    for (List<Leg> choices : text.legs()) {
      firsts.add(choices.get(0));
      single &= choices.size() == 1;
    }
    Step first = Step.of(firsts, text.incoming(), text.selection());
    if (single) {
      String law = NoDiagram.brokenLaw(first, vertices).orElse(null);
      if (law != null) {
        throw new InvalidInputException(within(text, inChain) + law);
      }
      return List.of(first);
    }
    boolean byDefault =
        text.selection().orders().isEmpty()
            && overall.isEmpty()
            && (inChain || text.incoming() == 2);
    LegChoices choices = new LegChoices(text, Charges.conservedBy(vertices));
    int mostWeak = mostWeakVertices(first);
    List<Step> failed = new ArrayList<>();
    for (int weak = byDefault ? 0 : mostWeak; weak <= mostWeak; weak++) {
      Selection bounded = text.selection();
      if (byDefault) {
        bounded = bounded.and(CouplingOrder.atMost(Coupling.WEIGHTED, first.vertices() + weak));
      }
      List<Step> found = new ArrayList<>();
      for (List<Leg> legs : choices.within(weak)) {
        Step step = Step.of(legs, text.incoming(), text.selection());
        if (Diagrams.ofStep(step.with(bounded), vertices).exist()) {
          found.add(step);
        } else if (failed.size() < MOST_EXAMPLES) {
          failed.add(step);
        }
      }
      if (!found.isEmpty()) {
        return found;
      }
    }
    Step example = telling(failed).orElse(failed.isEmpty() ? first : failed.get(0));
    throw new InvalidInputException(
        within(text, inChain)
            + "no subprocess is possible; for "
            + example
            + ", "
            + NoDiagram.reason(example, vertices));
  }

  /** A candidate that fails only by the line's orders or vetoes says most about what to mend. */
  private Optional<Step> telling(List<Step> failed) {
    return failed.stream()
        .filter(step -> Diagrams.ofStep(step.with(Selection.NONE), vertices).exist())
        .findFirst();
  }

  private static String within(StepText text, boolean inChain) {
    return inChain ? "in the decay " + ParticleWords.quote(text.text()) + ", " : "";
  }

  private static int mostWeakVertices(Step step) {
    int most = step.vertices();
    for (CouplingOrder order : step.selection().orders()) {
      if (order.relation() != CouplingOrder.Relation.ABOVE && order.coupling() == Coupling.QED) {
        most = Math.min(most, order.power());
      }
    }
    return most;
  }
}
