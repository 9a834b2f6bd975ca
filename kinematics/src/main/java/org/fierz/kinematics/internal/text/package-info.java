/** Numbers and legs as messages name them. */
@NullMarked
package org.fierz.kinematics.internal.text;

import org.jspecify.annotations.NullMarked;
