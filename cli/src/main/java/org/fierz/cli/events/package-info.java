/** Matrix elements for the events of a Les Houches file. */
@NullMarked
package org.fierz.cli.events;

import org.jspecify.annotations.NullMarked;
