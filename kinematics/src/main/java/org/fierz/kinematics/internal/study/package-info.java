/** How close each colour order comes to full colour, over phase space and along its limits. */
@NullMarked
package org.fierz.kinematics.internal.study;

import org.jspecify.annotations.NullMarked;
