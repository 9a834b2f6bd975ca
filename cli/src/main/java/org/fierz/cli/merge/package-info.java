/** The command that joins the parts of a sharded run. */
@NullMarked
package org.fierz.cli.merge;

import org.jspecify.annotations.NullMarked;
