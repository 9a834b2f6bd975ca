/** What a run card means for a process: beams, cuts and scales. */
@NullMarked
package org.fierz.events.internal.setup;

import org.jspecify.annotations.NullMarked;
