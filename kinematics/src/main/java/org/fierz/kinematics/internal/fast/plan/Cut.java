package org.fierz.kinematics.internal.fast.plan;

/**
 * One term of a flow's amplitude: the dot product of a source with the current on the other legs.
 *
 * @param part its part by coupling orders
 * @param placedWord the placed gluons in their places in the flow, as a {@link Words word}
 * @param sourcePlaces for each permuted gluon of the source, its place in the flow
 * @param factor from colour and Fermi statistics
 */
record Cut(
    int flow,
    int part,
    long placedWord,
    Shape source,
    long sourcePlaces,
    Shape current,
    long currentPlaces,
    double factor) {}
