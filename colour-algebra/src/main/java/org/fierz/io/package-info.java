/** Files as every module reads and writes them: gzipped or plain, and whole or not at all. */
@NullMarked
package org.fierz.io;

import org.jspecify.annotations.NullMarked;
