package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.fierz.colour.expression.ColourExpression.parseWithSymbolicTr;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Language;
import org.fierz.colour.expression.ColourExpression.Style;
import org.fierz.internal.Permutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Run with -Dfierz.depth=100 for a hundred times as many random texts. */
class NotationsTest {
  private static final int DEPTH = Integer.getInteger("fierz.depth", 1);

  private static final String SPELLINGS =
      """
      FEYNCALC | SUNTF[{a},i,j] SUNTF[a,k,l]                        | T(a;i,j)*T(a;k,l)
      FEYNCALC | SUNTrace[SUNT[a].SUNT[b].SUNT[a].SUNT[b]]          | tr(a,b,a,b)
      FEYNCALC | SUNT[a].(SUNT[b] + x SUNT[b]).SUNT[a]              | (1 + x)*T(a,b,a;i,j)
      FEYNCALC | SUNSimplify[SUNF[a,c,d] SUNF[b,c,d], Factoring->0] | Nc*delta(a,b)
      FEYNCALC | SUND[a,b,c]^2 // SUNSimplify                       | d(a,b,c)*d(a,b,c)
      FEYNCALC | SUNF[a,b,c,d]                                      | f(a,b,x)*f(x,c,d)
      FEYNCALC | (SUNN^2 - 1)/(2 SUNN) SUNFDelta[i,j];              | CF*T(;i,j)
      FEYNCALC | -2/3 Tf SUNDelta[SUNIndex[a], SUNIndex[b]]         | -2*TR/3*delta(a,b)
      FEYNCALC | Tr[T[a].T[b].T[c]] (* a loop *) + I Tr[c,b,a]      | tr(a,b,c) + I*tr(c,b,a)
      FORM     | cOlT(i1,i2,a)*cOlT(i2,i3,b)                        | T(a,b;i1,i3)
      FORM     | Local F = i_*T(i,j,a,b)*f(a,b,c);                  | I*T(a,b;i,j)*f(a,b,c)
      FORM     | T(i,j,N1_?)*T(k,l,N1_?)*d_(j,k)                    | CF*T(;i,l)
      FORM     | Indices a=NA,i=NR; L F = d_(a,a)*d_(i,i);          | Nc*(Nc^2 - 1)
      FORM     | cOlNA*cOlI2R*[cOlcR-cOlcA/2]*cOlNR^-1              | -(Nc^2 - 1)/(4*Nc^2)
      FORM     | cOlTr(a,b,c)*cOlf(a,b,c)                           | tr(a,b,c)*f(a,b,c)
      MADGRAPH | 1/2 Nc^-1 I Tr(1,2,3)                              | I/(2*Nc)*tr(a1,a2,a3)
      MADGRAPH | f(-1,1,2)*T(-1,3,4)                                | f(x,a1,a2)*T(x;i3,i4)
      MADGRAPH | -1 T(1,2,3,-1) T(-1,4)                             | -T(a1,a2;i3,i4)
      MADGRAPH | complex(0,1)*Identity(1,-1)*T(3,-1,2)              | I*T(a3;i1,i2)
      MADGRAPH | Epsilon(1,-1,-2)*EpsilonBar(2,-1,-2)               | eps(i1,j,k)*epsbar(i2,j,k)
      FIERZ    | d(a,b,c)^2;                                        | d(a,b,c)*d(a,b,c)
      FIERZ    | TF*N**2*Tr(a,b)                                    | TR*Nc^2*tr(a,b)
      FIERZ    | T(a,b,i,j) + T(i,j,b,a)                            | T(a,b;i,j) + T(b,a;i,j)
      """;

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = SPELLINGS)
  void aSpellingIsRecognised(Language language, String theirs, String ours) {
    assertEquals(parse(ours), parse(theirs, language));
    assertEquals(parse(ours), parse(theirs));
  }

  @Test
  void theNotationDecidesWhichIndicesAreTheEnds() {
    assertEquals(parse("T(r;p,q)"), parse("T(p,q,r)", Language.FORM));
    assertEquals(parse("T(p;q,r)"), parse("T(p,q,r)", Language.MADGRAPH));
  }

  @Test
  void theInvariantsOfColorHAreProductsOfSymmetrisedTraces() {
    Function<List<String>, String> quark = word -> "tr(" + String.join(",", word) + ")";
    Function<List<String>, String> gluon =
        word ->
            IntStream.range(0, 4)
                .mapToObj(k -> "f(" + word.get(k) + ",x" + k + ",x" + (k + 1) % 4 + ")")
                .collect(Collectors.joining("*"));
    ColourExpression three = symmetrised(3, quark);
    ColourExpression fundamental = symmetrised(4, quark);
    ColourExpression adjoint = symmetrised(4, gluon);
    assertEquals(three.multiply(three), parseWithSymbolicTr("cOld33(cOlpR1,cOlpR2)"));
    assertEquals(fundamental.multiply(fundamental), parseWithSymbolicTr("cOld44(cOlpR1,cOlpR2)"));
    assertEquals(fundamental.multiply(adjoint), parseWithSymbolicTr("cOld44(cOlpR1,cOlpA1)"));
    assertEquals(adjoint.multiply(adjoint), parseWithSymbolicTr("cOld44(cOlpA1,cOlpA2)"));
  }

  private static ColourExpression symmetrised(int gluons, Function<List<String>, String> trace) {
    List<String> terms = new ArrayList<>();
    for (int rank = 0; rank < Permutations.factorial(gluons); rank++) {
      int[] word = Permutations.unrank(gluons, rank);
      terms.add(trace.apply(IntStream.of(word).mapToObj(k -> "a" + k).toList()));
    }
    return parseWithSymbolicTr("(" + String.join(" + ", terms) + ")/" + terms.size());
  }

  @ParameterizedTest
  @EnumSource
  void whateverIsWrittenReadsBack(Format format) {
    String[] factors = {"1", "(TR + 3*I*Nc)/(CF - 2*I*TR)", "nf*x_1^2/y - 2*I*z2", "f*t/d", "-I"};
    Random random = new Random(1);
    for (int i = 0; i < 30 * DEPTH; i++) {
      String text = Diagram.random(random) + "*(" + factors[i % factors.length] + ")";
      ColourExpression value = parseWithSymbolicTr(i % 3 == 0 ? text.replace("a0", "a_0") : text);
      for (Style[] styles : new Style[][] {{}, {Style.CASIMIRS}, {Style.STRUCTURE_CONSTANTS}}) {
        String export = value.format(format, styles);
        assertEquals(value, parseWithSymbolicTr(export), export);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void scalarsThatLookLikeSomethingElseReadBack(Format format) {
    for (String text : List.of("I", "1 + I", "I*x", "2*x*y - z", "t^2 + d^3/f^2", "t^2*T(a;i,j)")) {
      assertEquals(parse(text), parse(parse(text).format(format)), text);
    }
  }

  @Test
  void aBackslashAfterDigitsIsNoNumber() {
    assertThrows(InvalidInputException.class, () -> parse("SUNN^2\\ - 1", Language.FEYNCALC));
  }

  @Test
  void formIsNotGivenOneNameForTwoThings() {
    for (String text : List.of("a*f(a,b,c)", "delta(NA,b)", "F")) {
      ColourExpression value = parse(text);
      assertThrows(InvalidInputException.class, () -> value.format(Format.FORM, Style.DECLARED));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedTextGivesAResultOrOurOwnError(Language language) {
    String[] pieces = {
      "",
      "",
      "(",
      ")",
      "[",
      "]",
      "{",
      "}",
      ",",
      ";",
      ".",
      "^",
      "-",
      "*",
      "/",
      " ",
      "=",
      "_",
      "$",
      "1",
      "-1",
      "0",
      "a",
      "i",
      "T",
      "I",
      "\\",
      "\"",
      "//",
      "->",
      "(*",
      "`",
      "'",
      "!",
      "&",
      "@",
      "#",
      "%",
      "^2",
      "1.5",
      "\u2212",
      "\ud835",
      "\0",
      "SUNT[",
      "d_(",
      "Indices ",
      "\\frac{",
      "eps("
    };
    List<String> seeds = new ArrayList<>();
    SPELLINGS.lines().forEach(line -> seeds.add(line.split("\\|", -1)[1].strip()));
    ColourExpression value = parse("x*T(a,b;i,j)*tr(c,d,e)/(Nc - 1) + I*T(a,b,c,d,e;i,j)");
    for (Format format : Format.values()) {
      seeds.add(value.format(format));
      seeds.add(parse("nf*T(a;i,l)*eps(l,j,k)").format(format));
    }
    Random random = new Random(2);
    int read = 0;
    for (int i = 0; i < 1500 * DEPTH; i++) {
      StringBuilder text = new StringBuilder(seeds.get(random.nextInt(seeds.size())));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(at, at + random.nextInt(3), pieces[random.nextInt(pieces.length)]);
      }
      ColourExpression result;
      try {
        result = parse(text.toString(), language);
      } catch (InvalidInputException refusal) {
        assertFalse(refusal.getMessage().isBlank());
        continue;
      } catch (RuntimeException crash) {
        throw new AssertionError(text + ": " + crash, crash);
      }
      assertEquals(result.toString(), parse(result.toString()).toString(), text.toString());
      read++;
    }
    assertTrue(read > 10);
  }
}
