package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.fierz.colour.expression.MultipletBasisTest.assertSame;
import static org.fierz.colour.expression.MultipletBasisTest.basis;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.Diagram.Atom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourOperatorTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "qaQa|Tx1.Tx2*Tx1.Tx3",
        "qaQa|f(x1,x2,x3)",
        "qaQa|d(x4,x3,x1)",
        "qqQQ|d(x1,x2,x2)*Tx2.Tx4",
        "qqQQ|f(x3,x3,x1)",
        "aaaa|f(x1,x2,x3)*Tx1.Tx4"
      })
  void productsAgreeWithExplicitMatrices(String letters, String text) {
    ColourBasis basis = basis(BasisKind.COMPLETE, letters);
    ColourOperator operator = ColourOperator.parse(text);
    ExactMatrix action = basis.action(operator);
    for (int nc = 2; nc <= 3; nc++) {
      ExplicitGroup group = new ExplicitGroup(nc, 0.5, List.copyOf(basis.indices().keySet()));
      for (int k = 0; k < Math.min(basis.size(), 3); k++) {
        group.assertValue(explicit(basis, k, operator), ColourBasisTest.column(action, k, basis));
      }
    }
  }

  /** From the left, each charge takes the leg's index and leaves a new one for what follows. */
  private static List<List<Atom>> explicit(
      ColourBasis basis, int element, ColourOperator operator) {
    List<List<Atom>> atoms = new ArrayList<>();
    Map<String, String> current =
        basis.indices().keySet().stream().collect(Collectors.toMap(leg -> leg, leg -> leg));
    for (ColourOperator.Factor factor : operator.terms().get(0).factors()) {
      List<String> gluons = new ArrayList<>();
      boolean isPair = factor.joint() == ColourOperator.Joint.DELTA;
      for (String leg : factor.legs()) {
        String gluon = isPair && !gluons.isEmpty() ? gluons.get(0) : "c" + atoms.size();
        String inner = "y" + atoms.size();
        gluons.add(gluon);
        atoms.add(
            ColourBasisTest.charge(
                basis.indices().get(leg), gluon, current.put(leg, inner), inner));
      }
      if (!isPair) {
        String head = factor.joint() == ColourOperator.Joint.F ? "f" : "d";
        atoms.add(List.of(new Atom(1, 0, head, gluons, List.of())));
      }
    }
    String name = basis.name(element);
    for (Map.Entry<String, String> leg : current.entrySet()) {
      name = name.replace(leg.getKey(), leg.getValue());
    }
    atoms.addAll(Diagram.atoms(name));
    return atoms;
  }

  @Test
  void aCommutatorOfExchangesIsAnF() {
    ColourBasis basis = basis(BasisKind.COMPLETE, "qaaQ");
    assertSame(
        basis.operator(ColourOperator.parse("I*z*f(x1,x2,x3)")),
        basis.operator(
            ColourOperator.parse("z*(Tx1.Tx2 + CF)*T_x1.T_x3 - (Tx1.Tx3)^1*(Tx1.Tx2 + CF)*z")));
  }

  private static String spectrum(BasisKind kind, String letters, String operator, int nc) {
    OptionalInt colours = nc == 0 ? OptionalInt.empty() : OptionalInt.of(nc);
    ColourBasis basis = basis(kind, letters);
    return (kind == BasisKind.MULTIPLET && nc > 0 ? basis.atNc(nc) : basis)
        .eigenvalues(ColourOperator.parse(operator), colours).stream()
            .map(each -> each + " x" + each.multiplicity())
            .collect(Collectors.joining(", "));
  }

  @Test
  void exchangeHasTheEigenvaluesOfTheCasimirs() {
    for (BasisKind kind : List.of(BasisKind.COMPLETE, BasisKind.FLOW, BasisKind.MULTIPLET)) {
      assertEquals("-Nc x1, -Nc/2 x4, -1 x1, 0 x2, 1 x1", spectrum(kind, "aaaa", "Tx1.Tx3", 0));
    }
    assertEquals("-3 x1, -3/2 x4, 0 x2, 1 x1", spectrum(BasisKind.MULTIPLET, "aaaa", "Tx1.Tx3", 3));
  }

  /** For two quarks, x T1.T3 + y T1.T4 has the trace -(x + y) (CF - 1/(2 Nc)). */
  @Test
  void aSoftAnomalousDimensionHasRadicalsAndRoots() {
    assertEquals(
        "-7*x/12 - 7*y/12 - 1/4*sqrt(9*x^2 - 14*x*y + 9*y^2) x1, "
            + "-7*x/12 - 7*y/12 + 1/4*sqrt(9*x^2 - 14*x*y + 9*y^2) x1",
        spectrum(BasisKind.COMPLETE, "qqQQ", "x*Tx1.Tx3 + y*Tx1.Tx4", 3));
    String gluons = spectrum(BasisKind.COMPLETE, "aaaa", "t*Tx1.Tx3 + I*u*Tx1.Tx4", 0);
    assertTrue(gluons.contains("root(3, ") && !gluons.contains("root(4, "), gluons);
  }

  @Test
  void decimalsAreThoseOfTheOrthonormalBasis() {
    ColourOperator operator = ColourOperator.parse("Tx1.Tx3 + 3*Tx1.Tx4");
    ColourBasis basis = basis(BasisKind.MULTIPLET, "aaaa").atNc(4);
    List<Double> numeric = List.copyOf(basis.orthonormal(4).eigenvalues(operator).keySet());
    List<Eigenvalue> exact = basis.eigenvalues(operator, OptionalInt.empty());
    assertEquals(numeric.size(), exact.size());
    assertEquals(3, exact.stream().filter(each -> each.toString().contains(".")).count());
    for (int k = 0; k < exact.size(); k++) {
      assertEquals(numeric.get(k), exact.get(k).roughValue(), 1e-12);
    }
  }

  @Test
  void dependentElementsAddNoEigenvalue() {
    ColourBasis twice = ColourBasis.parse(List.of("T(a;i,j)*T(a;k,l)", "2*T(a;i,j)*T(a;k,l)"));
    List<Eigenvalue> found =
        twice.eigenvalues(ColourOperator.exchange("i", "j"), OptionalInt.empty());
    assertEquals(
        List.of(parse("1/(2*Nc)")),
        found.stream().map(each -> each.rational().orElseThrow()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "T1*T3|column 3: expected '.'",
        "T1.3|a charge",
        "T1.X3|column 4: a charge",
        "1/T1.T2|whole power",
        "(T1.T2)^9|whole power",
        "(T1.T2)^5*(T1.T3)^4|8 factors",
        "(T1.T2+T1.T3+T1.T4+T2.T3)^8|10,000 products",
        "tr(1,2)|unknown function",
        "f(1,2)|3 indices",
        "0.5*T1.T2|fraction"
      })
  void badTextIsRefusedAtItsPlace(String text, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> ColourOperator.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void damagedTextGivesAMatrixOrOurError() {
    Random random = new Random(1);
    ColourBasis basis = basis(BasisKind.COMPLETE, "qQa");
    String letters = "Tx123.()fd,;*^/-+I 0_";
    int read = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text =
          new StringBuilder("-(Tx1.Tx2 + I*CF/y)^2*f(x1,x2,x3) - d(x1,x1,x3)/conj(Nc)");
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(3), "" + letters.charAt(random.nextInt(letters.length())));
      }
      try {
        ColourOperator operator = ColourOperator.parse(text.toString());
        assertEquals(
            basis.operator(operator).entry(0, 0),
            basis.action(operator).entry(0, 0).multiply(basis.colourMatrix().entry(0, 0)));
        read++;
      } catch (InvalidInputException e) {
        assertFalse(e.getMessage().isBlank());
      }
    }
    assertTrue(read > 30, "read " + read);
  }
}
