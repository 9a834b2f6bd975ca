package org.fierz.kinematics.internal.fast.plan;

/**
 * One term of a flow's amplitude: the dot product of a source with the current on the other legs.
 *
 * @param sourcePlaces for each permuted gluon of the source, its place in the flow, as a {@link
 *     Words word}
 */
record Cut(
    int flow, Shape source, long sourcePlaces, Shape current, long currentPlaces, int sign) {}
