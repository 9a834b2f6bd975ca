package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.Multiplet;
import org.fierz.colour.Polynomial;
import org.fierz.colour.Singlets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The complete basis is tested against explicit matrices, and these states against that. */
class MultipletBasisTest {
  /** For legs such as "qaQ": a is a gluon, q a quark and Q an antiquark. Leg k has the index xk. */
  static ColourBasis basis(BasisKind kind, String letters) {
    Map<String, ColourLeg.Kind> legs = new LinkedHashMap<>();
    for (char letter : letters.toCharArray()) {
      legs.put("x" + (legs.size() + 1), ColourLeg.Kind.values()["aqQ".indexOf(letter)]);
    }
    return ColourBasis.of(kind, legs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aa", "aaa", "aaaa", "qaQa", "qqQQ", "QqqQa", "aaaqQ", "qQqqQQ", "aaaaa"})
  void statesAreOrthogonalAndHaveTheCasimirsOfTheirMultiplets(String letters) {
    ColourBasis states = basis(BasisKind.MULTIPLET, letters);
    assertEquals(basis(BasisKind.COMPLETE, letters).size(), states.size());
    assertEquals(
        states.size(), IntStream.range(0, states.size()).mapToObj(states::name).distinct().count());
    ColourBasis plain = plain(states);
    ExactMatrix products = plain.colourMatrix();
    ExactMatrix diagonal = states.colourMatrix();
    for (int k = 0; k < states.size(); k++) {
      assertEquals(Map.of(k, products.entry(k, k)), diagonal.nonZero(k));
      for (int other = Math.max(k - 4, 0); other < k; other++) {
        assertEquals(parse("0"), products.entry(other, k));
      }
    }
    for (int legs = 2; legs < letters.length(); legs++) {
      StringBuilder square = new StringBuilder("0");
      for (int pair = 0; pair < legs * legs; pair++) {
        square.append(" + Tx" + (pair / legs + 1) + ".Tx" + (pair % legs + 1));
      }
      ExactMatrix action = states.action(ColourOperator.parse(square.toString()));
      for (int k = 0; k < states.size(); k++) {
        ColourExpression casimir = casimir(states.multiplets(k).get(legs - 1));
        assertEquals(casimir.isZero() ? Map.of() : Map.of(k, casimir), action.nonZero(k));
      }
    }
  }

  /** The same elements, with nothing assumed of them. */
  private static ColourBasis plain(ColourBasis states) {
    List<Integer> places = IntStream.range(0, states.size()).boxed().toList();
    return ColourBasis.of(
        places.stream().map(states::element).toList(), places.stream().map(states::name).toList());
  }

  private static ColourExpression casimir(Multiplet multiplet) {
    int boxes = 0;
    int charge = 0;
    int contents = 0;
    for (int sign : new int[] {1, -1}) {
      List<Integer> rows = sign > 0 ? multiplet.quarks() : multiplet.antiquarks();
      for (int row = 0; row < rows.size(); row++) {
        boxes += rows.get(row);
        charge += sign * rows.get(row);
        contents += rows.get(row) * (rows.get(row) - 1 - 2 * row);
      }
    }
    return parse("(%d*Nc + %d - %d/Nc)/2".formatted(boxes, contents, charge * charge));
  }

  @ParameterizedTest
  @CsvSource({"aaaa,x1,x3", "qaQa,x2,x3", "qqQQ,x1,x4"})
  void exchangeEmissionAndDecompositionAreThoseOfElimination(String letters, String i, String j) {
    ColourBasis states = basis(BasisKind.MULTIPLET, letters);
    ColourBasis larger = states.withGluon("c");
    ColourBasis plain = plain(states);
    assertSame(plain.exchange(i, j), states.exchange(i, j));
    assertSame(plain.correlator(i, j), states.correlator(i, j));
    ColourBasis complete = states.completeWithGluon("c");
    ExactMatrix direct = states.emission(j, complete);
    ExactMatrix emission = states.emission(j, larger);
    for (int k = 0; k < states.size(); k++) {
      assertEquals(
          ColourBasisTest.column(direct, k, complete), ColourBasisTest.column(emission, k, larger));
    }
    ColourExpression vector =
        basis(BasisKind.COMPLETE, letters).element(1).multiply(parse("I*y/(Nc+7) + 2"));
    assertEquals(plain.decompose(vector), states.decompose(vector));
  }

  static void assertSame(ExactMatrix expected, ExactMatrix found) {
    assertEquals(expected.rows(), found.rows());
    for (int row = 0; row < expected.rows(); row++) {
      assertEquals(expected.nonZero(row), found.nonZero(row));
    }
  }

  @Test
  void twoGluonsHaveTheKnownMultiplets() {
    ColourBasis states = basis(BasisKind.MULTIPLET, "aaaa");
    ExactMatrix exchange = states.exchange("x1", "x2");
    assertEquals(
        "[-Nc, -Nc/2, -Nc/2, -Nc/2, -Nc/2, 1, 0, 0, -1]",
        IntStream.range(0, 9).mapToObj(k -> exchange.entry(k, k)).toList().toString());
    assertEquals("[2|2]=Nc^2*(Nc - 1)*(Nc + 3)/4", states.name(5));
    assertEquals("[1|1]f=8; [1|1]d=8", states.atNc(3).name(2));
    assertEquals(
        parse("f(x1,x2,e)*f(x3,x4,e)/4").terms().keySet(), states.element(1).terms().keySet());
    Polynomial sum = Polynomial.ZERO;
    for (int k : new int[] {0, 1, 4, 5, 6, 7, 8}) {
      sum = sum.add(states.multiplets(k).get(1).dimension());
    }
    assertEquals(parse("(Nc^2 - 1)^2").realPart(), sum);
  }

  @ParameterizedTest
  @CsvSource({"aaaa,4,0", "aaaaa,5,0", "qqqQQQ,0,3", "qaaaQ,3,1", "qqaaQQ,2,2"})
  void nullStatesAreDroppedAtOneNc(String letters, int gluons, int lines) {
    ColourBasis states = basis(BasisKind.MULTIPLET, letters);
    for (int nc = 2; nc <= 4; nc++) {
      ColourBasis kept = states.atNc(nc);
      assertEquals(Singlets.count(gluons, lines, nc).intValue(), kept.size());
      assertEquals(basis(BasisKind.COMPLETE, letters).orthonormal(nc).size(), kept.size());
      ColourExpression vector = basis(BasisKind.COMPLETE, letters).element(0).atNc(nc);
      ColourExpression rest = vector;
      List<ColourExpression> coefficients = kept.decompose(vector);
      for (int k = 0; k < kept.size(); k++) {
        rest = rest.subtract(coefficients.get(k).multiply(kept.element(k)));
      }
      assertEquals(parse("0"), rest.scalarProduct(rest));
    }
  }

  @Test
  void sixGluonsHave145StatesInSu3() {
    ColourBasis states = basis(BasisKind.MULTIPLET, "aaaaaa");
    assertEquals(265, states.size());
    assertEquals(145, states.atNc(3).size());
    assertThrows(InvalidInputException.class, () -> states.withGluon("c"));
  }

  /** In SU(2), n gluons have Riordan's number of singlets, and n quark lines Catalan's. */
  @ParameterizedTest
  @CsvSource({
    "8,0,3,3598",
    "7,0,3,702",
    "10,0,2,603",
    "0,20,2,6564120420",
    "9,0,9,133496",
    "9,0,8,133495",
    "1,0,3,0",
    "0,0,3,1"
  })
  void singletsAreCounted(int gluons, int lines, int nc, long count) {
    assertEquals(count, Singlets.count(gluons, lines, nc).longValueExact());
  }
}
