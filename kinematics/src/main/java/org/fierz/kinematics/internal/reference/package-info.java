/**
 * The reference method: colour-ordered Feynman diagrams one by one, and the loop over permuted
 * colour rows. It is written to be read, and shares no code with the fast path that it checks.
 *
 * <p>All legs are taken as outgoing, the metric is (+,-,-,-), spinors are in the chiral basis with
 * the left-handed components first, and the strong coupling is 1.
 */
@NullMarked
package org.fierz.kinematics.internal.reference;

import org.jspecify.annotations.NullMarked;
