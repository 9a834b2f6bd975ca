/** The command that lists and installs parton densities. */
@NullMarked
package org.fierz.cli.pdf;

import org.jspecify.annotations.NullMarked;
