package org.fierz.colour.expression.internal.reading;

import static java.util.Map.entry;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.InvariantNames;
import org.fierz.colour.expression.internal.Source;
import org.fierz.colour.expression.internal.Symbol;
import org.fierz.colour.expression.internal.Syntax;
import org.fierz.colour.expression.internal.Syntax.Representation;
import org.fierz.colour.expression.internal.Syntax.Slot;
import org.fierz.colour.expression.internal.TensorKind;

/**
 * Reads our notation, FORM's and MadGraph's. They share a grammar and most names. FORM puts the
 * ends of a string first and may start with declarations; MadGraph puts them last and needs no *.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = power {("*" | "/") power}
 * power   = {"+" | "-"} atom [("^" | "**") power]
 * atom    = integer | scalar | tensor | "(" sum ")" | "conj(" sum ")"
 * </pre>
 *
 * <p>In an operator, the tensors are Ti.Tj, f(i,j,k) and d(i,j,k), and their slots name legs.
 */
final class Parser {
  private static final Map<String, TensorKind> TENSORS =
      Map.ofEntries(
          entry("tr", TensorKind.TRACE),
          entry("Tr", TensorKind.TRACE),
          entry("cOlTr", TensorKind.TRACE),
          entry("T", TensorKind.STRING),
          entry("cOlT", TensorKind.STRING),
          entry("f", TensorKind.F),
          entry("cOlf", TensorKind.F),
          entry("d", TensorKind.D),
          entry("cOld3", TensorKind.D),
          entry("delta", TensorKind.DELTA),
          entry("d_", TensorKind.DELTA),
          entry("Identity", TensorKind.DELTA),
          entry("eps", TensorKind.EPS),
          entry("Epsilon", TensorKind.EPS),
          entry("epsbar", TensorKind.EPSBAR),
          entry("EpsilonBar", TensorKind.EPSBAR));

  private static final List<String> OURS =
      List.of("tr", "T", "delta", "f", "d", "dR", "dA", "eps", "epsbar", "conj");

  private static final Pattern INDICES = Pattern.compile("(?i)(indices|index|i)\\s++(?=[\\w\\[])");
  private static final Pattern OTHER_DECLARATION =
      Pattern.compile("(?i)(symbols?|s|c?functions?|cf|c?tensors?|t)\\s++[\\w\\[][^;=]*+;");
  private static final Pattern DEFINITION =
      Pattern.compile("(?i)((local|global|l|g)\\s++)?(\\w++|\\[[^\\]]*+\\])\\s*+=");
  private static final Pattern INVARIANT =
      Pattern.compile("(?:cOl)?d(\\d++[a-d]?)\\(((?:\\s*+,?\\s*+cOlp[RA]\\d++){2,6})\\s*+\\)");

  /** A symmetrised trace; color.h may give each a number of its own. */
  private static final Pattern SYMMETRISED = Pattern.compile("d[RA]|cOld[RAra]\\d*+");

  private static final Pattern COMPLEX =
      Pattern.compile("complex\\(\\s*+0\\s*+,\\s*+1\\s*+\\)|ColorOne\\(\\s*+\\)");

  private final Scanner scanner;
  private final Dialect dialect;
  private final Map<String, Representation> declared = new HashMap<>();

  /** Long sums repeat a few names; each is stored once. */
  private final Map<String, String> indexNames = new HashMap<>();

  private Parser(String text, Dialect dialect) {
    scanner = new Scanner(text);
    this.dialect = dialect;
  }

  static Source read(String text, Dialect dialect) {
    Parser parser = new Parser(text, dialect);
    Scanner scanner = parser.scanner;
    if (dialect == Dialect.FORM) {
      parser.declarations();
    }
    Syntax syntax = parser.sum();
    if (scanner.at(')')) {
      throw scanner.error(
          scanner.offset(), "this bracket closes nothing; remove it, or add its '('");
    }
    if (scanner.take(';') && !scanner.atEnd()) {
      throw scanner.expected("nothing after the ';' that ends the expression");
    }
    if (!scanner.atEnd()) {
      throw parser.expectedOperator();
    }
    return new Source(text, syntax, parser.declared);
  }

  /** Of FORM's declarations, only the dimensions of indices matter. */
  private void declarations() {
    while (true) {
      if (scanner.take(INDICES).isPresent()) {
        do {
          declareIndex();
        } while (scanner.take(','));
        scanner.require(";", "';' after the indices");
      } else if (scanner.take(OTHER_DECLARATION).isEmpty()) {
        scanner.take(DEFINITION);
        return;
      }
    }
  }

  private void declareIndex() {
    String index = slot().name();
    if (scanner.take('=')) {
      int start = scanner.offset();
      String dimension = scanner.name().replaceFirst("^cOl", "");
      if (!List.of("NA", "8", "NR", "NF", "Nc", "N", "3").contains(dimension)) {
        throw scanner.error(start, "an index has the dimension NA if adjoint, or else NR or Nc");
      }
      boolean isAdjoint = dimension.equals("NA") || dimension.equals("8");
      declared.put(index, isAdjoint ? Representation.ADJOINT : Representation.FUNDAMENTAL);
    }
  }

  private Syntax sum() {
    int first = scanner.offset();
    List<Syntax> terms = new ArrayList<>(List.of(product()));
    // The sign belongs to the term that follows it.
    while (scanner.at('+') || scanner.at('-')) {
      boolean negative = scanner.takeSigns();
      int start = scanner.offset();
      Syntax term = product();
      terms.add(negative ? new Syntax.Negated(term, start) : term);
    }
    return terms.size() == 1 ? terms.get(0) : new Syntax.Terms(terms, first);
  }

  private Syntax product() {
    int first = scanner.offset();
    List<Syntax> factors = new ArrayList<>(List.of(power()));
    while (true) {
      int operator = scanner.offset();
      if (scanner.take('/')) {
        factors.add(new Syntax.Inverted(power(), operator));
      } else if (scanner.take('*') || (dialect == Dialect.MADGRAPH && atAtom())) {
        factors.add(power());
      } else {
        return factors.size() == 1 ? factors.get(0) : new Syntax.Factors(factors, first);
      }
    }
  }

  private boolean atAtom() {
    return scanner.atLetter() || scanner.atDigit() || scanner.at('(');
  }

  private Syntax power() {
    int start = scanner.offset();
    boolean negative = scanner.takeSigns();
    Syntax power = atom();
    int operator = scanner.offset();
    if (scanner.take('^') || scanner.take("**")) {
      power = new Syntax.Raised(power, scanner.nested(operator, this::power), operator);
    }
    return negative ? new Syntax.Negated(power, start) : power;
  }

  private Syntax atom() {
    int start = scanner.offset();
    if (scanner.atDigit()) {
      return new Syntax.Literal(new BigInteger(scanner.digits()), start);
    }
    if (scanner.at('(')) {
      return bracket();
    }
    if (dialect == Dialect.FORM && (scanner.take("[cR-cA/2]") || scanner.take("[cOlcR-cOlcA/2]"))) {
      Syntax half = new Syntax.Inverted(Syntax.integer(-2, start), start);
      Syntax adjoint = Syntax.product(start, half, new Syntax.Name(Symbol.CA, start));
      return new Syntax.Terms(List.of(new Syntax.Name(Symbol.CF, start), adjoint), start);
    }
    Optional<MatchResult> invariant =
        dialect == Dialect.FORM ? scanner.take(INVARIANT) : Optional.empty();
    if (invariant.isPresent()) {
      return invariant(invariant.get(), start);
    }
    Optional<MatchResult> unit =
        dialect == Dialect.MADGRAPH ? scanner.take(COMPLEX) : Optional.empty();
    if (unit.isPresent()) {
      boolean isOne = unit.get().group().startsWith("ColorOne");
      return isOne ? Syntax.integer(1, start) : new Syntax.Name(Symbol.I, start);
    }
    String name = name("a number, a name or '('");
    if (dialect == Dialect.OPERATOR && (scanner.at('.') || name.matches("T_?\\d+"))) {
      return exchange(name, start);
    }
    if (!scanner.at('(')) {
      return Names.scalar(name, start, message -> scanner.error(start, message));
    }
    if (name.equals("conj")) {
      return new Syntax.Conjugated(bracket(), start);
    }
    if (dialect == Dialect.OPERATOR && !name.matches("[fd]")) {
      throw scanner.error(
          start,
          "unknown function "
              + name
              + "; an operator is made of T1.T2, f(1,2,3) and d(1,2,3),"
              + " and a product needs its *");
    }
    TensorKind kind =
        SYMMETRISED.matcher(name).matches()
            ? (name.matches(".*[Rr].*") ? TensorKind.DR : TensorKind.DA)
            : TENSORS.get(name);
    if (kind == null) {
      throw unknown(name, start);
    }
    return tensor(name, kind, start);
  }

  /** Ti.Tj, as the delta that joins the two charges. */
  private Syntax exchange(String first, int start) {
    scanner.require(".", "'.' and a second charge, as in T1.T3");
    int second = scanner.offset();
    return new Syntax.Invariant(
        TensorKind.DELTA,
        List.of(charge(first, start), charge(name("a charge, as in T1.T3"), second)),
        start);
  }

  private Slot charge(String name, int start) {
    if (!name.matches("T_?[A-Za-z\\d]\\w*")) {
      throw scanner.error(start, "a charge is T and its leg, as in T1.T3");
    }
    return new Slot(name.replaceFirst("T_?", ""), start);
  }

  /** A contraction of symmetrised traces, as color.h leaves it in a result. */
  private Syntax invariant(MatchResult match, int start) {
    String name = "d" + match.group(1) + match.group(2).replaceAll("[^RA]", "");
    if (!InvariantNames.isKnown(name)) {
      throw scanner.error(
          start,
          "of color.h's invariants, those of two or three traces and d3333 are known by name;"
              + " write this one out in cOldR(a,b,c) and cOldA(a,b,c,e)");
    }
    return new Syntax.Name(new Symbol(name), start);
  }

  /** FORM puts a name in square brackets if it would not be one otherwise. */
  private String name(String description) {
    boolean isQuoted = dialect == Dialect.FORM && scanner.take('[');
    if (!scanner.atLetter()) {
      throw scanner.expected(description);
    }
    String name = scanner.name();
    if (isQuoted) {
      scanner.require("]", "']' after the name");
    }
    return name;
  }

  private Syntax bracket() {
    int opening = scanner.offset();
    scanner.take('(');
    Syntax content = scanner.nested(opening, this::sum);
    if (!scanner.take(')')) {
      throw scanner.atEnd() ? unclosed(opening) : expectedOperator();
    }
    return content;
  }

  private Syntax tensor(String name, TensorKind kind, int start) {
    int opening = scanner.offset();
    scanner.take('(');
    List<Slot> slots = new ArrayList<>();
    if (!scanner.at(')') && !scanner.at(';')) {
      do {
        slots.add(slot());
      } while (scanner.take(','));
    }
    if (kind == TensorKind.STRING && scanner.take(';')) {
      slots.add(slot());
      scanner.require(",", "',' and the column, as in T(a;i,j)");
      slots.add(slot());
    } else if (kind == TensorKind.STRING && scanner.at(')')) {
      Collections.rotate(slots, hasEndsFirst(slots) ? -2 : 0);
    }
    if (scanner.atEnd()) {
      throw unclosed(opening);
    }
    if (kind == TensorKind.TRACE && (scanner.at('(') || scanner.at('^'))) {
      throw scanner.error(
          scanner.offset(), "a trace lists its gluons: write tr(a,b) for Tr(t^a t^b)");
    }
    scanner.require(")", "')' to close the " + name + " at column " + (start + 1));
    if (!kind.takes(slots.size())) {
      throw scanner.error(start, kind.wrongRank(name, slots.size()));
    }
    return kind == TensorKind.DELTA && !name.equals("delta")
        ? new Syntax.Link(slots.get(0), slots.get(1), false, start)
        : new Syntax.Invariant(kind, slots, start);
  }

  /**
   * Whether a T without ';' is in FORM's order. Where no notation is known, only the usual letters
   * can tell: i to n for the ends, and for the gluons a to h and x, or j beside ends that are i.
   */
  private boolean hasEndsFirst(List<Slot> slots) {
    if (dialect != Dialect.FIERZ && slots.size() >= 2) {
      return dialect == Dialect.FORM;
    }
    StringBuilder initials = new StringBuilder();
    slots.forEach(slot -> initials.append(slot.name().charAt(0)));
    if (initials.toString().matches("[i-n]{2}[a-hx]*+|iij++")) {
      return true;
    }
    if (initials.toString().matches("[a-hx]++[i-n]{2}")) {
      return false;
    }
    throw scanner.expected(
        "';' before the row and column, as in T(a,b;i,j) or T(;i,j) (for the T(i,j,a,b) of FORM"
            + " or the T(a,b,i,j) of MadGraph, name the notation)");
  }

  private Slot slot() {
    int start = scanner.offset();
    String name;
    if (scanner.atDigit() || scanner.at('-')) {
      String sign = scanner.take('-') ? "-" : "";
      if (!scanner.atDigit()) {
        throw scanner.expected("the number of an index");
      }
      if (dialect == Dialect.FORM) {
        throw scanner.error(start, "in FORM a number is one component; give the index a name");
      }
      name = sign + scanner.name();
      if (!name.matches("-?\\d{1,9}")) {
        throw scanner.error(start, "an index is a name that starts with a letter, or a number");
      }
    } else {
      name = name("an index (a name that starts with a letter, such as a or a1)");
      if (name.endsWith("_")) {
        // FORM names its summed indices N1_?, N2_? and so on.
        scanner.take('?');
      }
    }
    return new Slot(indexNames.computeIfAbsent(name, same -> same), start);
  }

  private InvalidInputException unclosed(int opening) {
    return scanner.error(opening, "this bracket is never closed; add its ')'");
  }

  private InvalidInputException expectedOperator() {
    return scanner.expected("an operator (+ - * / ^; a product needs its *)");
  }

  private InvalidInputException unknown(String name, int start) {
    String mend = "they are " + String.join(", ", OURS) + ", and a product needs its *";
    for (String known : OURS) {
      if (known.equalsIgnoreCase(name)) {
        mend = "write " + known;
      }
    }
    if (name.startsWith("SUN")) {
      mend = "FeynCalc's take square brackets, as in SUNF[a,b,c]";
    } else if (name.matches("K6(Bar)?|T6")) {
      mend = "sextets are not covered";
    }
    return scanner.error(start, "unknown function " + name + "; " + mend);
  }
}
