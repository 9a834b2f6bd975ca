package org.fierz.cli.events;

import org.fierz.formats.lhe.Piece;
import org.fierz.kinematics.process.PartonProcess;

/**
 * An event and its matrix elements.
 *
 * @param weight the weight that the file gives it
 * @param values one for each order, all at the alpha_s of {@link EventParameters#get()}
 * @param ownAlphaS the coupling that the file gives it
 */
@SuppressWarnings("ArrayRecordComponent")
public record EventResult(
    Piece piece, PartonProcess process, double weight, double ownAlphaS, double[] values) {}
