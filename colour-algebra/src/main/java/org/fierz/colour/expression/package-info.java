/** Exact reduction of SU(Nc) colour expressions to a normal form in traces and strings. */
@NullMarked
package org.fierz.colour.expression;

import org.jspecify.annotations.NullMarked;
