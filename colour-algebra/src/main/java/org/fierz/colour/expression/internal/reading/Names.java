package org.fierz.colour.expression.internal.reading;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Symbol;
import org.fierz.colour.expression.internal.Syntax;

/**
 * The named scalars. Each means the same in every notation, so that a free symbol keeps its meaning
 * when it is exported and read back.
 */
final class Names {
  private static final Map<String, Symbol> SYNONYMS =
      Map.ofEntries(
          entry("N", Symbol.NC),
          entry("SUNN", Symbol.NC),
          entry("TF", Symbol.TR),
          entry("Tf", Symbol.TR),
          entry("I2R", Symbol.TR),
          entry("cA", Symbol.CA),
          entry("cR", Symbol.CF),
          entry("i_", Symbol.I));

  /** Taken as free symbols, these would give a wrong result without a word. */
  private static final Map<String, String> NEAR_MISSES =
      Map.ofEntries(
          entry("nc", "Nc"),
          entry("n_c", "Nc"),
          entry("ncol", "Nc"),
          entry("tr", "TR"),
          entry("tf", "TR"),
          entry("t_r", "TR"),
          entry("t_f", "TR"),
          entry("cf", "CF"),
          entry("c_f", "CF"),
          entry("ca", "CA"),
          entry("c_a", "CA"),
          entry("i", "I"));

  private Names() {}

  /** A scalar of ours, under any of its names, or else a free symbol. */
  static Syntax scalar(String written, int offset, Function<String, InvalidInputException> error) {
    String name =
        written.startsWith("cOl") && written.length() > 3 ? written.substring(3) : written;
    Symbol symbol = SYNONYMS.getOrDefault(name, new Symbol(name));
    if (!symbol.isFree() || symbol.equals(Symbol.NA) || symbol.equals(Symbol.NR)) {
      return new Syntax.Name(symbol, offset);
    }
    if (name.equals("NF")) {
      throw error.apply(
          "NF counts colours in some programs and flavours in others; write Nc or nf");
    }
    String meant = NEAR_MISSES.get(name.toLowerCase(Locale.ROOT));
    if (meant != null) {
      throw error.apply(name + " is too like " + meant + " to be a free symbol; write " + meant);
    }
    return new Syntax.Name(new Symbol(written), offset);
  }
}
