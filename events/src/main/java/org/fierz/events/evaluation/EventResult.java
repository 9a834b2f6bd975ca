package org.fierz.events.evaluation;

import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.Piece;
import org.fierz.kinematics.process.PartonProcess;

/**
 * An event and its matrix elements.
 *
 * @param particles its external particles in the file's order, as in {@code u g > g u}
 * @param process what was evaluated
 * @param alphaS the coupling of the values
 * @param values for each {@link Theory} of the run, one for each order
 * @since 0.2
 */
@SuppressWarnings("ArrayRecordComponent")
public record EventResult(
    Piece piece,
    LheEvent event,
    String particles,
    PartonProcess process,
    double alphaS,
    double[][] values) {}
