/** What scatters: particles, processes, helicities, and the model's couplings and masses. */
@NullMarked
package org.fierz.kinematics.process;

import org.jspecify.annotations.NullMarked;
