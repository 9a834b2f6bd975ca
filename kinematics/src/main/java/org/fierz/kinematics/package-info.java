/** Squared matrix elements and colour-ordered amplitudes. Start at {@link MatrixElement}. */
@NullMarked
package org.fierz.kinematics;

import org.jspecify.annotations.NullMarked;
