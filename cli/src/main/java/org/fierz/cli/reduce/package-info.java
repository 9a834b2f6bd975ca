/** The reduce command, with its JSON output and its factoring by Symja. */
@NullMarked
package org.fierz.cli.reduce;

import org.jspecify.annotations.NullMarked;
