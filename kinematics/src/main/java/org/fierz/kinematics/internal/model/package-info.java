/**
 * The Standard Model as tables of fields and cubic vertices, and the graph of currents that they
 * give a process. Both methods take their diagrams from here.
 *
 * <p>All three fields of a vertex are outgoing, and so are their momenta p1, p2 and p3. The metric
 * is (+,-,-,-), the covariant derivative is d - i g A, and g_s is 1.
 */
@NullMarked
package org.fierz.kinematics.internal.model;

import org.jspecify.annotations.NullMarked;
