/** LHAPDF6 sets: where they are, their metadata and their grids. */
@NullMarked
package org.fierz.formats.lhapdf;

import org.jspecify.annotations.NullMarked;
