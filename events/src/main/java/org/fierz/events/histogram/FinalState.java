package org.fierz.events.histogram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.LheParticle;
import org.jspecify.annotations.Nullable;

/**
 * The particles of an event by class, hardest first. A jet is a gluon, a light quark, or a b
 * without a mass. Tops, W, Z and h count as resonances too.
 */
final class FinalState {
  static final String CLASSES = "jblatwzh";

  /** In the laboratory. */
  record Momentum(double e, double x, double y, double z) {
    Momentum plus(Momentum other) {
      return new Momentum(e + other.e, x + other.x, y + other.y, z + other.z);
    }

    double pt() {
      return Math.sqrt(x * x + y * y);
    }

    double measure(String name) {
      return switch (name) {
        case "pt" -> pt();
        case "e" -> e;
        case "y" -> Math.log((e + z) / (e - z)) / 2;
        case "eta" -> Math.copySign(Math.log((Math.hypot(pt(), z) + Math.abs(z)) / pt()), z);
        default -> Math.sqrt(Math.max(0, (e - z) * (e + z) - x * x - y * y));
      };
    }

    double measureWith(Momentum other, String name) {
      if (!name.startsWith("d")) {
        return plus(other).measure(name);
      }
      double apart = Math.abs(measure("y") - other.measure("y"));
      double turn = Math.abs(Math.atan2(x * other.y - y * other.x, x * other.x + y * other.y));
      return name.equals("dr") ? Math.hypot(apart, turn) : name.equals("dy") ? apart : turn;
    }
  }

  private static final Momentum ZERO = new Momentum(0, 0, 0, 0);
  private static final Comparator<Momentum> HARDEST_FIRST =
      Comparator.comparingDouble(p -> -p.pt());

  private final List<List<Momentum>> classes = new ArrayList<>();
  private Momentum all = ZERO;
  private @Nullable Momentum neutrinos;

  FinalState(LheEvent event) {
    for (int kind = 0; kind < CLASSES.length(); kind++) {
      classes.add(new ArrayList<>());
    }
    event.particles().forEach(this::add);
    classes.forEach(members -> members.sort(HARDEST_FIRST));
  }

  private void add(LheParticle particle) {
    int code = Math.abs(particle.pdgCode());
    boolean heavy = code == 6 || (code >= 23 && code <= 25);
    boolean outgoing = particle.status() == LheParticle.OUTGOING;
    if (!outgoing && !(heavy && particle.status() == LheParticle.RESONANCE)) {
      return;
    }
    Momentum p = new Momentum(particle.energy(), particle.px(), particle.py(), particle.pz());
    all = outgoing ? all.plus(p) : all;
    switch (code) {
      case 1, 2, 3, 4, 21 -> of('j').add(p);
      case 5 -> of('b').add(p);
      case 6 -> of('t').add(p);
      case 11, 13, 15 -> of('l').add(p);
      case 12, 14, 16 -> neutrinos = neutrinos == null ? p : neutrinos.plus(p);
      case 22 -> of('a').add(p);
      case 23 -> of('z').add(p);
      case 24 -> of('w').add(p);
      case 25 -> of('h').add(p);
      default -> {}
    }
    if (code == 5 && Math.abs(particle.mass()) < 1) {
      of('j').add(p);
    }
  }

  List<Momentum> of(char kind) {
    return classes.get(CLASSES.indexOf(kind));
  }

  double ht() {
    double sum = 0;
    for (Momentum jet : of('j')) {
      sum += jet.pt();
    }
    return sum;
  }

  double missingPt() {
    return neutrinos == null ? Double.NaN : neutrinos.pt();
  }

  double mass() {
    return all.measure("m");
  }
}
