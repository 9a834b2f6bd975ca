/** The weights of an event at other scales and densities. */
@NullMarked
package org.fierz.events.internal.variations;

import org.jspecify.annotations.NullMarked;
