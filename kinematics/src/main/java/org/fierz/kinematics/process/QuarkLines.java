package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How the quarks of a process can be joined to its antiquarks, with all legs taken as outgoing.
 *
 * <p>The legs are sorted into groups that cannot be joined to each other: a flavour each, or the
 * two flavours of the doublet that emits the W. Larger groups come first, so the pairings depend
 * neither on the order of the legs nor on the names of the flavours. Quark i can always be joined
 * to antiquark i.
 */
final class QuarkLines {
  private static final List<Particle> FLAVOURS =
      List.of(
          Particle.UP,
          Particle.DOWN,
          Particle.STRANGE,
          Particle.CHARM,
          Particle.BOTTOM,
          Particle.TOP);

  private record Group(List<Integer> quarks, List<Integer> antiquarks) {}

  private final List<Particle> outgoing;
  private final @Nullable Particle emitter;
  private final List<Integer> quarkLegs;
  private final List<Integer> antiquarkLegs;

  /** The legs must conserve flavour: see {@link #flavourFault}. */
  QuarkLines(List<Particle> outgoing) {
    this.outgoing = outgoing;
    emitter = emitter(outgoing);
    List<Group> groups = new ArrayList<>();
    if (emitter != null) {
      groups.add(group(List.of(emitter, emitter.weakPartner())));
    }
    for (Particle flavour : FLAVOURS) {
      if (flavour != emitter && flavour.weakPartner() != emitter) {
        groups.add(group(List.of(flavour)));
      }
    }
    groups.sort(Comparator.comparingInt(group -> -group.quarks().size()));
    List<Integer> quarks = new ArrayList<>();
    List<Integer> antiquarks = new ArrayList<>();
    for (Group group : groups) {
      quarks.addAll(group.quarks());
      antiquarks.addAll(group.antiquarks());
    }
    quarkLegs = List.copyOf(quarks);
    antiquarkLegs = List.copyOf(antiquarks);
  }

  /** A flavour whose quarks cannot all be joined, among legs that conserve electric charge. */
  static Optional<Particle> flavourFault(List<Particle> outgoing) {
    Particle emitter = emitter(outgoing);
    for (Particle flavour : FLAVOURS) {
      int allowed = 0;
      if (flavour == emitter) {
        allowed = 1;
      } else if (flavour.weakPartner() == emitter) {
        allowed = -1;
      }
      if (excess(outgoing, flavour) != allowed) {
        return Optional.of(flavour);
      }
    }
    return Optional.empty();
  }

  /** The flavour at the quark's end of the line that emits the W, if there is a W. */
  private static @Nullable Particle emitter(List<Particle> outgoing) {
    boolean negative = outgoing.contains(Particle.W_MINUS);
    if (negative || outgoing.contains(Particle.W_PLUS)) {
      for (Particle flavour : FLAVOURS) {
        if (flavour.isUpType() == negative && excess(outgoing, flavour) > 0) {
          return flavour;
        }
      }
    }
    return null;
  }

  private static int excess(List<Particle> outgoing, Particle flavour) {
    int excess = 0;
    for (Particle particle : outgoing) {
      if (particle == flavour) {
        excess++;
      } else if (particle.antiparticle() == flavour) {
        excess--;
      }
    }
    return excess;
  }

  private Group group(List<Particle> flavours) {
    Group group = new Group(new ArrayList<>(), new ArrayList<>());
    for (Particle flavour : flavours) {
      for (int leg = 0; leg < outgoing.size(); leg++) {
        if (outgoing.get(leg) == flavour) {
          group.quarks().add(leg);
        } else if (outgoing.get(leg).antiparticle() == flavour) {
          group.antiquarks().add(leg);
        }
      }
    }
    return group;
  }

  List<Integer> quarkLegs() {
    return quarkLegs;
  }

  List<Integer> antiquarkLegs() {
    return antiquarkLegs;
  }

  /** Every allowed pairing, quark i to antiquark p[i], in lexicographic order. */
  List<List<Integer>> pairings() {
    List<List<Integer>> pairings = new ArrayList<>();
    extend(new ArrayList<>(), pairings);
    return pairings;
  }

  private void extend(List<Integer> partial, List<List<Integer>> pairings) {
    if (partial.size() == quarkLegs.size()) {
      pairings.add(List.copyOf(partial));
      return;
    }
    Particle quark = outgoing.get(quarkLegs.get(partial.size()));
    for (int antiquark = 0; antiquark < antiquarkLegs.size(); antiquark++) {
      Particle flavour = outgoing.get(antiquarkLegs.get(antiquark)).antiparticle();
      // Counting flavours shows that a complete pairing changes flavour on exactly one line.
      boolean joins = flavour == quark || (quark == emitter && flavour == quark.weakPartner());
      if (joins && !partial.contains(antiquark)) {
        partial.add(antiquark);
        extend(partial, pairings);
        partial.remove(partial.size() - 1);
      }
    }
  }
}
