package org.fierz.events.evaluation;

import java.util.Set;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * A process that some events are evaluated as.
 *
 * @param massless the fermions that have no mass in these events, though the model gives them one
 * @param ownHelicities whether each is evaluated at its own helicities
 */
record Subprocess(PartonProcess process, Set<Particle> massless, boolean ownHelicities) {}
