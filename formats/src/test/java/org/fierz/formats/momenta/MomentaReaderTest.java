package org.fierz.formats.momenta;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MomentaReaderTest {
  private static final double[] POINT = {5, 0, 0, 5, 5, 0, 0, -5, 5, 3, 4, 0, 5, -3, -4, 0};
  private static final String PLAIN = "5 0 0 5\n5 0 0 -5\n5 3 4 0\n5 -3 -4 0\n";
  private static final String ONE_LINE = PLAIN.replace('\n', ' ') + "\n";

  private static List<double[]> read(String text, int legs) {
    return read(
        text, legs == 4 ? "g g > u u~" : legs == 3 ? "u u~ > z" : "g g > " + (legs - 2) + "g");
  }

  private static List<double[]> read(String text, String process) {
    TextInput input =
        TextInput.of("p.txt", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    MomentaReader reader = new MomentaReader(input, List.of(PartonProcess.parse(process)));
    List<double[]> points = new ArrayList<>();
    for (MomentaReader.Point point = reader.next(); point != null; point = reader.next()) {
      points.add(point.momenta());
    }
    return points;
  }

  /** The point with its last two legs exchanged; the format takes a momentum and its mark. */
  private static String swapped(String format, Object... marks) {
    List<String> legs = List.of("5 0 0 5", "5 0 0 -5", "5 -3 -4 0", "5 3 4 0");
    StringBuilder text = new StringBuilder();
    for (int leg = 0; leg < 4; leg++) {
      text.append(format.formatted(legs.get(leg), marks[leg])).append('\n');
    }
    return text.toString();
  }

  /** The same on one line, under names that the format makes of a component and a leg. */
  private static String wide(String format, String components, String legs) {
    StringBuilder header = new StringBuilder();
    for (String leg : legs.split(" ", -1)) {
      for (String component : components.split(" ", -1)) {
        header.append(format.formatted(component, leg)).append(' ');
      }
    }
    return header + "\n5 0 0 5 5 0 0 -5 5 -3 -4 0 5 3 4 0\n";
  }

  static Stream<String> layouts() {
    return Stream.of(
        PLAIN,
        PLAIN + "\n",
        PLAIN.replace("\n", "\n\n"),
        PLAIN.replace(' ', '\t').replace("\n", " # a leg\n! and more\n"),
        "E,px,py,pz\n" + PLAIN.replace(' ', ','),
        "Q2 = 100\nat 12:30:45, x=1 y=2 z=3\n" + PLAIN,
        "Point 1\n" + PLAIN.replace("5", "0.5D+01"),
        PLAIN.replace(' ', ';').replace("5", "5,0"),
        PLAIN.replace("\n", " 0\n"),
        "1 5 0 0 5\n2 5 0 0 -5\n3 5 3 4 0\n4 5 -3 -4 0\n",
        "1 5 0 0 5\n2 5 0 0 -5\n4 5 -3 -4 0\n3 5 3 4 0\n",
        "2 5 3 4 0\n0 5 0 0 5\n1 5 0 0 -5\n3 5 -3 -4 0\n",
        "7 5 0 0 5\n7 5 0 0 -5\n7 5 3 4 0\n7 5 -3 -4 0\n",
        "21 5 0 0 5\n21 5 0 0 -5\n-2 5 -3 -4 0\n2 5 3 4 0\n",
        "1 21 5 0 0 5\n2 21 5 0 0 -5\n4 -2 5 -3 -4 0\n3 2 5 3 4 0\n",
        "pdg,E,px,py,pz\n21,5,0,0,5\n21,5,0,0,-5\n-2,5,-3,-4,0\n2,5,3,4,0\n",
        "g 5 0 0 5\ng 5 0 0 -5\nu~ 5 -3 -4 0\njet 5 3 4 0\n",
        "p1 = 5 0 0 5\np2 = 5 0 0 -5\np4 = 5 -3 -4 0\np3 = 5 3 4 0\n",
        "p[1] = {5, 0, 0, 5}; p[2] = {5, 0, 0, -5}; p[4] = {5, -3, -4, 0}; p[3] = {5, 3, 4, 0};\n",
        "E1 px1 py1 pz1 E2 px2 py2 pz2 E4 px4 py4 pz4 E3 px3 py3 pz3\n"
            + "5 0 0 5 5 0 0 -5 5 -3 -4 0 5 3 4 0\n",
        "# px py pz E\n0 0 5 5\n0 0 -5 5\n3 4 0 5\n-3 -4 0 5\n",
        "# before the conversion: px py pz E\n" + PLAIN,
        "# E px py pz at 0.01 TeV\n" + PLAIN,
        "{{5.`, 0, 0, 0.5*^1}, {5.`20., 0,\n 0, -5}, {5, 3, 4, 0}, {5, -3\\\n.0, -4, 0}}\n",
        "[\n [\n  "
            + PLAIN.strip().replace(" ", ",\n  ").replaceAll("(?<!,)\n", "\n ],\n [\n  ")
            + "\n ]\n]\n",
        "array([[ 5.,  0.,  0.,  5.],\n"
            + " [5., 0., 0.,\n"
            + " -5.], [5, 3, 4, 0],\n"
            + " [5, -3, -4, 0]], dtype=float64)\n",
        "p = [(np.float64(5.0), 0, 0, 5), (5, 0, 0, -5), (5, 3, 4, 0), (5, -3, -4, 0)]\n",
        "{\"momenta\": [[5, 0, 0, 5], [5, 0, 0, -5], [5, 3, 4, 0], [5, -3, -4, 0]]}\n",
        "{\"process\": \"g g > u u~\", \"p\": [[5, 0, 0, 5], [5, 0, 0, -5], [5, 3, 4, 0], [5, -3,"
            + " -4, 0]]}\n",
        "p1 -> {5, 0, 0, 5},\np2 -> {5, 0, 0, -5},\np4 -> {5, -3, -4, 0},\np3 -> {5, 3, 4, 0}\n",
        swapped("%2$s %1$s", "gluon", "gluon", "antiup", "up"),
        swapped("%2$s %1$s", "g1", "g2", "ubar_1", "u_1"),
        swapped("%s %s", 21, 21, -2, 2),
        swapped("%s 0.0 %s", "g", "g", "u~", "u"),
        swapped("%s %s", 1, 2, 4, 3),
        "parton E px py pz\n" + swapped("%2$s %1$s", 21, 21, -2, 2),
        "E px py pz number\n" + swapped("%s %s", 1, 2, 4, 3),
        "E px py pz E_T spin\n" + PLAIN.replace("\n", " 2.5 -1\n"),
        "5 0 0 5 -1\n5 0 0 -5 1\n5 3 4 0 1\n5 -3 -4 0 -1\n",
        wide("p%2$s_%1$s", "0 1 2 3", "1 2 4 3"),
        wide("%s_%s", "E px py pz", "g1 g2 ubar u"),
        "# " + wide("%2$s.%1$s", "E px py pz", "beam1 beam2 u~ u"),
        wide("%s[%s]", "E px py pz", "0 1 3 2"),
        "# " + wide("%s(%s)", "E px py pz", "1 2 4 3"),
        wide("p[%2$s][%1$s]", "0 1 2 3", "1 2 4 3"),
        wide("p(%s,%s)", "0 1 2 3", "1 2 4 3"),
        wide("%2$s_%1$s", "E px py pz", "in1 in2 out2 out1"),
        "# columns are "
            + wide("%s%s", "E px py pz", "1 2 4 3").replaceFirst("\n", "(all in GeV)\n"),
        "# parton px py pz E, from MeV to GeV\n0 0 0 5 5\n0 0 0 -5 5\n-2 -3 -4 0 5\n2 3 4 0 5\n",
        "{\"p1\": [5, 0, 0, 5], \"p2\": [5, 0, 0, -5], \"p4\": [5, -3, -4, 0], \"p3\": [5, 3, 4, 0]}\n",
        swapped("%2$s = %1$s", "p1", "p2", "k2", "k1"),
        swapped("%2$s %1$s", "p1", "p2", "k4", "q3"),
        swapped("%2$s %1$s", "q1", "q2", "q2", "q1"),
        "k3 5 3 4 0\np1 5 0 0 5\np2 5 0 0 -5\nk4 5 -3 -4 0\n",
        "# from run_E13TeV.lhe\n# beam E in TeV: 0.005\n" + PLAIN,
        swapped("leg %2$s: %1$s", 1, 2, 4, 3),
        swapped("Particle %2$s: %1$s", "1 (g)", "2 (g)", "4 (u~)", "3 (u)"),
        swapped("%s %s", "b_in1", "b_in2", "jet2", "jet1"),
        PLAIN.replaceAll("(?m)^5", "run7 5"),
        "pdg E px py pz\n" + swapped("%2$s %1$s", "", 21, -2, 2),
        ",0,1,2,3\n0,5,0,0,5\n1,5,0,0,-5\n2,5,3,4,0\n3,5,-3,-4,0\n",
        "sqrt(s) = 0.01 TeV\n# E = 0.01 TeV\n" + PLAIN.replace("\n", " GeV\n"),
        ONE_LINE,
        "17, " + ONE_LINE,
        "[[5, 0, 0, 5], [5, 0, 0, -5], [5, 3, 4, 0], [5, -3, -4, 0]]\n",
        "name px py pz E [GeV]\ng 0 0 5 5\ng 0 0 -5 5\nu 3 4 0 5\nu~ -3 -4 0 5\n",
        "E1 px1 py1 pz1 E2 px2 py2 pz2 E3 px3 py3 pz3 E4 px4 py4 pz4 weight\n"
            + ONE_LINE.replace("\n", "0.5\n"),
        """
         Phase space point:

         -----------------------------------------------------------------------------
         n        E             px             py              pz               m
         1  0.5000000E+01  0.0000000E+00  0.0000000E+00  0.5000000E+01  0.0000000E+00
         2  0.5000000E+01  0.0000000E+00  0.0000000E+00 -0.5000000E+01  0.0000000E+00
         3  0.5000000E+01  0.3000000E+01  0.4000000E+01  0.0000000E+00  0.1078959E-06
         4  0.5000000E+01 -0.3000000E+01 -0.4000000E+01  0.0000000E+00            NaN
         -----------------------------------------------------------------------------
         Matrix element =    1.2500000000000000       GeV^           0
         -----------------------------------------------------------------------------
        """);
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSamePoints(String layout) {
    List<double[]> points = read(layout + layout, 4);
    assertEquals(2, points.size());
    assertArrayEquals(POINT, points.get(0));
    assertArrayEquals(POINT, points.get(1));
  }

  private static void assertRefused(String expected, String text, int legs) {
    String message = assertThrows(InvalidInputException.class, () -> read(text, legs)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aFileForAnotherMultiplicityIsRecognised() {
    assertRefused("line 1: wrong number of legs: point 1 has 4", PLAIN, 5);
    assertRefused("line 1: wrong number of legs: point 1 has 4", PLAIN + "\n" + PLAIN, 5);
    assertRefused("line 1: wrong number of legs: point 1 has 4", PLAIN + PLAIN, 8);
    assertRefused("line 1: wrong number of legs: point 1 has 4", PLAIN, 3);
    assertRefused("line 6: wrong number of legs: point 2 has 1", PLAIN + "\n5 0 0 5", 4);
    assertRefused("line 1: wrong number of legs", ONE_LINE, 5);
  }

  @Test
  void aListOfManyPointsMayStandOnOneLine() {
    String point = "[[5.000000000000000, 0, 0, 5], [5, 0, 0, -5], [5, 3, 4, 0], [5, -3, -4, 0]]";
    List<double[]> points = read("[" + (point + ", ").repeat(60_000) + point + "]", 4);
    assertEquals(60_001, points.size());
    points.forEach(each -> assertArrayEquals(POINT, each));
  }

  @Test
  void marksThatContradictTheProcessAreRefused() {
    String marked = "%s 5 0 0 5\n%s 5 0 0 -5\n%s 5 3 4 0\n%s 5 -3 -4 0\n";
    assertRefused("line 1: point 1: its legs are marked 1 2 3 3", marked.formatted(1, 2, 3, 3), 4);
    assertRefused("marked 21 21 1 -1", marked.formatted("g", "g", "d", "d~"), 4);
    assertRefused("marked 21 21 21 21", marked.formatted(21, 21, 21, 21), 4);
    assertRefused("incoming ones first", marked.formatted(2, -2, 21, 21), 4);
    assertRefused("order of the numbers", marked.formatted("1 g", "2 g", "3 u~", "4 u"), 4);
    assertRefused("marked 21 21 1 -1", swapped("%s %s", 21, 21, 1, -1), 4);
    assertRefused("marked 21 21 -6 6", wide("%s_%s", "E px py pz", "g1 g2 antitop top"), 4);
    assertRefused("once for each leg", "E1 px1 py1 pz1 E1 px2 py2 pz2\n" + PLAIN, 4);
    assertRefused("marked p1 p2 p3 p3", marked.formatted("p1 =", "p2 =", "p3 =", "p3 ="), 4);
  }

  @Test
  void anotherUnitIsRefusedWhereverItIsStated() {
    for (String statement :
        List.of(
            "# E px py pz in MeV",
            "# E_MeV px_MeV py_MeV pz_MeV",
            "# px py pz E (MeV)",
            "# E[MeV] px py pz",
            "# E px py pz m in MeV",
            "# units: MeV",
            "# MeV",
            "Momenta are given in TeV",
            "E px py pz\nMeV MeV/c MeV/c MeV/c")) {
      assertRefused("names a unit", statement + "\n" + PLAIN, 4);
    }
    assertRefused("line 1: the line names a unit", PLAIN.replace("\n", " MeV\n"), 4);
  }

  @Test
  void mistakesAreNotSkipped() {
    assertRefused("line 3: \"3x\" is not a finite number", PLAIN.replace(" 3 ", " 3x "), 4);
    assertRefused("line 5: \"NaN\"", PLAIN + "NaN 0 0 5", 4);
    assertRefused("line 2: \"NaN\"", ONE_LINE + "NaN ".repeat(16), 4);
    assertRefused("line 5: \"#DIV/0!\"", PLAIN + "#DIV/0!,0,0,5", 4);
    assertRefused("line 1: 3 fields", "5 0 0\n" + PLAIN, 4);
    assertRefused("line 1: the header names a unit", "E[MeV] px py pz\n" + PLAIN, 4);
    assertRefused("line 2: 4 fields, but the header", "pdg,E,px,py,pz\n1,5,0,0,\n", 4);
    assertRefused("no momenta", "# nothing\n", 4);
  }

  @Property(seed = "1", tries = 1000)
  void everyTextGivesWholePointsOrOurError(@ForAll("texts") String text) {
    try {
      for (double[] point : read(text, 4)) {
        assertEquals(16, Arrays.stream(point).filter(Double::isFinite).count());
      }
    } catch (InvalidInputException refusal) {
      assertTrue(refusal.getMessage().startsWith("p.txt"), refusal.getMessage());
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            PLAIN,
            ONE_LINE,
            "5 0 0 5\n",
            "\n",
            "1 ",
            "pz E px py\n",
            ";",
            "#",
            "e",
            "-",
            "[",
            "]",
            "{",
            "g ",
            "p1=",
            "\\",
            "21 ",
            "k2 ",
            "E(1) ",
            "p[1][0] ",
            "MeV",
            "pdg ");
    return Arbitraries.oneOf(pieces, pieces, pieces, Arbitraries.strings().ofMaxLength(3))
        .list()
        .ofMaxSize(8)
        .map(list -> String.join("", list));
  }
}
