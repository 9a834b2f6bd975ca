/** Line plots with bands, in stacked panels, written as PNG, SVG or PDF without a display. */
@NullMarked
package org.fierz.cli.plot;

import org.jspecify.annotations.NullMarked;
