package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.fierz.colour.expression.ColourExpression.parseWithSymbolicTr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          tr(a,a,a)                   | 8  | a third time
          tr(a,b)*tr(a,a,b)           | 14 | a third time
          (tr(a,a) + 1)*tr(a,b)       | 18 | a third time
          (1 + tr(a,a))*tr(a,b)       | 18 | a third time
          tr(a,b)*T(a;b,j)            | 13 | fundamental here but adjoint at column 6
          T(a;i,j)*delta(j,k)         | 16 | adjoint here but fundamental
          T(a;i,j)*T(a;i,j)           | 14 | a row index both here and at column 5
          tr(a,b) + tr(a,c)           | 11 | the open indices a, c but the first has the open indices a, b
          tr(a,b) - 1                 | 11 | no open index
          T(;i,j) + T(;j,i)           | 14 | a row index here but a column index
          2*(tr(a,a) + 1              | 3  | never closed
          tr(a,a                      | 3  | never closed
          tr(a,b*tr(a,b)              | 7  | to close the tr at column 1
          tr(a,a))                    | 8  | closes nothing
          2 Nc                        | 3  | a product needs its *
          Nc +                        | 5  | the end of the expression
          ""                          | 1  | the end of the expression
          0.5*Nc                      | 1  | a fraction
          TR(a,a)                     | 1  | write tr
          Tr(T(a)*T(b))               | 5  | write tr(a,b)
          tr(t^a t^b)                 | 5  | write tr(a,b)
          Tr[t^a t^b]                 | 1  | SUNTrace[SUNT[a,b]]
          Tr[Ta Tb]                   | 1  | SUNTrace[SUNT[a,b]]
          SUNT[a] SUNT[b]             | 1  | with a dot
          SUNF(a,b,c)                 | 1  | square brackets
          Identity(1,2)               | 1  | adjoint or fundamental
          K6(1,2,3)                   | 1  | sextets
          Nc; 2                       | 5  | nothing after
          2*NF                        | 3  | write Nc or nf
          1/(1 - x)                   | 2  | a free symbol
          eps(i,j,k)*eps(i,j,k)       | 16 | a row index both
          nc                          | 1  | write Nc
          1 + cf                      | 5  | write CF
          f(a,b)                      | 1  | takes 3 indices
          f(a,_,c)                    | 5  | starts with a letter
          tr(a,Nc)                    | 6  | is a scalar
          T(p,q,r)                    | 8  | ';'
          Nc \u2212 1                 | 4  | U+2212
          1/tr(a,b)                   | 2  | the divisor has the open indices a, b
          tr(a,b)^3                   | 8  | the base has
          T(a;i,j)^2                  | 9  | conj(X)*X
          1/(CA - Nc)                 | 2  | division by zero
          1/f(a,b,c)*d(a,b,c)         | 2  | the divisor has
          Nc^(1/2)                    | 3  | must be an integer
          2^Nc                        | 2  | must be an integer
          2^99999999999               | 2  | must be an integer
          """)
  void anErrorNamesItsColumn(String expression, int column, String cause) {
    String message = refusal(cause, () -> parse(expression));
    assertTrue(message.startsWith("column " + column + ": "), message);
    assertTrue(message.endsWith("\n" + " ".repeat(column + 1) + "^"), message);
  }

  @Test
  void aLongLineIsQuotedAroundTheFault() {
    String[] lines = refusal("column 2001", () -> parse("1+".repeat(1000) + "?")).split("\n");
    assertEquals(lines[1].indexOf('?'), lines[2].indexOf('^'));
    assertTrue(lines[1].length() < 80);
  }

  @Test
  void nestingIsLimited() {
    assertEquals("Nc", parse("conj(".repeat(200) + "Nc" + ")".repeat(200)).toString());
    assertEquals("201", parse("(1+1*".repeat(200) + "1" + ")".repeat(200)).toString());
    refusal("column 201: more than 200 nested", () -> parse("(".repeat(100_000)));
    refusal("more than 200 nested", () -> parse("1^".repeat(100_000) + "1"));
    assertEquals("1", parse("-".repeat(100_000) + "1").toString());
  }

  @Test
  void sizeIsLimited() {
    assertEquals("100001", parse("1+".repeat(100_000) + "1").toString());
    refusal("2,000,000 characters", () -> parse("1+".repeat(1_000_000) + "1"));
    refusal("10,000 digits", () -> parse("9".repeat(10_001)));
    refusal("10,000 digits", () -> parse("9^9^9"));
    refusal("1,000 powers of Nc", () -> parse("Nc^999999999"));
    refusal("1,000 powers of TR", () -> parseWithSymbolicTr("TR^-1001"));
    refusal("64 characters in a name", () -> parse("tr(" + "a".repeat(65) + ")"));
    refusal("20,000 different index names", () -> parse(trace(20_001)));
    refusal("1,000 indices open", () -> parse(trace(1001)));
    assertEquals(trace(900), parse(trace(900)).toString());
  }

  /** Cubing shuffles the residues of these primes. Tried, they would meet the limit of terms. */
  @ParameterizedTest
  @ValueSource(ints = {101, 251})
  void aGraphThatIsTooWideIsRefusedBeforeItIsTried(int n) {
    String shuffled =
        IntStream.range(0, n)
            .mapToObj(k -> "a" + k * k * k % n)
            .collect(Collectors.joining(",", "tr(", ")"));
    refusal("100,000,000 steps", () -> parse(trace(n) + "*" + shuffled));
  }

  /** The factor makes each term so large that a million of them would fit in no heap. */
  @ParameterizedTest
  @ValueSource(strings = {"f", "d"})
  void aLongOpenChainIsRefusedBeforeItIsExpanded(String tensor) {
    String chain =
        IntStream.range(0, 40)
            .mapToObj(k -> tensor + "(x" + k + ",a" + k + ",x" + (k + 1) + ")")
            .collect(Collectors.joining("*"));
    refusal("1,000,000 terms", () -> parse("((1 + Nc)^300*T(;i,j) + T(;i,j))*" + chain));
  }

  @Test
  void operandsMustMatch() {
    ColourExpression line = parse("T(a;i,j)");
    refusal("the open indices a, i, j", () -> line.add(parse("tr(a,b)")));
    refusal("differ in kind", () -> line.scalarProduct(line.conjugate()));
    refusal("a row index in one factor", () -> line.multiply(line));
    refusal("differ in TR", () -> line.add(parse("T(a;i,j)", BigFraction.ONE)));
    refusal("both 2 and 3", () -> line.atNc(2).add(line.atNc(3)));
  }

  @Test
  void valuesThatDoNotExistAreRefused() {
    refusal("pole at Nc = 2", () -> parse("1/(Nc^2 - 4)").atNc(2));
    assertEquals("4", parse("(Nc^2 - 4)/(Nc - 2)").atNc(2).toString());
    refusal("2 or more", () -> parse("Nc").atNc(0));
    refusal("positive", () -> parse("Nc", BigFraction.ZERO));
    refusal("powers of TR", () -> parseWithSymbolicTr("1/(1 + TR)"));
    refusal("open indices", () -> parse("tr(a,b)").realPart());
    refusal("denominator", () -> parse("1/CF").realPart());
    refusal("depends on TR", () -> parseWithSymbolicTr("CF").imaginaryPart());
  }

  private static String trace(int length) {
    return IntStream.range(0, length)
        .mapToObj(k -> "a" + k)
        .collect(Collectors.joining(",", "tr(", ")"));
  }

  private static String refusal(String cause, Executable action) {
    String message = assertThrows(InvalidInputException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
    return message;
  }
}
