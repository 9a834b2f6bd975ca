/** Exact polynomials in Nc, the fundamental colour basis, and its row tables by order in 1/Nc. */
@NullMarked
package org.fierz.colour;

import org.jspecify.annotations.NullMarked;
