package org.fierz.colour.expression.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.internal.Node.Constant;
import org.fierz.colour.expression.internal.Node.Vertex;

/**
 * Turns text into a tree and checks its indices, before any algebra is done.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = power {("*" | "/") power}
 * power   = {"+" | "-"} atom ["^" power]
 * atom    = integer | scalar | tensor | "(" sum ")" | "conj(" sum ")"
 * </pre>
 */
final class Parser {
  private static final Node MINUS_ONE = new Constant(Scalar.ONE.negate());
  private static final List<String> NAMES =
      List.of("tr", "T", "delta", "f", "d", "conj", "Nc", "TR", "CF", "CA", "I");

  private record Parsed(Node node, IndexUses uses) {}

  private final Scanner scanner;
  private final Map<String, Node> scalars = new HashMap<>();

  // Long sums repeat a few numbers and names; each is stored once.
  private final Map<String, Node> numbers = new HashMap<>();
  private final Map<String, String> indexNames = new HashMap<>();

  private int depth;
  private int conjugations;

  private Parser(String text, Scalar tr) {
    scanner = new Scanner(text);
    Budget budget = new Budget();
    Scalar trNc = tr.timesNcPower(1);
    scalars.put("I", new Constant(Scalar.I));
    scalars.put("Nc", new Constant(Scalar.NC));
    scalars.put("TR", new Constant(tr));
    scalars.put("CA", new Constant(trNc.plus(trNc, budget)));
    scalars.put("CF", new Constant(trNc.plus(tr.timesNcPower(-1).negate(), budget)));
  }

  static Node parse(String text, Scalar tr) {
    if (text.length() > Limits.LENGTH) {
      throw new Place(text, Limits.LENGTH)
          .error(Limits.moreThan(Limits.LENGTH, "characters in one expression; split it"));
    }
    Parser parser = new Parser(text, tr);
    Node node = parser.sum().node;
    if (parser.scanner.at(')')) {
      throw parser.scanner.error(
          parser.scanner.offset(), "this bracket closes nothing; remove it, or add its '('");
    }
    if (!parser.scanner.atEnd()) {
      throw parser.expectedOperator();
    }
    return node;
  }

  private Parsed sum() {
    Parsed first = product();
    List<Node> terms = new ArrayList<>(List.of(first.node));
    // The sign belongs to the term that follows it.
    while (scanner.at('+') || scanner.at('-')) {
      boolean negative = takeSigns();
      int start = scanner.offset();
      Parsed term = product();
      // A zero prints as 0 whatever its indices, so 0 may stand in any sum.
      if (isZero(term.node)) {
        continue;
      }
      if (isZero(first.node)) {
        first = term;
        terms.clear();
      } else {
        first.uses.addTerm(term.uses, start);
      }
      terms.add(negative ? negate(term.node) : term.node);
    }
    Node sum = terms.size() == 1 ? terms.get(0) : new Node.Sum(terms, first.uses.open());
    return new Parsed(sum, first.uses);
  }

  private Parsed product() {
    Parsed first = power();
    if (!scanner.at('*') && !scanner.at('/')) {
      return first;
    }
    List<Node> factors = new ArrayList<>(List.of(first.node));
    while (scanner.at('*') || scanner.at('/')) {
      int operator = scanner.offset();
      if (scanner.take('/')) {
        Node divisor = scalar(power(), operator, "divisor");
        factors.add(new Node.Power(divisor, MINUS_ONE, scanner.place(operator)));
      } else {
        scanner.take('*');
        if (scanner.at('*')) {
          throw scanner.error(operator, "write a power with ^, as in Nc^2");
        }
        Parsed factor = power();
        first.uses.multiply(factor.uses);
        factors.add(factor.node);
      }
    }
    return new Parsed(new Node.Product(List.copyOf(factors), first.uses.open()), first.uses);
  }

  private Parsed power() {
    boolean negative = takeSigns();
    Parsed power = atom();
    int operator = scanner.offset();
    if (scanner.take('^')) {
      Node base = scalar(power, operator, "base");
      descend(operator);
      Node exponent = scalar(power(), operator, "exponent");
      depth--;
      power = closed(new Node.Power(base, exponent, scanner.place(operator)));
    }
    return negative ? new Parsed(negate(power.node), power.uses) : power;
  }

  private Parsed atom() {
    int start = scanner.offset();
    if (scanner.atDigit()) {
      return closed(numbers.computeIfAbsent(scanner.digits(), Parser::number));
    }
    if (scanner.at('(')) {
      return bracket();
    }
    if (!scanner.atLetter()) {
      throw scanner.expected("a number, a name or '('");
    }
    String name = scanner.name();
    Node scalar = scalars.get(name);
    if (scalar != null) {
      return closed(scalar);
    }
    if (!NAMES.contains(name)) {
      throw unknown(name, start);
    }
    if (!scanner.at('(')) {
      throw scanner.expected("'(' after " + name);
    }
    return name.equals("conj") ? conjugate(bracket()) : tensor(name, start);
  }

  private Parsed bracket() {
    int opening = scanner.offset();
    scanner.take('(');
    descend(opening);
    Parsed content = sum();
    depth--;
    if (!scanner.take(')')) {
      throw scanner.atEnd() ? unclosed(opening) : expectedOperator();
    }
    return content;
  }

  /** Renames the summed indices, so that conj(A)*A needs no second set of names. */
  private Parsed conjugate(Parsed argument) {
    String suffix = "'" + ++conjugations;
    Map<Index, Index> duals = new HashMap<>();
    Node conjugate =
        argument.node.conjugate(
            index ->
                duals.computeIfAbsent(
                    index,
                    i ->
                        new Index(
                            argument.uses.isSummed(i.name()) ? i.name() + suffix : i.name(),
                            i.kind().dual())));
    return new Parsed(conjugate, argument.uses.conjugate());
  }

  private Parsed tensor(String name, int start) {
    int opening = scanner.offset();
    scanner.take('(');
    IndexUses uses = new IndexUses(scanner);
    List<Index> legs = new ArrayList<>();
    if (!scanner.at(')') && !scanner.at(';')) {
      do {
        legs.add(index(Index.Kind.GLUON, uses));
      } while (scanner.take(','));
    }
    if (name.equals("T")) {
      require(';', "';' before the row and column, as in T(a,b;i,j) or T(;i,j)");
      legs.add(index(Index.Kind.ROW, uses));
      require(',', "',' and the column, as in T(a;i,j)");
      legs.add(index(Index.Kind.COLUMN, uses));
    }
    if (scanner.atEnd()) {
      throw unclosed(opening);
    }
    require(')', "')' to close the " + name + " at column " + (start + 1));
    Vertex.Type type =
        switch (name) {
          case "f" -> Vertex.Type.F;
          case "d" -> Vertex.Type.D;
          case "delta" -> Vertex.Type.DELTA;
          case "tr" -> Vertex.Type.TRACE;
          default -> Vertex.Type.STRING;
        };
    int rank =
        switch (type) {
          case F, D -> 3;
          case DELTA -> 2;
          case TRACE, STRING -> legs.size();
        };
    if (legs.size() != rank) {
      throw scanner.error(start, name + " takes " + rank + " indices, not " + legs.size());
    }
    return legs.isEmpty()
        ? closed(new Constant(Scalar.NC))
        : new Parsed(new Vertex(type, List.copyOf(legs)), uses);
  }

  private Index index(Index.Kind kind, IndexUses uses) {
    int start = scanner.offset();
    if (!scanner.atLetter()) {
      throw scanner.expected("an index (a name that starts with a letter, such as a or a1)");
    }
    String name = indexNames.computeIfAbsent(scanner.name(), same -> same);
    if (scalars.containsKey(name)) {
      throw scanner.error(start, name + " is a scalar; give the index another name");
    }
    if (indexNames.size() > Limits.INDEX_NAMES) {
      throw scanner.error(start, Limits.moreThan(Limits.INDEX_NAMES, "different index names"));
    }
    Index index = new Index(name, kind);
    uses.add(index, start);
    return index;
  }

  /** Whether a run of signs, which may be empty, comes to a minus. */
  private boolean takeSigns() {
    boolean negative = false;
    while (scanner.at('+') || scanner.at('-')) {
      negative ^= !scanner.take('+') && scanner.take('-');
    }
    return negative;
  }

  private Node scalar(Parsed operand, int operator, String role) {
    List<Index> open = operand.uses.open();
    if (!open.isEmpty()) {
      throw scanner.error(
          operator, "/ and ^ take scalars, but the " + role + " has " + IndexUses.describe(open));
    }
    return operand.node;
  }

  private void descend(int offset) {
    if (++depth > Limits.NESTING) {
      throw scanner.error(offset, Limits.moreThan(Limits.NESTING, "nested brackets or powers"));
    }
  }

  private void require(char c, String description) {
    if (!scanner.take(c)) {
      throw scanner.expected(description);
    }
  }

  private Parsed closed(Node node) {
    return new Parsed(node, new IndexUses(scanner));
  }

  private InvalidInputException unclosed(int opening) {
    return scanner.error(opening, "this bracket is never closed; add its ')'");
  }

  private InvalidInputException expectedOperator() {
    return scanner.expected("an operator (+ - * / ^; a product needs its *)");
  }

  private InvalidInputException unknown(String name, int start) {
    String mend = "the names are " + String.join(", ", NAMES);
    for (String known : NAMES) {
      if (known.equalsIgnoreCase(name) && scalars.containsKey(known) != scanner.at('(')) {
        mend = "write " + known;
      }
    }
    return scanner.error(start, "unknown name " + name + "; " + mend);
  }

  private static Node number(String digits) {
    return new Constant(Scalar.of(BigFraction.of(new BigInteger(digits))));
  }

  private static boolean isZero(Node node) {
    return node instanceof Constant constant && constant.value().isZero();
  }

  private static Node negate(Node node) {
    return isZero(node) ? node : new Node.Product(List.of(MINUS_ONE, node), node.legs());
  }
}
