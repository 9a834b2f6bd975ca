/** What a run is to do, as named values that mean the same wherever they come from. */
@NullMarked
package org.fierz.events.settings;

import org.jspecify.annotations.NullMarked;
