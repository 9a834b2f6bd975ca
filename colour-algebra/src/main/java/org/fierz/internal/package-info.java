/** Utilities that the modules of Fierz share. They are not part of the API. */
@NullMarked
package org.fierz.internal;

import org.jspecify.annotations.NullMarked;
