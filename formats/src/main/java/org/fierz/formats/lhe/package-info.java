/** The Les Houches event format as generators really write it: reading it, and adding a weight. */
@NullMarked
package org.fierz.formats.lhe;

import org.jspecify.annotations.NullMarked;
