/**
 * Colour graphs of any simple group, and their reduction to its invariants, after van Ritbergen,
 * Schellekens and Vermaseren (hep-ph/9802376).
 *
 * <p>Everything here is real: the three-gluon vertex is c = i f, so that [t^a, t^b] = c^abx t^x. CA
 * is 1, and the number of vertices gives its power back.
 */
@NullMarked
package org.fierz.colour.expression.internal.graph;

import org.jspecify.annotations.NullMarked;
