/** Parton densities and the running strong coupling. */
@NullMarked
package org.fierz.events.pdf;

import org.jspecify.annotations.NullMarked;
