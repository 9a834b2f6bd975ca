/** Reading and writing files of momenta. */
@NullMarked
package org.fierz.cli.momenta;

import org.jspecify.annotations.NullMarked;
