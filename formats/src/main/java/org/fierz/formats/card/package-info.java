/** Command cards in MadGraph's language, cut into statements. */
@NullMarked
package org.fierz.formats.card;

import org.jspecify.annotations.NullMarked;
