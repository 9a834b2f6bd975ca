/** Reading and writing files of momenta. */
@NullMarked
package org.fierz.formats.momenta;

import org.jspecify.annotations.NullMarked;
