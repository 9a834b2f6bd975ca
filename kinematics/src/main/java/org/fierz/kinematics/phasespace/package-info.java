/** Random points in phase space. */
@NullMarked
package org.fierz.kinematics.phasespace;

import org.jspecify.annotations.NullMarked;
