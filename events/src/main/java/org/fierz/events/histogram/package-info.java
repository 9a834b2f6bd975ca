/** Distributions of the events in Les Houches files. */
@NullMarked
package org.fierz.events.histogram;

import org.jspecify.annotations.NullMarked;
