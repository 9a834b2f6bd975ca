/** Reads the text of an expression, in any of the notations, into one unchecked syntax tree. */
@NullMarked
package org.fierz.colour.expression.internal.reading;

import org.jspecify.annotations.NullMarked;
