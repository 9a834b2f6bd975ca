/** MadGraph command cards, and the command that runs them. */
@NullMarked
package org.fierz.cli.card;

import org.jspecify.annotations.NullMarked;
