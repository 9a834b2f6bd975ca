/** Work on many events. */
@NullMarked
package org.fierz.events;

import org.jspecify.annotations.NullMarked;
