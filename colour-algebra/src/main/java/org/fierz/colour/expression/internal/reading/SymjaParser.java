package org.fierz.colour.expression.internal.reading;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.fierz.colour.expression.internal.Limits;
import org.fierz.colour.expression.internal.Place;
import org.matheclipse.parser.client.SyntaxError;
import org.matheclipse.parser.client.ast.ASTNode;
import org.matheclipse.parser.client.ast.FractionNode;
import org.matheclipse.parser.client.ast.FunctionNode;
import org.matheclipse.parser.client.ast.IntegerNode;
import org.matheclipse.parser.client.ast.SymbolNode;

/** Has Symja parse Mathematica. Nothing is evaluated, so its slow start is not needed. */
final class SymjaParser {
  private static final Set<String> FLAT = Set.of("Plus", "Times", "Dot");

  private final String text;

  /** Symja keeps no positions, so names are looked for in turn, from here. */
  private int cursor;

  private int lastOffset;

  private SymjaParser(String text) {
    this.text = text;
  }

  static MathematicaTerm parse(String text) {
    try {
      return new SymjaParser(text)
          .term(new org.matheclipse.parser.client.Parser(false).parse(text), 0);
    } catch (SyntaxError e) {
      int offset = Math.max(0, Math.min(e.getStartOffset(), text.length()));
      throw new Place(text, offset).error("this is not Mathematica: " + e.getError());
    } catch (StackOverflowError e) {
      // Symja descends once for each operator of some chains, and has no limit of its own.
      throw new Place(text, 0).error(Limits.moreThan(Limits.NESTING, "nested brackets or powers"));
    }
  }

  private MathematicaTerm term(ASTNode node, int depth) {
    if (depth > 2 * Limits.NESTING) {
      throw here().error(Limits.moreThan(Limits.NESTING, "nested brackets or powers"));
    }
    if (node instanceof IntegerNode) {
      if (node.toString().length() > Limits.DIGITS + 1) {
        throw here().error(Limits.moreThan(Limits.DIGITS, "digits in a number"));
      }
      // Symja takes a backslash after digits for a part of the number.
      if (!node.toString().matches("-?\\d++")) {
        throw here().error("write numbers as plain integers or fractions");
      }
      return integer(new BigInteger(node.toString()));
    }
    if (node instanceof FractionNode fraction) {
      MathematicaTerm over = term(fraction.getNumerator(), depth);
      MathematicaTerm sign = integer(BigInteger.valueOf(fraction.isSign() ? -1 : 1));
      List<MathematicaTerm> parts = List.of(over, term(fraction.getDenominator(), depth));
      return call("Times", List.of(sign, call("Rational", parts, lastOffset)), lastOffset);
    }
    if (node instanceof SymbolNode) {
      return new MathematicaTerm(node.getString(), null, false, List.of(), find(node.getString()));
    }
    if (node instanceof FunctionNode function && function.get(0) instanceof SymbolNode head) {
      String name = head.getString();
      boolean isWritten = isNext(name);
      int offset = isWritten ? find(name) : lastOffset;
      List<MathematicaTerm> arguments = new ArrayList<>();
      for (ASTNode argument : arguments(function, name)) {
        arguments.add(term(argument, depth + 1));
      }
      return call(
          name, arguments, isWritten || arguments.isEmpty() ? offset : arguments.get(0).offset());
    }
    throw here()
        .error("only names, integers and calls are read here: write 1/2 for 0.5, and a$1 for a_1");
  }

  /** A long sum comes as a deep nest, which is flattened without recursion. */
  private static List<ASTNode> arguments(FunctionNode function, String head) {
    List<ASTNode> arguments = new ArrayList<>();
    Deque<ASTNode> pending = new ArrayDeque<>();
    for (int k = 1; k < function.size(); k++) {
      pending.add(function.get(k));
    }
    while (!pending.isEmpty()) {
      ASTNode next = pending.pop();
      if (FLAT.contains(head)
          && next instanceof FunctionNode inner
          && inner.get(0) instanceof SymbolNode symbol
          && symbol.getString().equals(head)) {
        for (int k = inner.size() - 1; k > 0; k--) {
          pending.push(inner.get(k));
        }
      } else {
        arguments.add(next);
      }
    }
    return arguments;
  }

  private boolean isNext(String name) {
    while (cursor < text.length() && !Character.isLetter(text.charAt(cursor))) {
      cursor++;
    }
    return text.startsWith(name, cursor);
  }

  /** Passes over the name, or over the next word if a comment or a context has come between. */
  private int find(String name) {
    isNext(name);
    lastOffset = cursor;
    while (cursor < text.length()
        && (Character.isLetterOrDigit(text.charAt(cursor))
            || "$`".indexOf(text.charAt(cursor)) >= 0)) {
      cursor++;
    }
    return lastOffset;
  }

  private MathematicaTerm integer(BigInteger value) {
    return new MathematicaTerm("", value, false, List.of(), lastOffset);
  }

  private static MathematicaTerm call(String head, List<MathematicaTerm> arguments, int offset) {
    return new MathematicaTerm(head, null, true, arguments, offset);
  }

  private Place here() {
    return new Place(text, lastOffset);
  }
}
