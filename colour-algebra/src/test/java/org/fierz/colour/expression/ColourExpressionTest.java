package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.fierz.colour.expression.ColourExpression.parseWithSymbolicTr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.NativeOperators;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.Polynomial;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ColourExpressionTest {
  static Stream<Arguments> referenceCases() throws IOException {
    return Files.readAllLines(Path.of("../data/colour-cases.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(fields -> Arguments.of(fields[0], fields[1]));
  }

  @ParameterizedTest
  @MethodSource("referenceCases")
  void reproducesTheReferenceValues(String expression, String value) {
    assertEquals(parse(value), parse(expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tr(a,b,a,b)                 | -Nc/4 + 1/(4*Nc)
          tr()                        | Nc
          tr(a)                       | 0
          tr(c,a,b)                   | tr(a,b,c)
          tr(a10,a2,a1)               | tr(a1,a10,a2)
          tr(b,a)                     | 1/2*delta(a,b)
          f(a,c,d)*f(b,c,d)           | Nc*delta(a,b)
          f(a,b,c)                    | -2*I*tr(a,b,c) + 2*I*tr(a,c,b)
          f(a,a,b) + d(b,c,c)         | 0
          T(a,a;i,j)                  | (Nc/2 - 1/(2*Nc))*T(;i,j)
          T(a;i,j)*T(a;k,l)           | -1/(2*Nc)*T(;i,j)*T(;k,l) + 1/2*T(;i,l)*T(;k,j)
          I*f(a,b,c)*T(c;i,j)         | T(a,b;i,j) - T(b,a;i,j)
          conj(I*T(a,b;i,j)*tr(c,e,g))| -I*tr(c,g,e)*T(b,a;j,i)
          0 - tr(a,b,c) + 0           | -tr(a,b,c)
          -2^2 + 2^3^2 - 2*-3 + 4^-1  | 2057/4
          1/2/3*6                     | 1
          1/CF                        | 2*Nc/(Nc^2 - 1)
          (Nc^4 - 1)/(2 - 2*Nc)/(Nc+1)| -Nc^2/2 - 1/2
          1/(1 + I*Nc)                | (1 - I*Nc)/(Nc^2 + 1)
          tr(a,a)^2/tr(a,a)/delta(a,a)| 1/2
          2^62 + 2^62 + 2^63          | 18446744073709551616
          f(a,b,r)*f(r,c,s) + f(b,c,r)*f(r,a,s) + f(c,a,r)*f(r,b,s) | 0
          """)
  void printsTheNormalForm(String expression, String normalForm) {
    assertEquals(normalForm, parse(expression).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tr(a,b)             | TR*delta(a,b)
          f(a,c,e)*f(b,c,e)   | CA*delta(a,b)
          T(a,a;i,j)          | CF*T(;i,j)
          T(a,b,a;i,j)        | (CF - CA/2)*T(b;i,j)
          d(a,c,e)*d(b,c,e)   | 2*TR*(Nc^2 - 4)/Nc*delta(a,b)
          tr(a,b,c)           | TR/2*(d(a,b,c) + I*f(a,b,c))
          CA                  | 2*TR*Nc
          """)
  void textbookIdentitiesHoldForAnyTr(String left, String right) {
    assertEquals(parseWithSymbolicTr(right), parseWithSymbolicTr(left));
    assertNotEquals(parseWithSymbolicTr("2*" + right), parseWithSymbolicTr(left));
  }

  @Test
  void theManualsExample() {
    ColourExpression s = ColourExpression.parse("I*f(a,b,x)*T(x;i,j)");
    ColourExpression t = ColourExpression.parse("T(a,b;i,j)");
    assertEquals("T(a,b;i,j) - T(b,a;i,j)", s.toString());
    assertEquals(List.of("a", "b", "i", "j"), s.openIndices());
    assertEquals("{T(a,b;i,j)=1, T(b,a;i,j)=-1}", s.terms().toString());
    assertEquals("T(b,a;i,j)", t.subtract(s).toString());
    assertEquals("Nc^3/4 - Nc/4", s.scalarProduct(t).realPart().toString());
    assertEquals("16/3", t.scalarProduct(t).atNc(3).toString());
  }

  @Test
  void casimirsTakeTheirTextbookForm() {
    assertEquals(
        "(-CA/2 + CF)*T(b;i,j)", parse("T(a,b,a;i,j)").format(Format.TEXT, Style.CASIMIRS));
    assertEquals(
        "CA*delta(a,b)",
        parseWithSymbolicTr("f(a,c,e)*f(b,c,e)").format(Format.TEXT, Style.CASIMIRS));
  }

  @Test
  void aValueOfNcCarriesOverToLaterSums() {
    ColourExpression line = parse("T(;i,j)").atNc(3);
    assertEquals("3", line.multiply(parse("T(;j,i)")).toString());
    assertEquals("4*T(;i,j)", line.add(parse("Nc*T(;i,j)")).toString());
  }

  @Test
  void dVanishesInSu2() {
    ColourExpression d = parse("d(a,b,c)");
    assertTrue(d.scalarProduct(d).atNc(2).isZero());
    assertEquals("40/3", d.scalarProduct(d).atNc(3).toString());
  }

  @Test
  void writesOtherLanguages() {
    ColourExpression e = parse("I*tr(a,b,c1)*T(x_1;i,j)*T(;k,l)*delta(g,h)*Nc^2/(2*Nc-2)");
    assertEquals(
        "I*Nc^2/(2*(Nc - 1))*SUNDelta[g, h]*SUNTrace[SUNT[a, b, c1]]*SUNTF[{x$1}, i, j]"
            + "*SUNFDelta[k, l]",
        e.format(Format.MATHEMATICA));
    assertEquals(
        "i_*Nc^2/(2*(Nc - 1))*d_(g,h)*Tr(a,b,c1)*T(i,j,[x_1])*d_(k,l)", e.format(Format.FORM));
    assertEquals(
        "\\frac{i N_c^{2}}{2 \\left(N_c - 1\\right)} \\delta^{g h} \\mathrm{Tr}(t^{a} t^{b}"
            + " t^{c_{1}}) t^{\\mathit{x\\_1}}_{i j} \\delta_{k l}",
        e.format(Format.LATEX));
  }

  @Test
  void aLatexFractionHasNoBracketsAroundALoneSum() {
    assertEquals("\\frac{N_c + 1}{N_c - 1}", parse("(Nc+1)/(Nc-1)").format(Format.LATEX));
  }

  @Test
  void withoutSymjaOnlyFactoringFails() throws Exception {
    URL[] path =
        Stream.of(ColourExpression.class, BigFraction.class, NativeOperators.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader alone = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Class<?> type = alone.loadClass(ColourExpression.class.getName());
      Object[] formats = alone.loadClass(Format.class.getName()).getEnumConstants();
      Object[] styles = alone.loadClass(Style.class.getName()).getEnumConstants();
      Method format = type.getMethod("format", formats[0].getClass(), styles.getClass());
      Object casimir = type.getMethod("parse", String.class).invoke(null, "CF");
      assertEquals("CF", format.invoke(casimir, formats[0], Arrays.copyOf(styles, 1)));
      Throwable failure =
          assertThrows(
              InvocationTargetException.class,
              () -> format.invoke(casimir, formats[0], Arrays.copyOf(styles, 2)));
      assertTrue(failure.getCause().getMessage().contains("matheclipse-core"));
    }
  }

  /** Expanded, this has 2^200 terms, and its coefficients pass the range of a long. */
  @Test
  void aLongLadderOfGluonsOnAQuarkLoop() {
    int rungs = 200;
    String ladder = trace(rungs, k -> k) + "*" + trace(rungs, k -> rungs - 1 - k);
    assertEquals(parse("((Nc^2-1)^" + rungs + " + Nc^2 - 1)/(2*Nc)^" + rungs), parse(ladder));
  }

  /** In SU(2), f is the Levi-Civita symbol, so a planar graph counts its edge 3-colourings. */
  @Test
  void aPrismOf100StructureConstants() {
    int n = 50;
    Polynomial value = parse(ring("x", n, k -> k) + "*" + ring("y", n, k -> k)).realPart();
    assertEquals(BigFraction.of((1L << n) + 8), value.valueAt(2));
  }

  @Test
  void aProductOfWideSumsEqualsTheSumOfTheProducts() {
    String a = ring("x", 16, k -> k);
    String b = ring("x", 16, k -> 3 * k % 16);
    String c = trace(16, k -> k);
    assertEquals(
        parse(a + "*" + c + " - Nc*" + b + "*" + c), parse("(" + a + " - Nc*" + b + ")*" + c));
  }

  /** Each factor is the Jacobi identity plus the unit, so there are 4^30 terms that come to one. */
  @Test
  void aLongProductOfSumsIsNotExpanded() {
    String link =
        "(f(A,B,r)*f(r,C,E) + f(B,C,r)*f(r,A,E) + f(C,A,r)*f(r,B,E) + delta(A,C)*delta(B,E))";
    StringJoiner chain = new StringJoiner("*");
    for (int k = 0; k < 30; k++) {
      chain.add(
          link.replace("A", "a" + k)
              .replace("B", "b" + k)
              .replace("C", "a" + (k + 1))
              .replace("E", "b" + (k + 1))
              .replace("r", "r" + k));
    }
    assertEquals("delta(a0,a30)*delta(b0,b30)", parse(chain.toString()).toString());
  }

  private static String trace(int length, IntUnaryOperator gluon) {
    StringJoiner trace = new StringJoiner(",", "tr(", ")");
    for (int k = 0; k < length; k++) {
      trace.add("a" + gluon.applyAsInt(k));
    }
    return trace.toString();
  }

  private static String ring(String inner, int length, IntUnaryOperator gluon) {
    StringJoiner ring = new StringJoiner("*");
    for (int k = 0; k < length; k++) {
      ring.add(
          "f(" + inner + k + "," + inner + (k + 1) % length + ",a" + gluon.applyAsInt(k) + ")");
    }
    return ring.toString();
  }
}
