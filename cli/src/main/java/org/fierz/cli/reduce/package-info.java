/** The {@code reduce} command. */
@NullMarked
package org.fierz.cli.reduce;

import org.jspecify.annotations.NullMarked;
