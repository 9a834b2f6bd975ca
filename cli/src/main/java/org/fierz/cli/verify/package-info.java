/** The command {@code verify}: the table of checks against analytic results. */
@NullMarked
package org.fierz.cli.verify;

import org.jspecify.annotations.NullMarked;
