package org.fierz.colour.expression.internal;

import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Syntax.Representation;

/**
 * The text of an expression and what was read from it.
 *
 * @param declared the indices whose representation the text states
 */
public record Source(String text, Syntax syntax, Map<String, Representation> declared) {
  InvalidInputException error(int offset, String message) {
    return new Place(text, offset).error(message);
  }
}
