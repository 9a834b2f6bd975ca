package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results in delta, f and d, and the antisymmetric tensors of SU(3). */
class InvariantTensorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f(a,x,y)*f(b,y,z)*f(c,z,x)  | Nc/2*f(a,b,c)
          d(a,x,y)*f(b,y,z)*f(c,z,x)  | -Nc/2*d(a,b,c)
          tr(a,b,c)                   | I/4*f(a,b,c) + 1/4*d(a,b,c)
          f(c,d,x)*f(x,b,a)           | -f(a,b,x1)*f(c,d,x1)
          T(a,b;i,j) - T(b,a;i,j)     | I*f(a,b,x1)*T(x1;i,j)
          T(a,b;i,j)*T(a,b;k,l)       | (1/4 - 1/(4*Nc^2))*T(;i,j)*T(;k,l) - 1/Nc*T(x1;i,j)*T(x1;k,l)
          """)
  void structureConstantsStandWhereTheyFit(String input, String expected) {
    assertEquals(expected, parse(input).format(Format.TEXT, Style.STRUCTURE_CONSTANTS));
  }

  @Test
  void epsilonsAgreeWithExplicitMatrices() {
    Random random = new Random(3);
    int nonZero = 0;
    for (int i = 0; i < 150; i++) {
      int baryons = 1 + random.nextInt(2);
      int antibaryons = random.nextInt(3);
      int strings = random.nextInt(3);
      List<String> rows = new ArrayList<>();
      List<String> columns = new ArrayList<>();
      List<String> open = new ArrayList<>();
      int summed = Math.max(0, 3 * Math.min(baryons, antibaryons) + strings - random.nextInt(3));
      name(rows, 3 * baryons + strings, summed, "i", open, random);
      name(columns, 3 * antibaryons + strings, summed, "j", open, random);
      List<String> factors = new ArrayList<>();
      for (int k = 0; k < strings; k++) {
        factors.add("T(a;" + rows.remove(0) + "," + columns.remove(0) + ")");
      }
      open.addAll(strings == 1 ? List.of("a") : List.of());
      addTriples("eps", rows, factors);
      addTriples("epsbar", columns, factors);
      String text = String.join("*", factors);
      ColourExpression reduced = parse(text);
      new ExplicitGroup(3, 0.5, open).assertValue(Diagram.atoms(text), reduced);
      for (Format format : Format.values()) {
        assertEquals(reduced, parse(reduced.format(format)).atNc(3), reduced.format(format));
      }
      nonZero += reduced.isZero() ? 0 : 1;
    }
    assertFalse(nonZero < 50);
  }

  private static void name(
      List<String> slots, int count, int summed, String letter, List<String> open, Random random) {
    for (int k = 0; k < count; k++) {
      slots.add((k < summed ? "x" : letter) + k);
    }
    open.addAll(slots.subList(summed, count));
    Collections.shuffle(slots, random);
  }

  private static void addTriples(String head, List<String> slots, List<String> factors) {
    for (int k = 0; k < slots.size(); k += 3) {
      factors.add(head + "(" + String.join(",", slots.subList(k, k + 3)) + ")");
    }
  }

  @Test
  void aBaryonHasNoCharge() {
    ColourExpression emitted =
        parse("T(a;i,l)*eps(l,j,k) + T(a;j,l)*eps(i,l,k) + T(a;k,l)*eps(i,j,l)");
    assertEquals("0", emitted.scalarProduct(emitted).toString());
    assertEquals("6", parse("conj(eps(i,j,k))*eps(i,j,k)").toString());
  }
}
