/** The command that takes the events of a file from one colour order to another. */
@NullMarked
package org.fierz.cli.reweight;

import org.jspecify.annotations.NullMarked;
