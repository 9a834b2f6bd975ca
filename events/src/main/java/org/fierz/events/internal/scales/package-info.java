/** The scales of a point, and the clustering that the default ones and MLM merging need. */
@NullMarked
package org.fierz.events.internal.scales;

import org.jspecify.annotations.NullMarked;
