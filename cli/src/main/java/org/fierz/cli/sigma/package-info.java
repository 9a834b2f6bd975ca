/** The commands for cross sections and events, and their tables and figure. */
@NullMarked
package org.fierz.cli.sigma;

import org.jspecify.annotations.NullMarked;
