/** Lines and numbers, as people and other programs write them. */
@NullMarked
package org.fierz.formats.text;

import org.jspecify.annotations.NullMarked;
