/** The {@code accuracy} command: its options, tables and figures. */
@NullMarked
package org.fierz.cli.accuracy;

import org.jspecify.annotations.NullMarked;
