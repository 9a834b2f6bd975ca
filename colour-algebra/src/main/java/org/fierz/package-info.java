/** What every part of Fierz shares: the error that bad input raises. */
@NullMarked
package org.fierz;

import org.jspecify.annotations.NullMarked;
