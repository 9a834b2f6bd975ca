package org.fierz.colour.expression.internal;

/** The named scalars, in the order in which a product prints them. */
public enum Symbol {
  I("I", "i"),
  TR("TR", "T_R"),
  CA("CA", "C_A"),
  CF("CF", "C_F"),
  NC("Nc", "N_c");

  private final String text;
  private final String latex;

  Symbol(String text, String latex) {
    this.text = text;
    this.latex = latex;
  }

  /** The name in an expression. */
  String text() {
    return text;
  }

  String latex() {
    return latex;
  }
}
