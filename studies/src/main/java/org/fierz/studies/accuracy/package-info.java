/** How close each colour order comes to full colour, over phase space and along its limits. */
@NullMarked
package org.fierz.studies.accuracy;

import org.jspecify.annotations.NullMarked;
