/** The time of a point, stage by stage. */
@NullMarked
package org.fierz.studies.timing;

import org.jspecify.annotations.NullMarked;
