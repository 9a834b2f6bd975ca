package org.fierz.events.evaluation;

import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * A process that some events are evaluated as.
 *
 * @param keepsTopWidth whether they list a decayed top, and have another on a leg
 * @param ownHelicities whether each is evaluated at its own helicities
 */
record Subprocess(PartonProcess process, boolean keepsTopWidth, boolean ownHelicities) {
  static Subprocess of(EventLegs event, PartonProcess process, boolean ownHelicities) {
    boolean topLeg =
        process.particles().contains(Particle.TOP)
            || process.particles().contains(Particle.ANTI_TOP);
    boolean decayedTop = false;
    for (int i = 0; topLeg && i < event.resonances().size(); i++) {
      decayedTop |= event.resonances().get(i).isTop();
    }
    return new Subprocess(process, decayedTop, ownHelicities);
  }
}
