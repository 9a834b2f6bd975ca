package org.fierz.colour.expression.internal.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Limits;
import org.fierz.colour.expression.internal.Place;
import org.fierz.colour.expression.internal.Symbol;
import org.fierz.colour.expression.internal.Syntax;
import org.fierz.colour.expression.internal.Syntax.Slot;
import org.fierz.colour.expression.internal.TensorKind;

/**
 * Gives FeynCalc's colour objects their meaning. SUNT is a matrix without indices, so it gets a row
 * and a column from what surrounds it: a Dot, a SUNTrace, or at the top two new open indices.
 */
final class FeynCalcReader {
  /** These leave the value as it is. */
  private static final Set<String> WRAPPERS =
      Set.of(
          "SUNSimplify", "SUNFSimplify", "FCI", "FCE", "Simplify", "Expand", "Factor", "Together");

  /** Numbers that Symja would work out at any size. */
  private static final Pattern NUMBER_FORMS = Pattern.compile("\\*\\^|\\^\\^");

  private final String text;
  private int innerIndices;

  private FeynCalcReader(String text) {
    this.text = text;
  }

  static Syntax read(String text) {
    if (FeynCalcReader.class.getResource("/org/matheclipse/parser/client/Parser.class") == null) {
      throw new IllegalStateException(
          "reading Mathematica needs Symja: add the dependency"
              + " org.matheclipse:matheclipse-core:3.0.0");
    }
    Matcher number = NUMBER_FORMS.matcher(text);
    if (number.find()) {
      throw new Place(text, number.start()).error("write numbers as plain integers or fractions");
    }
    FeynCalcReader reader = new FeynCalcReader(text);
    MathematicaTerm term = SymjaParser.parse(text);
    if (term.isCall("CompoundExpression")
        && term.arguments().size() == 2
        && text.strip().endsWith(";")) {
      term = term.arguments().get(0);
    }
    return isMatrix(term)
        ? reader.matrix(term, reader.unused("i"), reader.unused("j"))
        : reader.tensor(term);
  }

  private Slot unused(String letter) {
    String name = letter;
    for (int k = 1; Pattern.compile("\\b" + name + "\\b").matcher(text).find(); k *= 2) {
      name = letter + k;
    }
    return new Slot(name, 0);
  }

  private Slot inner(MathematicaTerm term) {
    return new Slot("m'" + ++innerIndices, term.offset());
  }

  private static MathematicaTerm unwrap(MathematicaTerm term) {
    return term.isCall() && WRAPPERS.contains(term.name()) && !term.arguments().isEmpty()
        ? unwrap(term.arguments().get(0))
        : term;
  }

  private static boolean isMatrix(MathematicaTerm wrapped) {
    MathematicaTerm term = unwrap(wrapped);
    return switch (term.isCall() ? term.name() : "") {
      case "SUNT", "T" -> true;
      case "Plus", "Times", "Dot" -> term.arguments().stream().anyMatch(FeynCalcReader::isMatrix);
      default -> false;
    };
  }

  /** An element of a matrix; what has no SUNT counts as a multiple of the unit matrix. */
  private Syntax matrix(MathematicaTerm wrapped, Slot row, Slot column) {
    MathematicaTerm term = unwrap(wrapped);
    int at = term.offset();
    if (!isMatrix(term)) {
      return Syntax.product(at, tensor(term), string(List.of(), row, column, at));
    }
    List<MathematicaTerm> arguments = term.arguments();
    if (term.isCall("SUNT") || term.isCall("T")) {
      return string(arguments, row, column, at);
    }
    if (term.isCall("Plus")) {
      return new Syntax.Terms(arguments.stream().map(a -> matrix(a, row, column)).toList(), at);
    }
    long matrices = arguments.stream().filter(FeynCalcReader::isMatrix).count();
    if (term.isCall("Times") && matrices > 1) {
      throw error(term, "matrices do not commute: write SUNT[a].SUNT[b], with a dot");
    }
    List<Syntax> factors = new ArrayList<>();
    Slot from = row;
    for (MathematicaTerm factor : arguments) {
      if (isMatrix(factor)) {
        Slot to = --matrices == 0 ? column : inner(factor);
        factors.add(matrix(factor, from, to));
        from = to;
      } else {
        factors.add(tensor(factor));
      }
    }
    return new Syntax.Factors(factors, at);
  }

  /** What has all its indices written. */
  private Syntax tensor(MathematicaTerm wrapped) {
    MathematicaTerm term = unwrap(wrapped);
    int at = term.offset();
    BigInteger number = term.number();
    if (number != null) {
      return new Syntax.Literal(number, at);
    }
    if (!term.isCall()) {
      return Names.scalar(name(term), at, message -> error(term, message));
    }
    if (isMatrix(term)) {
      throw error(term, "SUNT has no row and column here; use SUNTrace, a dot or SUNTF");
    }
    return switch (term.name()) {
      case "Plus" -> new Syntax.Terms(operands(term, term.arguments().size()), at);
      case "Times" -> new Syntax.Factors(operands(term, term.arguments().size()), at);
      case "Power" -> {
        List<Syntax> operands = operands(term, 2);
        yield new Syntax.Raised(operands.get(0), operands.get(1), at);
      }
      case "Rational" -> {
        List<Syntax> operands = operands(term, 2);
        yield Syntax.product(at, operands.get(0), new Syntax.Inverted(operands.get(1), at));
      }
      case "Complex" -> {
        List<Syntax> parts = operands(term, 2);
        Syntax imaginary = Syntax.product(at, new Syntax.Name(Symbol.I, at), parts.get(1));
        yield new Syntax.Terms(List.of(parts.get(0), imaginary), at);
      }
      case "Conjugate", "ComplexConjugate" -> new Syntax.Conjugated(operands(term, 1).get(0), at);
      default -> invariant(term);
    };
  }

  private Syntax invariant(MathematicaTerm term) {
    List<MathematicaTerm> arguments =
        term.arguments().stream().filter(a -> !a.isCall("Rule")).toList();
    return switch (term.name()) {
      case "SUNTrace", "Tr", "tr" -> trace(term, arguments);
      case "SUNF", "f" ->
          arguments.size() == 4 ? twoF(term, arguments) : of(TensorKind.F, term, arguments);
      case "SUND", "d" -> of(TensorKind.D, term, arguments);
      case "dR" -> of(TensorKind.DR, term, arguments);
      case "dA" -> of(TensorKind.DA, term, arguments);
      case "SUNDelta", "SD", "delta" -> of(TensorKind.DELTA, term, arguments);
      case "SUNEps" -> of(TensorKind.EPS, term, arguments);
      case "SUNEpsBar" -> of(TensorKind.EPSBAR, term, arguments);
      case "SUNFDelta", "SDF" -> {
        List<Slot> ends = of(TensorKind.DELTA, term, arguments).slots();
        yield new Syntax.Link(ends.get(0), ends.get(1), true, term.offset());
      }
      case "SUNTF" -> {
        if (arguments.size() != 3) {
          throw error(term, "SUNTF takes gluons, a row and a column, as in SUNTF[{a,b},i,j]");
        }
        MathematicaTerm first = arguments.get(0);
        List<MathematicaTerm> gluons = first.isCall("List") ? first.arguments() : List.of(first);
        yield string(gluons, slot(arguments.get(1)), slot(arguments.get(2)), term.offset());
      }
      case "Dot" -> throw error(term, "a dot joins matrices, as in SUNT[a].SUNT[b]");
      default ->
          throw error(
              term,
              "unknown function "
                  + term.name()
                  + "; they are SUNT, SUNTF, SUNTrace, SUNF, SUND, SUNDelta and SUNFDelta");
    };
  }

  /** Tr[a,b] can only list generators; SUNTrace[x] is Nc x. */
  private Syntax trace(MathematicaTerm term, List<MathematicaTerm> arguments) {
    if (!term.isCall("SUNTrace") && arguments.stream().allMatch(MathematicaTerm::isSymbol)) {
      return of(TensorKind.TRACE, term, arguments);
    }
    if (arguments.size() != 1 || !(term.isCall("SUNTrace") || isMatrix(arguments.get(0)))) {
      throw error(term, term.name() + " takes one matrix, as in SUNTrace[SUNT[a,b]]");
    }
    if (arguments.get(0).isCall("SUNT")) {
      return of(TensorKind.TRACE, term, arguments.get(0).arguments());
    }
    Slot row = inner(term);
    Slot column = inner(term);
    Syntax closing = string(List.of(), /* row= */ column, /* column= */ row, term.offset());
    return Syntax.product(term.offset(), matrix(arguments.get(0), row, column), closing);
  }

  /** SUNF[a,b,c,d] is f(a,b,x) f(x,c,d). */
  private Syntax twoF(MathematicaTerm term, List<MathematicaTerm> arguments) {
    List<Slot> slots = new ArrayList<>(arguments.stream().map(this::slot).toList());
    Slot inner = inner(term);
    slots.addAll(2, List.of(inner, inner));
    int at = term.offset();
    return Syntax.product(
        at,
        new Syntax.Invariant(TensorKind.F, slots.subList(0, 3), at),
        new Syntax.Invariant(TensorKind.F, slots.subList(3, 6), at));
  }

  private List<Syntax> operands(MathematicaTerm term, int count) {
    if (count == 0 || term.arguments().size() != count) {
      throw error(term, term.name() + " cannot take " + term.arguments().size() + " arguments");
    }
    return term.arguments().stream().map(this::tensor).toList();
  }

  private Syntax.Invariant of(
      TensorKind kind, MathematicaTerm term, List<MathematicaTerm> indices) {
    if (!kind.takes(indices.size())) {
      throw error(term, kind.wrongRank(term.name(), indices.size()));
    }
    return new Syntax.Invariant(kind, indices.stream().map(this::slot).toList(), term.offset());
  }

  private Syntax string(List<MathematicaTerm> gluons, Slot row, Slot column, int offset) {
    List<Slot> slots = new ArrayList<>(gluons.stream().map(this::slot).toList());
    slots.add(row);
    slots.add(column);
    return new Syntax.Invariant(TensorKind.STRING, slots, offset);
  }

  private Slot slot(MathematicaTerm term) {
    boolean isTyped = term.isCall("SUNIndex") || term.isCall("SUNFIndex");
    MathematicaTerm index =
        isTyped && term.arguments().size() == 1 ? term.arguments().get(0) : term;
    if (!index.isSymbol()) {
      throw error(term, "an index is a name such as a or a1; a number would be one component");
    }
    return new Slot(name(index), index.offset());
  }

  /** Mathematica has no _ in names, so we write $ for it. */
  private String name(MathematicaTerm symbol) {
    String name = symbol.name().replace('$', '_').replaceFirst("^Global`", "");
    if (symbol.name().equals("Null")) {
      throw error(symbol, "something is missing after this");
    }
    if (!name.matches("[A-Za-z]\\w*") || name.length() > Limits.NAME_LENGTH) {
      throw error(symbol, "a name has up to " + Limits.NAME_LENGTH + " ASCII letters and digits");
    }
    return name;
  }

  private InvalidInputException error(MathematicaTerm term, String message) {
    return new Place(text, term.offset()).error(message);
  }
}
