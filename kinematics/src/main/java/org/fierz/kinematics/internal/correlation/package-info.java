/** Colour and spin correlations, from the amplitudes of either method. */
@NullMarked
package org.fierz.kinematics.internal.correlation;

import org.jspecify.annotations.NullMarked;
