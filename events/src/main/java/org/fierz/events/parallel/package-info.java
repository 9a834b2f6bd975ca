/** Work on a stream by several threads or jobs, with results that depend on neither. */
@NullMarked
package org.fierz.events.parallel;

import org.jspecify.annotations.NullMarked;
