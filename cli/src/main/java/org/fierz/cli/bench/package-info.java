/** The {@code bench} command: the time of a point, by order and by stage. */
@NullMarked
package org.fierz.cli.bench;

import org.jspecify.annotations.NullMarked;
