/** What a run card's cuts mean for the legs of a subprocess, and which poles they leave. */
@NullMarked
package org.fierz.events.internal.cuts;

import org.jspecify.annotations.NullMarked;
