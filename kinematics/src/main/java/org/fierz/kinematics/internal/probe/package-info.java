/** The one place where the studies look inside the methods. */
@NullMarked
package org.fierz.kinematics.internal.probe;

import org.jspecify.annotations.NullMarked;
