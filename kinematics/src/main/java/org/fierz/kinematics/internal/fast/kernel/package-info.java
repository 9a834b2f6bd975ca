/**
 * Flat programs of arithmetic on currents and amplitudes, and the scalar kernels that define them.
 */
@NullMarked
package org.fierz.kinematics.internal.fast.kernel;

import org.jspecify.annotations.NullMarked;
