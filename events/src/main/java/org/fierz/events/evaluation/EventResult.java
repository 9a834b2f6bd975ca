package org.fierz.events.evaluation;

import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.Segment;
import org.fierz.kinematics.process.PartonProcess;

/**
 * An event and its matrix elements.
 *
 * @param particles its external particles in the file's order, as in {@code u g > g u}
 * @param process what was evaluated
 * @param alphaS the coupling of the values
 * @param values for each {@link ModelAndElements} of the run, one for each order
 * @since 0.2
 */
@SuppressWarnings("ArrayRecordComponent")
public record EventResult(
    Segment segment,
    LheEvent event,
    String particles,
    PartonProcess process,
    double alphaS,
    double[][] values) {}
