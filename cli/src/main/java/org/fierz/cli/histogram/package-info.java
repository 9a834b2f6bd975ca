/** The command that prints and draws the distributions of event files. */
@NullMarked
package org.fierz.cli.histogram;

import org.jspecify.annotations.NullMarked;
