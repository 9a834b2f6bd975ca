/** Berends-Giele recursion, run once on symbols to write a flat program for the amplitudes. */
@NullMarked
package org.fierz.kinematics.internal.fast.plan;

import org.jspecify.annotations.NullMarked;
