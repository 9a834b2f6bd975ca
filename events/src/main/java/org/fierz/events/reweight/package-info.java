/** New weights for the events of a file: to another colour order, or to other parameters. */
@NullMarked
package org.fierz.events.reweight;

import org.jspecify.annotations.NullMarked;
