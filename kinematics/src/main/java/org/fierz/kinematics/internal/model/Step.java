package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fierz.kinematics.process.Particle;

/** The core of a process or one of its decays, with the decays that follow from it. */
public record Step(List<Leg> incoming, List<Leg> outgoing, Selection selection) {
  /** The step of these legs, of which the first {@code incoming} come in. */
  public static Step of(List<Leg> legs, int incoming, Selection selection) {
    return new Step(
        List.copyOf(legs.subList(0, incoming)),
        List.copyOf(legs.subList(incoming, legs.size())),
        selection);
  }

  public Step with(Selection other) {
    return new Step(incoming, outgoing, other);
  }

  public Step withOutgoing(List<Leg> others) {
    return new Step(incoming, List.copyOf(others), selection);
  }

  /** This step with its outgoing particles left undecayed. */
  Step alone() {
    List<Leg> stable = new ArrayList<>();
    for (Leg leg : outgoing) {
      stable.add(leg.withDecay(null));
    }
    return withOutgoing(stable);
  }

  /** The number of vertices in a diagram of this step alone. */
  public int vertices() {
    return incoming.size() + outgoing.size() - 2;
  }

  /** The external legs, with the products of a decay in their parent's place. */
  public List<Leg> legs() {
    List<Leg> legs = new ArrayList<>(incoming);
    addProducts(legs);
    return legs;
  }

  private void addProducts(List<Leg> legs) {
    for (Leg leg : outgoing) {
      if (leg.decay() == null) {
        legs.add(leg);
      } else {
        leg.decay().addProducts(legs);
      }
    }
  }

  /** The particles of this step alone, all taken as outgoing. */
  List<Particle> crossed() {
    List<Particle> particles = new ArrayList<>();
    for (Leg leg : incoming) {
      particles.add(leg.particle().antiparticle());
    }
    for (Leg leg : outgoing) {
      particles.add(leg.particle());
    }
    return particles;
  }

  /** n! for n identical particles or identical decays within a step, and nothing across steps. */
  public long symmetryFactor() {
    long factor = 1;
    List<String> seen = new ArrayList<>();
    for (Leg leg : outgoing) {
      seen.add(leg.identity());
      factor *= Collections.frequency(seen, leg.identity());
      factor *= leg.decay() == null ? 1 : leg.decay().symmetryFactor();
    }
    return factor;
  }

  /** Equal for steps of the same incoming particles that differ only in the order of the rest. */
  public String identity() {
    List<String> products = new ArrayList<>();
    for (Leg leg : outgoing) {
      products.add(leg.identity());
    }
    Collections.sort(products);
    return selection.arrow() + products + selection.suffix();
  }

  /** In MadGraph's syntax. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Selection.append(text, "", incoming);
    Selection.append(text, selection.arrow(), outgoing);
    text.append(selection.suffix());
    for (Leg leg : outgoing) {
      if (leg.decay() != null) {
        String decay = leg.decay().toString();
        text.append(", ").append(decay.contains(",") ? "(" + decay + ")" : decay);
      }
    }
    return text.toString().strip();
  }
}
