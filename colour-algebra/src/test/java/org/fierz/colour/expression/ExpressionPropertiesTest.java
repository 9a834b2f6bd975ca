package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.fierz.colour.expression.ColourExpression.parseWithSymbolicTr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Style;

class ExpressionPropertiesTest {
  @Provide
  Arbitrary<Diagram> diagrams() {
    return Arbitraries.randomValue(Diagram::random);
  }

  /** Rational functions, some of which divide by zero. */
  @Provide
  Arbitrary<String> scalars() {
    Arbitrary<String> leaves =
        Arbitraries.of("Nc", "Nc", "CF", "CA", "I", "1", "2", "3", "4611686018427387903");
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Combinators.combine(inner, Arbitraries.of("+", "-", "*", "/"), inner)
                .as((left, operator, right) -> "(" + left + operator + right + ")"),
        1,
        3);
  }

  @Property(seed = "1", tries = 150)
  void agreesWithExplicitMatrices(@ForAll("diagrams") Diagram diagram, @ForAll boolean halfTr) {
    BigFraction tr = halfTr ? BigFraction.of(1, 2) : BigFraction.of(3, 5);
    ColourExpression reduced = parse(diagram.toString(), tr);
    for (int nc = 2; nc <= 4; nc++) {
      ExplicitGroup group = new ExplicitGroup(nc, tr.doubleValue(), diagram.open());
      group.assertValue(diagram.factors(), reduced);
    }
  }

  @Property(seed = "2", tries = 300)
  void equalExpressionsPrintTheSame(@ForAll("diagrams") Diagram diagram, @ForAll long seed) {
    assertEquals(
        parseWithSymbolicTr(diagram.toString()).toString(),
        parseWithSymbolicTr(diagram.disguised(new Random(seed)).toString()).toString());
  }

  @Property(seed = "3", tries = 200)
  void outputParsesBack(@ForAll("diagrams") Diagram diagram) {
    String text = diagram + "*(TR + 3*I*Nc)/(CF - 2*I*TR)";
    ColourExpression symbolic = parseWithSymbolicTr(text);
    assertEquals(symbolic, parseWithSymbolicTr(symbolic.toString()));
    assertEquals(symbolic, parseWithSymbolicTr(symbolic.format(Format.TEXT, Style.CASIMIRS)));
    assertEquals(parse(text), parse(symbolic.toString()));
    assertEquals(parse(text).atNc(3), parse(parse(text).atNc(3).toString()));
  }

  @Property(seed = "4", tries = 200)
  void multiplyingNormalFormsIsTheSameAsReducingTheProduct(@ForAll("diagrams") Diagram diagram) {
    ColourExpression product = parse("1");
    for (String factor : diagram.factorTexts()) {
      product = product.multiply(parse(factor));
    }
    assertEquals(parse(diagram.toString()), product);
  }

  @Property(seed = "5", tries = 200)
  void theScalarProductIsANorm(@ForAll("diagrams") Diagram diagram) {
    ColourExpression reduced = parse(diagram.toString());
    ColourExpression square = reduced.scalarProduct(reduced);
    assertEquals(parse("conj(" + diagram + ")*" + diagram), square);
    assertEquals(reduced, reduced.conjugate().conjugate());
    assertTrue(square.imaginaryPart().isZero());
    assertEquals(reduced.isZero() ? 0 : 1, square.realPart().valueAt(20).signum());
  }

  @Property(seed = "6", tries = 300)
  void scalarsFormAField(@ForAll("scalars") String a, @ForAll("scalars") String b) {
    Assume.that(isValid(a + "/" + b));
    assertEquals(parse(a), parse("(" + a + "/" + b + ")*" + b));
    assertEquals(parse(a + "/" + b + " + 1"), parse("(" + a + "+" + b + ")/" + b));
    assertEquals(parse(a + "*" + a + "*" + a), parse(a + "^3"));
  }

  @Property(seed = "7", tries = 200)
  void settingNcIsTheSameAsWritingTheNumber(
      @ForAll("scalars") String a, @ForAll @IntRange(min = 2, max = 5) int nc) {
    String numeric = a.replace("CF", "((Nc^2-1)/2/Nc)").replaceAll("CA|Nc", Integer.toString(nc));
    Assume.that(isValid(numeric));
    assertEquals(parse(numeric), parse(a).atNc(nc));
  }

  @Property(seed = "8", tries = 1500)
  void everyTextGivesAResultOrOurOwnError(@ForAll("diagrams") Diagram diagram, @ForAll long seed) {
    String[] pieces = {
      "", "(", ")", ",", ";", "^", "^-", "/", "*", "+", "-", "0", "99", "x0", "conj(", "T(", "TR",
      ".", " ", "\u2212", "\ud835", "\0", "/(TR+1)", "^1000", "tr()"
    };
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(diagram.toString());
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
    }
    ColourExpression result;
    try {
      result = parseWithSymbolicTr(text.toString());
    } catch (InvalidInputException refusal) {
      assertFalse(refusal.getMessage().isBlank());
      return;
    }
    assertEquals(result, parseWithSymbolicTr(result.toString()));
  }

  private static boolean isValid(String text) {
    try {
      parse(text);
      return true;
    } catch (InvalidInputException e) {
      assertTrue(e.getMessage().contains("division by zero"), e.getMessage());
      return false;
    }
  }
}
