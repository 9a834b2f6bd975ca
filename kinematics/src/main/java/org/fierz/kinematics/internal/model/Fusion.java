package org.fierz.kinematics.internal.model;

/**
 * A way to join currents A and B. At the third place the vertex has the conjugate of the result's
 * field. Where the fields allow it, as three octets always do, A, B and the third are cyclic.
 */
public record Fusion(Vertex vertex, int placeOfA, int placeOfB, CurrentNode result) {}
