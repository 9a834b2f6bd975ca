/** The integer kernels behind the row tables. They are not part of the API. */
@NullMarked
package org.fierz.colour.internal;

import org.jspecify.annotations.NullMarked;
