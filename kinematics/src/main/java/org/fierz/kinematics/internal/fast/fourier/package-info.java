/** The colour sum, made block diagonal by the Fourier transform on the symmetric group. */
@NullMarked
package org.fierz.kinematics.internal.fast.fourier;

import org.jspecify.annotations.NullMarked;
