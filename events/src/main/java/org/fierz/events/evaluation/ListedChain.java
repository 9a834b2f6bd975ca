package org.fierz.events.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.fierz.InvalidInputException;
import org.fierz.events.evaluation.EventLegs.Resonance;
import org.fierz.kinematics.process.Particle;

/** An event as a core process and the decays of some of the resonances that it lists. */
record ListedChain(EventLegs event, List<Resonance> decays) {
  /**
   * The chain of an event without a process card. Tops and bosons that decay to quarks are in it,
   * since the leading diagrams of their products would be those of QCD. So is every boson that
   * comes from one of these.
   */
  static ListedChain withoutCard(EventLegs event) {
    ListedChain all = new ListedChain(event, event.resonances());
    List<Resonance> decays = new ArrayList<>();
    for (Resonance resonance : event.resonances()) {
      Particle particle = resonance.particle();
      if (resonance.isTop() && resonance.legs() == 0) {
        throw new InvalidInputException(
            "it lists a decayed top quark, but no particle names that as its mother");
      }
      boolean boson =
          !particle.isFermion() && !particle.isColoured() && particle != Particle.PHOTON;
      if (resonance.isTop()
          || (boson
              && resonance.legs() != 0
              && all.products(resonance).stream().anyMatch(Particle::isColoured))
          || (boson && resonance.legs() != 0 && decays.stream().anyMatch(resonance::isInside))) {
        decays.add(resonance);
      }
    }
    return new ListedChain(event, decays);
  }

  /** The chain of all that an event lists, as when a program has decayed a card's final state. */
  static ListedChain ofAll(EventLegs event, List<Resonance> outermost) {
    return new ListedChain(
        event,
        event.resonances().stream()
            .filter(each -> each.legs() != 0)
            .filter(
                each -> outermost.stream().anyMatch(top -> each.equals(top) || each.isInside(top)))
            .toList());
  }

  /** The legs of the core, with each outermost decay's parent in the place of its products. */
  List<Particle> core() {
    List<Particle> core = new ArrayList<>(event.particles().subList(0, event.incoming()));
    core.addAll(contents(event.outgoing(), decays));
    return core;
  }

  /** The whole process line, given that of the core. */
  String text(String core) {
    StringJoiner text = new StringJoiner(", ").add(core);
    outermost(decays).forEach(decay -> text.add(text(decay)));
    return text.toString();
  }

  /** The whole process line. */
  String text() {
    List<Particle> core = core();
    return text(
        names(core.subList(0, event.incoming()))
            + " > "
            + names(core.subList(event.incoming(), core.size())));
  }

  private String text(Resonance decay) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    text.add(decay.particle() + " > " + names(products(decay)));
    outermost(inside(decay)).forEach(inner -> text.add(text(inner)));
    return text.toString();
  }

  private List<Particle> products(Resonance decay) {
    return contents(decay.legs(), inside(decay));
  }

  private List<Resonance> inside(Resonance decay) {
    return decays.stream().filter(each -> each.legs() != 0 && each.isInside(decay)).toList();
  }

  static List<Resonance> outermost(List<Resonance> some) {
    return some.stream().filter(each -> some.stream().noneMatch(each::isInside)).toList();
  }

  private List<Particle> contents(int legs, List<Resonance> within) {
    List<Particle> particles = new ArrayList<>();
    int left = legs;
    for (Resonance decay : outermost(within)) {
      particles.add(decay.particle());
      left &= ~decay.legs();
    }
    for (int leg = 0; leg < event.particles().size(); leg++) {
      if ((left >> leg & 1) != 0) {
        particles.add(event.particles().get(leg));
      }
    }
    return particles;
  }

  private static String names(List<Particle> particles) {
    return String.join(" ", particles.stream().map(Particle::symbol).toList());
  }
}
