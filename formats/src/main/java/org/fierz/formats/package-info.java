/** The files that users bring and take away. */
@NullMarked
package org.fierz.formats;

import org.jspecify.annotations.NullMarked;
