/** The commands {@code table} and {@code matrix}: exact colour matrices, printed or exported. */
@NullMarked
package org.fierz.cli.table;

import org.jspecify.annotations.NullMarked;
