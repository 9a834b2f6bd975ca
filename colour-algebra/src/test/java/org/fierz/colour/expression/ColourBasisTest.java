package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.expression.Diagram.Atom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourBasisTest {
  private static final List<String> SINGLET_AND_OCTET =
      List.of("T(;i,j)*T(;k,l)", "T(a;i,j)*T(a;k,l)");

  static ColourBasis complete(int gluons, int lines) {
    return ColourBasis.complete(
        lines == 0
            ? ColourContent.ofGluons(gluons)
            : ColourContent.of(gluons, List.of(IntStream.range(0, lines).boxed().toList())));
  }

  /** These count the permutations of gluons and lines that move every gluon. */
  @ParameterizedTest
  @CsvSource({"2,0,1", "3,0,2", "4,0,9", "6,0,265", "2,1,3", "3,1,11", "0,3,6", "2,2,14"})
  void theCompleteBasisHasItsKnownSize(int gluons, int lines, int size) {
    ColourBasis basis = complete(gluons, lines);
    assertEquals(size, basis.size());
    assertEquals(List.of(), basis.dependentElements());
    for (int k = 0; k < size; k++) {
      assertEquals(parse(basis.name(k)), basis.element(k));
    }
  }

  @ParameterizedTest
  @CsvSource({"4,0", "2,1", "1,2"})
  void exchangeAndEmissionAgreeWithExplicitMatrices(int gluons, int lines) {
    ColourBasis basis = complete(gluons, lines);
    ColourBasis larger = basis.completeWithGluon("c");
    List<String> legs = List.copyOf(basis.indices().keySet());
    for (int nc = 2; nc <= 4; nc++) {
      ExplicitGroup group = new ExplicitGroup(nc, 0.5, legs);
      ExplicitGroup withGluon = new ExplicitGroup(nc, 0.5, List.copyOf(larger.indices().keySet()));
      for (int first = 0; first < legs.size(); first++) {
        String i = legs.get(first);
        String j = legs.get((first + 1 + nc % 2) % legs.size());
        ExactMatrix emission = basis.emission(i, larger);
        ExactMatrix exchange = basis.exchange(i, j);
        for (int k = 0; k < basis.size(); k++) {
          withGluon.assertValue(charged(basis, basis.name(k), i), column(emission, k, larger));
          group.assertValue(charged(basis, basis.name(k), i, j), column(exchange, k, basis));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"4,0", "2,1", "1,2"})
  void theColourMatrixAgreesWithExplicitMatrices(int gluons, int lines) {
    ColourBasis basis = complete(gluons, lines);
    ExactMatrix matrix = basis.colourMatrix();
    for (int nc = 2; nc <= 4; nc++) {
      ExplicitGroup group = new ExplicitGroup(nc, 0.5, List.of());
      for (int row = 0; row < basis.size(); row++) {
        String bra = basis.element(row).conjugate().terms().keySet().iterator().next();
        int deltas = bra.split("delta", -1).length - 1;
        for (int column : new int[] {row, (row + nc) % basis.size()}) {
          group.assertValue(
              Diagram.atoms(bra + basis.name(column)),
              matrix.entry(row, column).multiply(parse("2^" + deltas)));
        }
      }
    }
  }

  /** The factors of an element with the charges of some legs, which emit the gluon c. */
  private static List<List<Atom>> charged(ColourBasis basis, String element, String... legs) {
    List<List<Atom>> factors = new ArrayList<>();
    String renamed = element;
    for (String leg : legs) {
      String inner = "x" + leg;
      renamed = renamed.replaceAll("\\b" + leg + "\\b", inner);
      factors.add(charge(basis.indices().get(leg), "c", leg, inner));
    }
    factors.addAll(Diagram.atoms(renamed));
    return factors;
  }

  static List<Atom> charge(ColourLeg.Kind kind, String gluon, String outer, String inner) {
    return List.of(
        switch (kind) {
          case QUARK -> new Atom(1, 0, "T", List.of(gluon), List.of(outer, inner));
          case ANTIQUARK -> new Atom(-1, 0, "T", List.of(gluon), List.of(inner, outer));
          case GLUON -> new Atom(0, -1, "f", List.of(gluon, outer, inner), List.of());
        });
  }

  static ColourExpression column(ExactMatrix matrix, int column, ColourBasis basis) {
    ColourExpression sum = parse("0");
    for (int row = 0; row < matrix.rows(); row++) {
      sum = sum.add(matrix.entry(row, column).multiply(basis.element(row)));
    }
    return sum;
  }

  @Test
  void theColourMatrixTimesTheExchangeIsTheCorrelator() {
    ColourBasis basis = complete(2, 2);
    ExactMatrix products = basis.colourMatrix();
    ExactMatrix exchange = basis.exchange("a1", "j0");
    ExactMatrix correlator = basis.correlator("a1", "j0");
    for (int row = 0; row < basis.size(); row++) {
      for (int column = 0; column < basis.size(); column++) {
        ColourExpression sum = parse("0");
        for (int l = 0; l < basis.size(); l++) {
          sum = sum.add(products.entry(row, l).multiply(exchange.entry(l, column)));
        }
        assertEquals(correlator.entry(row, column), sum);
      }
    }
  }

  @Test
  void theChargesOfAllLegsAddUpToZero() {
    ColourBasis basis = complete(3, 1);
    List<ExactMatrix> exchanges =
        basis.indices().keySet().stream().map(leg -> basis.exchange("a1", leg)).toList();
    for (int row = 0; row < basis.size(); row++) {
      for (int column = 0; column < basis.size(); column++) {
        ColourExpression sum = parse("0");
        for (ExactMatrix exchange : exchanges) {
          sum = sum.add(exchange.entry(row, column));
        }
        assertTrue(sum.isZero(), row + ", " + column);
      }
    }
    assertEquals(Map.of(4, parse("CA")), basis.exchange("a1", "a1").nonZero(4));
  }

  @Test
  void singletAndOctetHaveTheTextbookExchange() {
    ColourBasis basis = ColourBasis.parse(SINGLET_AND_OCTET);
    assertEquals(ColourLeg.Kind.ANTIQUARK, basis.indices().get("l"));
    assertEquals(Map.of(0, parse("-CF")), basis.exchange("i", "j").nonZero(0));
    ExactMatrix across = basis.exchange("i", "k");
    assertEquals(Map.of(1, parse("CF/(2*Nc)")), across.nonZero(0));
    assertEquals(Map.of(0, parse("1"), 1, parse("-1/Nc")), across.nonZero(1));
    assertEquals(List.of(parse("x/Nc"), parse("2*x")), basis.decompose(parse("x*T(;i,l)*T(;k,j)")));
  }

  @Test
  void dependenceFollowsTheGroup() {
    ColourBasis jacobi =
        ColourBasis.parse(List.of("f(a,b,x)*f(x,c,d)", "f(a,c,x)*f(x,b,d)", "f(a,d,x)*f(x,b,c)"));
    assertEquals(List.of(2), jacobi.dependentElements());
    assertEquals(List.of(parse("-1"), parse("1"), parse("0")), jacobi.decompose(jacobi.element(2)));
    assertEquals(6, complete(4, 0).atNc(2).dependentElements().size());
    assertEquals(List.of(8), complete(4, 0).atNc(3).dependentElements());
    assertEquals(List.of(), complete(4, 0).atNc(4).dependentElements());
  }

  /** In SU(3), the three products of two d add up to a third of those of two deltas. */
  @Test
  void anIdentityOfOneGroupDecomposesAtThatNcAlone() {
    ColourBasis deltas =
        ColourBasis.parse(
            List.of("delta(a,b)*delta(c,e)", "delta(a,c)*delta(b,e)", "delta(a,e)*delta(b,c)"));
    ColourExpression sum = parse("d(a,b,x)*d(x,c,e) + d(a,c,x)*d(x,b,e) + d(a,e,x)*d(x,b,c)");
    assertEquals("[1/3, 1/3, 1/3]", deltas.decompose(sum.atNc(3)).toString());
    refused("does not lie in the basis for general Nc", () -> deltas.decompose(sum));
    refused("does not lie in the basis at Nc = 4", () -> deltas.decompose(sum.atNc(4)));
  }

  @Test
  void aBaryonIsAnEigenvectorOfEveryExchange() {
    assertEquals(
        "-2/3", ColourBasis.parse(List.of("eps(i,j,k)")).exchange("i", "k").entry(0, 0).toString());
  }

  @Test
  void whatDoesNotFitIsRefused() {
    ColourBasis singlet = ColourBasis.parse(SINGLET_AND_OCTET.subList(0, 1));
    refused("does not lie in the basis", () -> singlet.exchange("i", "k"));
    refused("no index q", () -> singlet.exchange("i", "q"));
    refused("one more gluon", () -> singlet.emission("i", singlet));
    refused("element 2", () -> ColourBasis.parse(List.of("tr(a,b)", "tr(a,c)")));
    refused("not zero", () -> ColourBasis.parse(List.of("tr(a)")));
    refused("1,334,961 elements", () -> complete(10, 0));
  }

  private static void refused(String cause, Executable action) {
    String message = assertThrows(InvalidInputException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
