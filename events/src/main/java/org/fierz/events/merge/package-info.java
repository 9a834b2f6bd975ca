/** The parts of a sharded run, and their joining into the output of the single run. */
@NullMarked
package org.fierz.events.merge;

import org.jspecify.annotations.NullMarked;
