/** Checks and measurements of the engine. */
@NullMarked
package org.fierz.studies;

import org.jspecify.annotations.NullMarked;
