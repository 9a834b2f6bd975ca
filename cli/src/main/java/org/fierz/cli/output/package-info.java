/** Tables, their captions, notes and progress bars. */
@NullMarked
package org.fierz.cli.output;

import org.jspecify.annotations.NullMarked;
