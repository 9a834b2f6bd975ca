/** The colour expansion as a sampler: channels, their weights, sums and unweighted events. */
@NullMarked
package org.fierz.events.internal.sampler;

import org.jspecify.annotations.NullMarked;
