package org.fierz.colour.expression;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.Polynomial;
import org.fierz.colour.expression.internal.Casimirs;
import org.fierz.colour.expression.internal.ClassicalGroup;
import org.fierz.colour.expression.internal.Coefficient;
import org.fierz.colour.expression.internal.Factoring;
import org.fierz.colour.expression.internal.FormDeclarations;
import org.fierz.colour.expression.internal.JsonPrinter;
import org.fierz.colour.expression.internal.Monomial;
import org.fierz.colour.expression.internal.NormalForm;
import org.fierz.colour.expression.internal.Notation;
import org.fierz.colour.expression.internal.Printer;
import org.fierz.colour.expression.internal.Source;
import org.fierz.colour.expression.internal.StructureConstants;
import org.fierz.colour.expression.internal.Symbol;
import org.fierz.colour.expression.internal.reading.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * An SU(Nc) colour expression, reduced exactly to a sum of traces and strings with no summed index.
 * Expressions that are equal for every Nc have the same normal form, so they are {@code equals} and
 * print the same. Instances are immutable and can be shared between threads.
 *
 * <pre>{@code
 * ColourExpression.parse("f(a,c,e)*f(b,c,e)")     // Nc*delta(a,b)
 * ColourExpression.parse("tr(a,b,a,b)").atNc(3)   // -2/3
 * }</pre>
 *
 * <p>The syntax has {@code tr(a,b,c)}, {@code T(a,b;i,j)}, {@code T(;i,j)}, {@code delta(a,b)},
 * {@code f(a,b,c)}, {@code d(a,b,c)} and {@code conj(...)}; the scalars {@code Nc}, {@code TR},
 * {@code CF}, {@code CA}, {@code I}, integers and free real symbols; and {@code + - * / ^ ( )}. An
 * index that stands twice in a term is summed. An expression with {@code eps(i,j,k)} or {@code
 * epsbar(i,j,k)} is at Nc = 3.
 *
 * <p>Methods throw {@link InvalidInputException} for text that is not valid, for operands whose
 * indices, TR or Nc do not match, and past the limits of size that the manual states.
 */
public final class ColourExpression {
  /** The languages that {@link #format} writes, each on one line. */
  public enum Format {
    /** The syntax of the input. */
    TEXT,
    /** For math mode. */
    LATEX,
    /** With FeynCalc's names for the tensors. */
    MATHEMATICA,
    /** With the tensors Tr(a,b,c), T(i,j,a,b) and d_(a,b). */
    FORM,
    /** An object with the text, and with each term's exact numbers and index lists. */
    JSON
  }

  /** Other ways for {@link #format} to write than in traces, strings and expanded coefficients. */
  public enum Style {
    /** With coefficients in CF and CA. */
    CASIMIRS,
    /** With coefficients factored over the integers. This needs Symja, an optional dependency. */
    FACTORED,
    /**
     * With the tensors in delta, f and d where they fit, and with pairs of quarks split into
     * singlet and octet. This form has summed indices, and is not unique.
     */
    STRUCTURE_CONSTANTS,
    /** For {@link Format#FORM} alone: with the declarations, as the definition of a Local F. */
    DECLARED
  }

  /**
   * The notations that {@link #parse(String, Language)} reads.
   *
   * @since 0.2
   */
  public enum Language {
    /** Any of them, if its marks are unmistakable; also the LaTeX and JSON that we write. */
    ANY,
    FIERZ,
    /** Mathematica, with FeynCalc's colour objects. This needs Symja, an optional dependency. */
    FEYNCALC,
    /** As in FORM's color.h: T(i,j,a,b) and d_(a,b). */
    FORM,
    /** As in MadGraph and UFO models: T(1,2,-1,4), with the row and the column last. */
    MADGRAPH
  }

  private final NormalForm form;

  ColourExpression(NormalForm form) {
    this.form = form;
  }

  NormalForm form() {
    return form;
  }

  /** Reduces an expression with TR = 1/2. */
  public static ColourExpression parse(String text) {
    return parse(text, BigFraction.of(1, 2));
  }

  /** Reduces an expression with generators normalised to tr(a,b) = tr delta(a,b). */
  public static ColourExpression parse(String text, BigFraction tr) {
    return parse(text, Language.ANY, tr);
  }

  /**
   * Reduces an expression in a given notation, with TR = 1/2.
   *
   * @since 0.2
   */
  public static ColourExpression parse(String text, Language language) {
    return parse(text, language, BigFraction.of(1, 2));
  }

  /**
   * Reduces an expression in a given notation, with tr(a,b) = tr delta(a,b).
   *
   * @since 0.2
   */
  public static ColourExpression parse(String text, Language language, BigFraction tr) {
    return new ColourExpression(NormalForm.of(read(text, language), Optional.of(tr)));
  }

  /** Reduces an expression and keeps TR in the result. */
  public static ColourExpression parseWithSymbolicTr(String text) {
    return parseWithSymbolicTr(text, Language.ANY);
  }

  /**
   * Reduces an expression in a given notation, and keeps TR in the result.
   *
   * @since 0.2
   */
  public static ColourExpression parseWithSymbolicTr(String text, Language language) {
    return new ColourExpression(NormalForm.of(read(text, language), Optional.empty()));
  }

  /**
   * Reduces a closed expression in a classical group, with {@code T} and {@code tr} in a given
   * representation. {@code TR}, {@code CF} and {@code NR} are then those of that representation.
   *
   * @since 0.3
   */
  public static ColourExpression parse(
      String text, Language language, Group group, Group.Representation representation) {
    if (group == Group.SU && representation == Group.Representation.FUNDAMENTAL) {
      return parse(text, language);
    }
    ClassicalGroup classical =
        new ClassicalGroup(
            ClassicalGroup.Series.valueOf(group.name()),
            ClassicalGroup.Quarks.valueOf(representation.name()));
    return new ColourExpression(classical.reduce(read(text, language)));
  }

  static Source read(String text, Language language) {
    return language == Language.ANY
        ? Dialect.recognise(text)
        : Dialect.valueOf(language.name()).read(text);
  }

  /** Returns the sum with an expression that has the same open indices. */
  public ColourExpression add(ColourExpression other) {
    return new ColourExpression(form.plus(other.form));
  }

  /** Returns the difference from an expression that has the same open indices. */
  public ColourExpression subtract(ColourExpression other) {
    return new ColourExpression(form.plus(other.form.negate()));
  }

  /** Returns the product, summed over the open indices that the two share. */
  public ColourExpression multiply(ColourExpression other) {
    return new ColourExpression(form.times(other.form));
  }

  /** Returns the complex conjugate: I changes sign, and T(a,b;i,j) becomes T(b,a;j,i). */
  public ColourExpression conjugate() {
    return new ColourExpression(form.conjugate());
  }

  /** Returns the conjugate of this times an expression with the same open indices, all summed. */
  public ColourExpression scalarProduct(ColourExpression other) {
    return new ColourExpression(form.scalarProduct(other.form));
  }

  /**
   * Returns the expression with exact numbers for its coefficients. Whatever is computed from it
   * has the same Nc. Identities between traces that hold only for that Nc are not applied.
   */
  public ColourExpression atNc(int nc) {
    return new ColourExpression(form.atNc(nc));
  }

  /**
   * Returns the Nc that the expression holds for, if it was given one or has eps or epsbar.
   *
   * @since 0.2
   */
  public OptionalInt nc() {
    return form.nc();
  }

  public boolean isZero() {
    return form.isZero();
  }

  /** Returns the names of the open indices, shortest first. Zero has none. */
  public List<String> openIndices() {
    return form.openIndices();
  }

  /**
   * Returns the same names, each with its kind of leg: a row is a quark.
   *
   * @since 0.3
   */
  public Map<String, ColourLeg.Kind> indices() {
    return Collections.unmodifiableMap(form.kinds());
  }

  /**
   * Returns the closed coefficient of each product of traces and strings, keyed by that product's
   * text and in the printed order. The key of a closed expression's one term is "1".
   */
  public Map<String, ColourExpression> terms() {
    Printer printer = new Printer(Notation.TEXT);
    Map<String, ColourExpression> terms = new LinkedHashMap<>();
    form.terms()
        .forEachOrdered(
            term ->
                terms.put(
                    printer.print(term.structure()), new ColourExpression(term.coefficient())));
    return Collections.unmodifiableMap(terms);
  }

  /**
   * Returns the real part of a closed expression.
   *
   * @throws InvalidInputException if the expression has an open index, a symbol other than Nc, or a
   *     sum in a denominator
   */
  public Polynomial realPart() {
    return part(0);
  }

  /** Returns the imaginary part of a closed expression, as {@link #realPart} does the real one. */
  public Polynomial imaginaryPart() {
    return part(1);
  }

  private Polynomial part(int powerOfI) {
    if (!openIndices().isEmpty()) {
      throw new InvalidInputException(
          "an expression with open indices is no polynomial; take a coefficient from terms()");
    }
    if (isZero()) {
      return Polynomial.ZERO;
    }
    Coefficient value = form.expanded();
    if (value.denominator().size() > 1) {
      throw new InvalidInputException(
          "the value has a sum in its denominator, so it is no polynomial; multiply that out");
    }
    Map<Integer, BigFraction> coefficients = new HashMap<>();
    for (Monomial monomial : value.numerator()) {
      if (monomial.power(Symbol.TR) != 0) {
        throw new InvalidInputException(
            "the value depends on TR, so it is no polynomial in Nc alone; give TR a value");
      }
      for (Symbol symbol : monomial.powers().keySet()) {
        if (symbol.isFree()) {
          throw new InvalidInputException(
              "the value depends on " + symbol.text() + ", so it is no polynomial in Nc alone");
        }
      }
      if (monomial.power(Symbol.I) == powerOfI) {
        coefficients.put(monomial.power(Symbol.NC), monomial.number());
      }
    }
    return Polynomial.of(coefficients);
  }

  /**
   * Writes the normal form, as in {@code format(Format.LATEX, Style.CASIMIRS, Style.FACTORED)}.
   *
   * @throws IllegalStateException if factoring is asked for and Symja is not on the class path
   */
  public String format(Format format, Style... styles) {
    List<Style> chosen = List.of(styles);
    Supplier<Stream<NormalForm.Term>> terms =
        chosen.contains(Style.STRUCTURE_CONSTANTS)
            ? StructureConstants.terms(form)::stream
            : form::terms;
    return write(format, chosen, form, openIndices(), terms);
  }

  /** Writes terms that hold for the TR and the Nc of a form. */
  static String write(
      Format format,
      List<Style> chosen,
      NormalForm form,
      List<String> open,
      Supplier<Stream<NormalForm.Term>> terms) {
    if (chosen.contains(Style.DECLARED) && format != Format.FORM) {
      throw new InvalidInputException("only FORM has declarations; write that format");
    }
    UnaryOperator<Coefficient> rewriting = rewriting(chosen, form);
    String text =
        switch (format) {
          case TEXT -> new Printer(Notation.TEXT, rewriting).print(terms.get());
          case LATEX -> new Printer(Notation.LATEX, rewriting).print(terms.get());
          case MATHEMATICA -> new Printer(Notation.MATHEMATICA, rewriting).print(terms.get());
          case FORM -> new Printer(Notation.FORM, rewriting).print(terms.get());
          case JSON ->
              new JsonPrinter(new Printer(Notation.TEXT, rewriting)).print(form, open, terms);
        };
    return chosen.contains(Style.DECLARED)
        ? FormDeclarations.of(terms.get().toList()) + "Local F = " + text + ";"
        : text;
  }

  private static UnaryOperator<Coefficient> rewriting(List<Style> styles, NormalForm form) {
    if (!styles.contains(Style.CASIMIRS) && !styles.contains(Style.FACTORED)) {
      return UnaryOperator.identity();
    }
    Function<Coefficient, Coefficient> symbols =
        styles.contains(Style.CASIMIRS) ? new Casimirs(form)::rewrite : Function.identity();
    Function<Coefficient, Coefficient> rewriting =
        styles.contains(Style.FACTORED) ? symbols.andThen(new Factoring()::factor) : symbols;
    // The terms of a result share few coefficients.
    Map<Coefficient, Coefficient> known = new HashMap<>();
    return coefficient -> known.computeIfAbsent(coefficient, rewriting);
  }

  /** Returns the normal form as text that parses back to it. */
  @Override
  public String toString() {
    return new Printer(Notation.TEXT).print(form);
  }

  /** Two expressions are equal if they have the same normal form and the same TR. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ColourExpression that && form.equals(that.form);
  }

  @Override
  public int hashCode() {
    return form.hashCode();
  }
}
