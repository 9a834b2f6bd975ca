package org.fierz.colour.expression.internal.reading;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fierz.colour.expression.internal.Limits;
import org.fierz.colour.expression.internal.Symbol;
import org.fierz.colour.expression.internal.Syntax;
import org.fierz.colour.expression.internal.Syntax.Slot;
import org.fierz.colour.expression.internal.TensorKind;

/** Reads the LaTeX that we write, and no other. */
final class LatexReader {
  private static final Map<String, Symbol> SCALARS =
      Map.of(
          "N_c", Symbol.NC, "T_R", Symbol.TR, "C_F", Symbol.CF, "C_A", Symbol.CA, "N_A", Symbol.NA,
          "N_R", Symbol.NR);

  private static final Pattern INVARIANT =
      Pattern.compile("\\{d_\\{(\\d{2,4})\\}\\^\\{([RA]{2,4})\\}\\}");

  /** How each tensor starts, if one group of indices follows. */
  private static final Map<String, TensorKind> TENSORS =
      Map.of(
          "\\delta^{", TensorKind.DELTA,
          "\\delta_{", TensorKind.STRING,
          "f^{", TensorKind.F,
          "d^{", TensorKind.D,
          "d_R^{", TensorKind.DR,
          "d_A^{", TensorKind.DA,
          "\\epsilon_{", TensorKind.EPS,
          "\\bar{\\epsilon}_{", TensorKind.EPSBAR);

  private static final Pattern NAME =
      Pattern.compile(
          "\\\\mathit\\{([A-Za-z][\\w\\\\]{0,%1$d}+)\\}|([A-Za-z](_\\{\\d{1,%1$d}+\\})?)(?![A-Za-z])"
              .formatted(2 * Limits.NAME_LENGTH));

  private final Scanner scanner;

  private LatexReader(String text) {
    scanner = new Scanner(text);
  }

  static Syntax read(String text) {
    LatexReader reader = new LatexReader(text);
    Syntax sum = reader.sum();
    if (!reader.scanner.atEnd()) {
      throw reader.scanner.expected("the end of the expression");
    }
    return sum;
  }

  private Syntax sum() {
    int first = scanner.offset();
    List<Syntax> terms = new ArrayList<>();
    do {
      boolean negative = scanner.takeSigns();
      int start = scanner.offset();
      List<Syntax> factors = new ArrayList<>();
      do {
        factors.add(power());
      } while (!atEndOfTerm());
      Syntax term = factors.size() == 1 ? factors.get(0) : new Syntax.Factors(factors, start);
      terms.add(negative ? new Syntax.Negated(term, start) : term);
    } while (scanner.at('+') || scanner.at('-'));
    return new Syntax.Terms(terms, first);
  }

  private boolean atEndOfTerm() {
    return scanner.atEnd()
        || scanner.at('+')
        || scanner.at('-')
        || scanner.at('}')
        || scanner.at("\\right)");
  }

  private Syntax power() {
    Syntax base = atom();
    int operator = scanner.offset();
    return scanner.take("^{") ? new Syntax.Raised(base, group("}"), operator) : base;
  }

  private Syntax group(String closing) {
    Syntax content = scanner.nested(scanner.offset(), this::sum);
    scanner.require(closing, "'" + closing + "'");
    return content;
  }

  private Syntax atom() {
    int start = scanner.offset();
    if (scanner.atDigit()) {
      return new Syntax.Literal(new BigInteger(scanner.digits()), start);
    }
    if (scanner.take("\\left(")) {
      return group("\\right)");
    }
    if (scanner.take("\\frac{")) {
      Syntax over = group("}");
      scanner.require("{", "'{' and the denominator");
      return Syntax.product(start, over, new Syntax.Inverted(group("}"), start));
    }
    if (scanner.take("\\mathrm{Tr}(")) {
      List<Slot> gluons = generators();
      scanner.require(")", "')'");
      return new Syntax.Invariant(TensorKind.TRACE, gluons, start);
    }
    if (scanner.at("t^{") || scanner.at("(t^{")) {
      boolean isProduct = scanner.take('(');
      List<Slot> gluons = generators();
      scanner.require(isProduct ? ")_{" : "_{", "the row and the column, as in t^{a}_{i j}");
      return tensor(TensorKind.STRING, gluons, start);
    }
    for (Map.Entry<String, TensorKind> tensor : TENSORS.entrySet()) {
      if (scanner.take(tensor.getKey())) {
        return tensor(tensor.getValue(), new ArrayList<>(), start);
      }
    }
    for (Map.Entry<String, Symbol> scalar : SCALARS.entrySet()) {
      if (scanner.take(scalar.getKey())) {
        return new Syntax.Name(scalar.getValue(), start);
      }
    }
    String name =
        scanner
            .take(INVARIANT)
            .map(d -> "d" + d.group(1) + d.group(2))
            .orElseGet(() -> slot().name());
    return Names.scalar(name.equals("i") ? "I" : name, start, text -> scanner.error(start, text));
  }

  private List<Slot> generators() {
    List<Slot> gluons = new ArrayList<>();
    while (scanner.take("t^{")) {
      gluons.add(slot());
      scanner.require("}", "'}'");
    }
    return gluons;
  }

  private Syntax tensor(TensorKind kind, List<Slot> slots, int start) {
    int indices = kind == TensorKind.DELTA || kind == TensorKind.STRING ? 2 : 3;
    for (int k = 0;
        k < indices || (kind.isSymmetrised() && kind.takes(k + 1) && !scanner.at('}'));
        k++) {
      slots.add(slot());
    }
    scanner.require("}", "'}' after " + indices + " indices");
    return new Syntax.Invariant(kind, slots, start);
  }

  private Slot slot() {
    int start = scanner.offset();
    MatchResult match =
        scanner
            .take(NAME)
            .orElseThrow(() -> scanner.expected("LaTeX as Fierz writes it, with names set apart"));
    String name =
        match.group(1) != null
            ? match.group(1).replace("\\", "")
            : match.group(2).replaceAll("[_{}]", "");
    if (name.length() > Limits.NAME_LENGTH) {
      throw scanner.error(start, Limits.moreThan(Limits.NAME_LENGTH, "characters in a name"));
    }
    return new Slot(name, start);
  }
}
