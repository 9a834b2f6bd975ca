/** The beams, and the densities of the particles that they bring. */
@NullMarked
package org.fierz.events.internal.beams;

import org.jspecify.annotations.NullMarked;
