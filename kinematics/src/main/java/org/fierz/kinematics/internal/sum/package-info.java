/** The contract between a matrix element and the methods that compute its sums. */
@NullMarked
package org.fierz.kinematics.internal.sum;

import org.jspecify.annotations.NullMarked;
