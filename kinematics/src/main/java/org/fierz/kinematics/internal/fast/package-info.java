/** The fast method: loads points and helicities into vector lanes and runs a plan over them. */
@NullMarked
package org.fierz.kinematics.internal.fast;

import org.jspecify.annotations.NullMarked;
