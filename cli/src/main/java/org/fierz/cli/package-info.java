/** The fierz command: the list of its subcommands, and how failures reach the user. */
@NullMarked
package org.fierz.cli;

import org.jspecify.annotations.NullMarked;
