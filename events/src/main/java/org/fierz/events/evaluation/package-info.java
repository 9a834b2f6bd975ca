/** Matrix elements for the events of a Les Houches file. */
@NullMarked
package org.fierz.events.evaluation;

import org.jspecify.annotations.NullMarked;
