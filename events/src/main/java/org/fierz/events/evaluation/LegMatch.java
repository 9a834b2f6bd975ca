package org.fierz.events.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.fierz.events.evaluation.EventLegs.Resonance;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * A way to read an event as a process.
 *
 * @param places for each leg of the process, the event's
 * @param particles the event's, as a process line
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record LegMatch(PartonProcess process, int[] places, String particles) {
  /** Enough for any chain with its decays listed, and for most without. */
  private static final int MOST = 20_000;

  /** Every way, but for swaps of like legs within one step of the chain. */
  static List<LegMatch> all(PartonProcess process, EventLegs event) {
    List<LegMatch> found = new ArrayList<>();
    if (process.legs() == event.particles().size() && process.incoming() == event.incoming()) {
      new LegMatch(process, new int[process.legs()], event.text()).extend(0, 0, event, found);
    }
    return found;
  }

  private void extend(int leg, int taken, EventLegs event, List<LegMatch> found) {
    if (leg == places.length) {
      found.add(new LegMatch(process, places.clone(), particles));
      return;
    }
    boolean incoming = leg < process.incoming();
    int first = incoming ? 0 : process.incoming();
    for (int earlier = first; earlier < leg; earlier++) {
      first = isLike(earlier, leg) ? places[earlier] + 1 : first;
    }
    int end = incoming ? process.incoming() : places.length;
    for (int place = first; place < end && found.size() < MOST; place++) {
      if ((taken >> place & 1) == 0 && event.particles().get(place) == process.particle(leg)) {
        places[leg] = place;
        extend(leg + 1, taken | 1 << place, event, found);
      }
    }
  }

  private boolean isLike(int first, int second) {
    return process.particle(first) == process.particle(second)
        && process.helicities(first).equals(process.helicities(second))
        && process.decays().stream()
            .allMatch(decay -> (decay.legs() >> first & 1) == (decay.legs() >> second & 1));
  }

  /** The event's legs that come from a decay. */
  int legsOf(Decay decay) {
    int legs = 0;
    for (int leg = 0; leg < places.length; leg++) {
      legs |= (decay.legs() >> leg & 1) << places[leg];
    }
    return legs;
  }

  /** How many decays of the chain the event does not list. */
  int unlisted(EventLegs event) {
    int count = 0;
    for (Decay decay : process.decays()) {
      count += event.resonances().contains(new Resonance(decay.parent(), legsOf(decay))) ? 0 : 1;
    }
    return count;
  }

  /**
   * How unlikely this reading is: the distances of the chain's resonances from their poles, and
   * much for each polarised leg whose helicity in the event is another.
   */
  double distance(EventLegs event, Parameters parameters) {
    double[] momenta = event.momenta();
    double distance = 0;
    for (Decay decay : process.decays()) {
      double mass = parameters.mass(decay.parent());
      double square = FourMomenta.square(MassShells.sum(momenta, legsOf(decay)), 0);
      double width = 0.02 * mass * mass + 1;
      distance += Math.log1p(Math.pow((square - mass * mass) / width, 2));
    }
    for (int leg = 0; leg < places.length; leg++) {
      int spin = (int) event.lines().get(places[leg]).spin();
      distance += process.helicities(leg).contains(spin) ? 0 : 1e3;
    }
    return distance;
  }
}
