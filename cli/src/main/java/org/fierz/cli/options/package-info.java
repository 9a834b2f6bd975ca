/** The options that several commands share. */
@NullMarked
package org.fierz.cli.options;

import org.jspecify.annotations.NullMarked;
