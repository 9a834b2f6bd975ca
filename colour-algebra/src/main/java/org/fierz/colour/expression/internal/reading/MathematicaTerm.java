package org.fierz.colour.expression.internal.reading;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Mathematica expression in full form: an integer, a symbol, or a head with arguments.
 *
 * @param name the symbol or the head; empty for an integer
 * @param offset where it, or the name before it, stands in the text
 */
record MathematicaTerm(
    String name,
    @Nullable BigInteger number,
    boolean isCall,
    List<MathematicaTerm> arguments,
    int offset) {
  boolean isSymbol() {
    return !isCall && number == null;
  }

  boolean isCall(String head) {
    return isCall && name.equals(head);
  }
}
