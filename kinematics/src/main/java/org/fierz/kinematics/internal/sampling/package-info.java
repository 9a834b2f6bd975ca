/**
 * What a sampler needs of a process: single orderings, their ratios to a colour order, and
 * diagrams.
 */
@NullMarked
package org.fierz.kinematics.internal.sampling;

import org.jspecify.annotations.NullMarked;
