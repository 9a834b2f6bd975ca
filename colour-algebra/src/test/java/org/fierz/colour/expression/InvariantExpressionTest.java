package org.fierz.colour.expression;

import static org.fierz.colour.expression.InvariantExpression.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.ColourExpression.Format;
import org.fierz.colour.expression.ColourExpression.Language;
import org.fierz.colour.expression.Group.Representation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvariantExpressionTest {
  /** A cubic graph: quark loops of the given lengths, then f, joined at random. */
  private static List<List<String>> randomGraph(Random random, int vertices, int open) {
    List<Integer> ranks = new ArrayList<>();
    int left = vertices;
    for (int loops = random.nextInt(4); loops > 0 && left >= 3; loops--) {
      ranks.add(3 + random.nextInt(Math.min(left - 2, 7)));
      left -= ranks.get(ranks.size() - 1);
    }
    List<String> slots = new ArrayList<>();
    for (int k = 0; k < vertices + 2 * left; k++) {
      slots.add(k < open ? "a" + k : "x" + (k - open) / 2);
    }
    int tries = 0;
    while (true) {
      Collections.shuffle(slots, random);
      Iterator<String> next = slots.iterator();
      List<List<String>> tensors = new ArrayList<>();
      for (int k = 0; k < ranks.size() + left; k++) {
        List<String> tensor = new ArrayList<>(List.of(k < ranks.size() ? "tr" : "f"));
        while (tensor.size() <= (k < ranks.size() ? ranks.get(k) : 3)) {
          tensor.add(next.next());
        }
        tensors.add(tensor);
      }
      // Most graphs have bubbles and triangles, and so are easy; some tries go to finding others.
      if (easySpots(tensors) <= tries++ / 100) {
        return tensors;
      }
    }
  }

  private static int easySpots(List<List<String>> tensors) {
    int spots = 0;
    for (List<String> one : tensors) {
      spots += 2 * (one.size() - Set.copyOf(one).size());
      for (List<String> other : one.get(0).equals("f") ? tensors : List.<List<String>>of()) {
        spots += one != other && one.stream().skip(1).filter(other::contains).count() > 1 ? 1 : 0;
      }
    }
    return spots;
  }

  private static String text(List<List<String>> tensors) {
    return tensors.stream()
        .map(t -> t.get(0) + "(" + String.join(",", t.subList(1, t.size())) + ")")
        .collect(Collectors.joining("*"));
  }

  private static ColourExpression in(String text, Group group, Representation quarks) {
    return ColourExpression.parse(text, Language.ANY, group, quarks);
  }

  /** The closed ones from five gluons on are those of FORM's color.h. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T(a,b,a,c;i,j)*f(b,x,y)*f(c,x,y) | (-CA^2*CF/2 + CA*CF^2)*T(;i,j)
          T(a,b,a;i,j)                     | (-CA/2 + CF)*T(b;i,j)
          f(a,x,y)*f(b,y,z)*f(c,z,x)       | CA/2*f(a,b,c)
          tr(a,x,b,x)                      | (-TR*CA/2 + TR*CF)*delta(a,b)
          T(a,b;i,j) - T(b,a;i,j)          | I*f(a,b,x1)*T(x1;i,j)
          T(a,b,c,e;i,j)*dA(a,b,c,e)       | d44RA/NR*T(;i,j)
          dR(a,x,y,z)*dR(b,x,y,z)          | d44RR/NA*delta(a,b)
          tr()*tr(a,a)                     | TR*NA*NR
          tr(a,b,c)*tr(c,b,a)              | TR^2*CA*NA/4 + d33RR
          """)
  void printsAsPapersDo(String text, String result) {
    assertEquals(result, parse(text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tr(a,b,c,e,g,a,b,c,e,g) | NA*TR*(CF^4 - 5*CA*CF^3 + 35/4*CA^2*CF^2 - 155/24*CA^3*CF + 125/72*CA^4) + (5*CF - 6*CA)*d44RA + TR*d44AA/3
          tr(a,b,c,e,g)*tr(a,b,c,e,g) | -5/144*NA*I2R^2*cA^3 + 11/48*d33(cOlpR1,cOlpR2)*cA^2 - 5/6*d44(cOlpR1,cOlpR2)*cA + d44(cOlpR1,cOlpA1)*I2R/6 + d55(cOlpR1,cOlpR2)
          f(a1,a2,a3)*f(a1,a4,a5)*f(a2,a6,a7)*f(a3,a8,a9)*f(a4,b0,b1)*f(a5,b2,b3)*f(a6,b4,b5)*f(a7,b6,b7)*f(a8,b8,b9)*f(a9,c0,c1)*f(b0,c1,b5)*f(b3,b9,b4)*f(b7,b1,b8)*f(b2,b6,c0) | NA*CA^7/648 - 8/15*d444AAA*CA + 16/9*d644AAA
          cOldR(a,b,c,e)*cOldA1(a,b,c,e) | d44RA
          """)
  void agreesWithColorH(String text, String result) {
    assertEquals(parse(result), parse(text));
  }

  @Test
  void closedGraphsKeepTheirValueInEachGroup() {
    Random random = new Random(1);
    for (int trial = 0; trial < Integer.getInteger("fierz.cases", 60); trial++) {
      String graph = text(randomGraph(random, 6 + 2 * (trial % 5), 0));
      String result = parse(graph).toString();
      Group group = Group.values()[trial % 3];
      Representation quarks = Representation.values()[trial / 3 % 4];
      assertEquals(in(graph, group, quarks), in(result, group, quarks), graph);
      assertEquals(parse(graph), parse(result), graph);
    }
  }

  @Test
  void openExpressionsKeepTheirValueAndReadBack() {
    Random random = new Random(2);
    for (int trial = 0; trial < Integer.getInteger("fierz.cases", 150); trial++) {
      String text =
          trial % 3 == 0
              ? text(randomGraph(random, 6 + trial % 2, 2 + trial % 2))
              : Diagram.random(random).toString();
      InvariantExpression result = parse(text);
      assertEquals(
          ColourExpression.parseWithSymbolicTr(text),
          ColourExpression.parseWithSymbolicTr(result.toString()),
          text);
      Format format = Format.values()[trial % Format.values().length];
      String export =
          format == Format.FORM
              ? result.format(format, ColourExpression.Style.DECLARED)
              : result.format(format);
      assertEquals(result, parse(export), export);
    }
  }

  /** So no identity is left among the invariants that these graphs have. */
  @Test
  void aCommutatorLessItsFIsZero() {
    Random random = new Random(3);
    for (int trial = 0; trial < Integer.getInteger("fierz.cases", 200); trial++) {
      List<List<String>> graph = randomGraph(random, 10 + 2 * (trial % 3), 0);
      List<String> loop = graph.get(0);
      if (loop.get(0).equals("tr")) {
        String before = text(graph);
        Collections.swap(loop, 1, 2);
        String after = text(graph);
        graph.add(List.of("f", loop.remove(2), loop.set(1, "y"), "y"));
        assertEquals("0", parse(before + "-" + after + "-I*" + text(graph)).toString(), before);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "SU,3,SYMMETRIC", "SU,4,ANTISYMMETRIC", "SO,5,FUNDAMENTAL", "SO,4,SYMMETRIC",
    "SO,5,ANTISYMMETRIC", "SP,4,FUNDAMENTAL", "SP,4,SYMMETRIC", "SP,4,ANTISYMMETRIC"
  })
  void otherGroupsAgreeWithExplicitMatrices(Group group, int nc, Representation quarks) {
    ExplicitGroup matrices = ExplicitGroup.of(group, nc, quarks);
    Random random = new Random(nc);
    for (int trial = 0; trial < 6; trial++) {
      List<List<String>> graph = randomGraph(random, 4 + 2 * (trial % 2), 0);
      // Traces as chains of single generators keep the explicit tensors small.
      List<List<Diagram.Atom>> atoms = new ArrayList<>();
      for (List<String> t : graph) {
        for (int k = 1, q = atoms.size(); t.get(0).equals("tr") && k < t.size(); k++) {
          List<String> ends = List.of("q" + (q + k), "q" + (q + k % (t.size() - 1) + 1));
          atoms.add(List.of(new Diagram.Atom(1, 0, "T", List.of(t.get(k)), ends)));
        }
        atoms.addAll(t.get(0).equals("f") ? Diagram.atoms(text(List.of(t))) : List.of());
      }
      ExplicitGroup.Complex expected = matrices.value(atoms);
      ColourExpression found = in(text(graph), group, quarks);
      assertEquals(expected.re(), found.realPart().valueAt(nc).doubleValue(), 1e-9, text(graph));
      assertEquals(expected.im(), found.imaginaryPart().valueAt(nc).doubleValue(), 1e-9);
    }
  }

  /** These were computed from explicit matrices by another program. */
  @ParameterizedTest
  @CsvSource({
    "SU,3,SYMMETRIC,8 6 10/3 3 5/2 1445/12 255/2 135 110/3 -970/81",
    "SO,5,FUNDAMENTAL,10 5 1 3/2 1/2 5/8 15/16 45/4 5/4 -125/128",
    "SP,4,FUNDAMENTAL,10 4 5/4 3 1/2 5/8 165/16 180 -5/4 785/256",
    "SU,3,FUNDAMENTAL,8 3 4/3 3 1/2 5/12 15/2 135 -2/3 34/81"
  })
  void invariantsHaveTheirKnownValues(Group group, int nc, Representation quarks, String values) {
    assertEquals(
        values,
        Stream.of("NA NR CF CA TR d44RR d44RA d44AA tr(a,b,a,b) tr(a,b,c,e,g,a,b,c,e,g)".split(" "))
            .map(text -> in(text, group, quarks).atNc(nc).toString())
            .collect(Collectors.joining(" ")));
  }

  @Test
  void damagedTextGivesAResultOrOurError() {
    Random random = new Random(4);
    List<String> texts =
        List.of(
            "dR(a,b,c)*dA(a,b,c,e)*T(e;i,j)/d44RA + d543RAR^2*T(;i,j)",
            "d44(cOlpR1,cOlpA1)*cOldr1(a,b,c)^2*NR + d433(cOlpR1,cOlpR2,cOlpR3)",
            "{d_{44}^{RA}} N_A d_R^{a b c} d_A^{a b e}");
    String letters = "dRA0349(),;*^{}abij ";
    for (int trial = 0; trial < 900; trial++) {
      StringBuilder text = new StringBuilder(texts.get(trial % texts.size()));
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(3), "" + letters.charAt(random.nextInt(letters.length())));
      try {
        InvariantExpression result = parse(text.toString());
        assertEquals(result, parse(result.toString()), text.toString());
      } catch (InvalidInputException e) {
        assertFalse(e.getMessage().isBlank());
      }
    }
  }
}
