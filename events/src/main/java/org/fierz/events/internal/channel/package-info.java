/** A job cut into channels: subprocesses that share their points, in one colour ordering each. */
@NullMarked
package org.fierz.events.internal.channel;

import org.jspecify.annotations.NullMarked;
