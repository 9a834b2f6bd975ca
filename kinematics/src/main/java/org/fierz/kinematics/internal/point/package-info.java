/**
 * The step ahead of both methods: from momenta as given to momenta that are on shell and conserved,
 * with an estimate of how many digits of the result they fix.
 */
@NullMarked
package org.fierz.kinematics.internal.point;

import org.jspecify.annotations.NullMarked;
