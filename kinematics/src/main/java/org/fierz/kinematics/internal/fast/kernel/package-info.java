/**
 * Flat programs of arithmetic on currents and amplitudes. The build writes {@code Operation} and
 * the kernels from the module {@code formulas}, which also defines how their operands are stored.
 */
@NullMarked
package org.fierz.kinematics.internal.fast.kernel;

import org.jspecify.annotations.NullMarked;
