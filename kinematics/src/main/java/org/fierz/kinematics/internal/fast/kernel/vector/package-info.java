/** The kernels on the Vector API. Loaded by name, so that all else links without that module. */
@NullMarked
package org.fierz.kinematics.internal.fast.kernel.vector;

import org.jspecify.annotations.NullMarked;
