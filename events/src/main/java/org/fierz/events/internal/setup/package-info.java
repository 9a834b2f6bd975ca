/** All that a run depends on, with the defaults that follow from its processes. */
@NullMarked
package org.fierz.events.internal.setup;

import org.jspecify.annotations.NullMarked;
