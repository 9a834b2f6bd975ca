package org.fierz.kinematics.internal.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.fierz.kinematics.process.Particle;

/** Says why a process has no diagram. */
public final class NoDiagram {
  private NoDiagram() {}

  /** The reason, for a process that has none. */
  public static String reason(Step core, BitSet vertices) {
    return inSomeStep(core, vertices)
        .orElse("it has no diagram within the coupling orders for the whole chain");
  }

  private static Optional<String> inSomeStep(Step step, BitSet vertices) {
    if (!Diagrams.ofStep(step, vertices).exist()) {
      return Optional.of(inStep(step, vertices));
    }
    for (Leg leg : step.outgoing()) {
      Step decay = leg.decay();
      Optional<String> reason = decay == null ? Optional.empty() : inSomeStep(decay, vertices);
      if (reason.isPresent()) {
        return Optional.of("in the decay of " + leg.particle() + ", " + reason.get());
      }
    }
    return Optional.empty();
  }

  /** Which conservation law a step breaks, if any. */
  public static Optional<String> brokenLaw(Step step, BitSet vertices) {
    for (Charges charge : Charges.conservedBy(vertices)) {
      int in = charge.of(step.incoming());
      int out = charge.of(step.outgoing());
      if (in != out) {
        String start = "it has no tree diagram, since it does not conserve " + charge.words();
        if (charge == Charges.ELECTRIC) {
          return Optional.of(
              start + ": " + thirds(in) + " comes in and " + thirds(out) + " goes out");
        }
        boolean mixing = charge.compareTo(Charges.FIRST_GENERATION) >= 0;
        return Optional.of(start + (mixing ? "; the model sm-ckm mixes the generations" : ""));
      }
    }
    return Optional.empty();
  }

  private static String thirds(int charge) {
    return charge % 3 == 0 ? Integer.toString(charge / 3) : charge + "/3";
  }

  private static String inStep(Step step, BitSet vertices) {
    Optional<String> law = brokenLaw(step, vertices);
    if (law.isPresent()) {
      return law.get();
    }
    Diagrams anyOrder =
        Diagrams.ofStep(step.with(step.selection().withOrders(List.of())), vertices);
    if (anyOrder.exist()) {
      StringBuilder text = new StringBuilder();
      Selection.append(text, "it has no diagram with", step.selection().orders());
      return text + "; its diagrams have " + String.join(", or ", anyOrder.parts());
    }
    Step free = step.with(Selection.NONE);
    if (Diagrams.ofStep(free, vertices).exist()) {
      return "no diagram is left by the required s-channels and the particles after / and $$";
    }
    return "it has no tree diagram: " + missing(free, vertices);
  }

  private static String missing(Step step, BitSet vertices) {
    BitSet withYukawas = (BitSet) vertices.clone();
    BitSet withEffective = (BitSet) vertices.clone();
    for (Vertex vertex : Vertices.all()) {
      if (vertex.lorentz() == Lorentz.FFS) {
        withYukawas.set(vertex.index());
      } else if (vertex.order() == Order.HIG) {
        withEffective.set(vertex.index());
      }
    }
    if (Diagrams.ofStep(step, withYukawas).exist()) {
      return "its fermions have no Yukawa coupling to the Higgs boson in this model";
    }
    if (Diagrams.ofStep(step, withEffective).exist()) {
      return "it needs a loop, for which the model heft has an effective vertex";
    }
    List<Particle> particles = step.crossed();
    if (withEffective.equals(vertices)
        && particles.contains(Particle.HIGGS)
        && particles.contains(Particle.PHOTON)) {
      return "it needs a loop; the model heft has an effective vertex for gluons, not for photons";
    }
    boolean fermions = particles.stream().anyMatch(Particle::isFermion);
    return particles.size() == 3 && fermions
        ? "no vertex joins these particles, so it needs a loop at least"
        : "it needs a loop, and Fierz works at tree level";
  }
}
