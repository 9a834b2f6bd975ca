/** The commands eval and amplitudes. */
@NullMarked
package org.fierz.cli.eval;

import org.jspecify.annotations.NullMarked;
