/**
 * Cross sections, widths and unweighted events. Start at {@link org.fierz.events.sigma.Integrator}.
 */
@NullMarked
package org.fierz.events.sigma;

import org.jspecify.annotations.NullMarked;
