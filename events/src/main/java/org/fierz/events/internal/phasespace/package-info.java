/** The phase space of one colour ordering, and its adaptation by VEGAS. */
@NullMarked
package org.fierz.events.internal.phasespace;

import org.jspecify.annotations.NullMarked;
