/** SLHA parameter cards. */
@NullMarked
package org.fierz.formats.slha;

import org.jspecify.annotations.NullMarked;
