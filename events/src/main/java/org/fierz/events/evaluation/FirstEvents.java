package org.fierz.events.evaluation;

import static org.fierz.io.Digits.brief;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fierz.events.evaluation.EventLegs.Resonance;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheParticle;
import org.fierz.kinematics.process.Particle;

/** What the first events of a file show of the parameters that made them. */
final class FirstEvents {
  /** The Z comes before the W, whose mass may follow from it. */
  static final List<Particle> HEAVY =
      List.of(Particle.TOP, Particle.HIGGS, Particle.Z, Particle.W_PLUS);

  private final Map<Particle, DoubleSummaryStatistics> masses = new EnumMap<>(Particle.class);
  private final List<Seen> events = new ArrayList<>();
  private long mixedEvent;

  /** An event, and the number of its process in the file. */
  record Seen(EventLegs legs, int process) {}

  void add(long number, LheEvent read) {
    EventLegs event = EventLegs.of(read.particles());
    events.add(new Seen(event, read.process()));
    for (int leg = 0; leg < event.lines().size(); leg++) {
      Particle species = species(event.particles().get(leg));
      LheParticle line = event.lines().get(leg);
      if (HEAVY.contains(species) && EventPoint.hasItsMass(line)) {
        masses.computeIfAbsent(species, key -> new DoubleSummaryStatistics()).accept(line.mass());
      }
    }
    boolean mixed = mixesGenerations(event, -1);
    for (Resonance resonance : event.resonances()) {
      mixed |= !resonance.particle().isColoured() && mixesGenerations(event, resonance.legs());
    }
    mixedEvent = mixedEvent == 0 && mixed && hasWeakCharge(event) ? number : mixedEvent;
  }

  private static Particle species(Particle particle) {
    return particle.pdgCode() < 0 ? particle.antiparticle() : particle;
  }

  /** Whether some legs create or destroy quarks of a generation. */
  private static boolean mixesGenerations(EventLegs event, int legs) {
    int[] net = new int[3];
    for (int leg = 0; leg < event.particles().size(); leg++) {
      int code = event.particles().get(leg).pdgCode();
      if (Math.abs(code) <= 6 && (legs >> leg & 1) != 0) {
        net[(Math.abs(code) - 1) / 2] += Integer.signum(code) * (leg < event.incoming() ? -1 : 1);
      }
    }
    return net[0] + net[1] + net[2] == 0 && (net[0] != 0 || net[1] != 0);
  }

  /** Without a sign of a W, an event that changes flavours is more likely a faulty one. */
  private static boolean hasWeakCharge(EventLegs event) {
    return event.particles().stream()
            .map(FirstEvents::species)
            .anyMatch(each -> each == Particle.W_PLUS || each == Particle.TOP || each.isNeutrino())
        || event.resonances().stream().anyMatch(each -> each.particle().charge() != 0);
  }

  List<Seen> events() {
    return events;
  }

  /** The number of the first event that needs a CKM matrix; zero if none does. */
  long mixedEvent() {
    return mixedEvent;
  }

  /** The mass that all legs of a heavy particle have, if there are any and they agree. */
  OptionalDouble mass(Particle particle) {
    DoubleSummaryStatistics seen = masses.get(species(particle));
    return seen == null || !EventPoint.isRounded(seen.getMin(), seen.getMax())
        ? OptionalDouble.empty()
        : OptionalDouble.of(seen.getMax());
  }

  /** The range of a particle's masses, with one more, if no one mass fits them all. */
  Optional<String> range(Particle particle, double another) {
    DoubleSummaryStatistics seen = masses.get(species(particle));
    if (seen == null) {
      return Optional.empty();
    }
    double least = Math.min(another, seen.getMin());
    double greatest = Math.max(another, seen.getMax());
    return EventPoint.isRounded(least, greatest)
        ? Optional.empty()
        : Optional.of("from " + brief(least) + " to " + brief(greatest) + " GeV");
  }
}
