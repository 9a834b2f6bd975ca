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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MomentaReaderTest {
  private static final double[] POINT = {5, 0, 0, 5, 5, 0, 0, -5, 5, 3, 4, 0, 5, -3, -4, 0};
  private static final String PLAIN = "5 0 0 5\n5 0 0 -5\n5 3 4 0\n5 -3 -4 0\n";
  private static final String ONE_LINE = PLAIN.replace('\n', ' ') + "\n";

  private static List<double[]> read(String text, int legs) {
    TextInput input =
        TextInput.of("p.txt", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    MomentaReader reader = new MomentaReader(input, legs);
    List<double[]> points = new ArrayList<>();
    for (MomentaReader.Point point = reader.next(); point != null; point = reader.next()) {
      points.add(point.momenta());
    }
    return points;
  }

  static Stream<String> layouts() {
    return Stream.of(
        PLAIN,
        PLAIN + "\n",
        PLAIN.replace("\n", "\n\n"),
        PLAIN.replace(' ', '\t').replace("\n", " # a leg\n! and more\n"),
        "E,px,py,pz\n" + PLAIN.replace(' ', ','),
        "Point 1\n" + PLAIN.replace("5", "0.5D+01"),
        PLAIN.replace(' ', ';').replace("5", "5,0"),
        PLAIN.replace("\n", " 0\n"),
        "1 5 0 0 5\n2 5 0 0 -5\n3 5 3 4 0\n4 5 -3 -4 0\n",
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
  void mistakesAreNotSkipped() {
    assertRefused("line 3: \"3x\" is not a finite number", PLAIN.replace(" 3 ", " 3x "), 4);
    assertRefused("line 5: \"NaN\"", PLAIN + "NaN 0 0 5", 4);
    assertRefused("line 2: \"NaN\"", ONE_LINE + "NaN ".repeat(16), 4);
    assertRefused("line 5: \"#DIV/0!\"", PLAIN + "#DIV/0!,0,0,5", 4);
    assertRefused("line 1: 3 fields", "5 0 0\n" + PLAIN, 4);
    assertRefused("line 1: the header names a unit", "E[MeV] px py pz\n" + PLAIN, 4);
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
            PLAIN, ONE_LINE, "5 0 0 5\n", "\n", "1 ", "pz E px py\n", ";", "#", "e", "-");
    return Arbitraries.oneOf(pieces, pieces, pieces, Arbitraries.strings().ofMaxLength(3))
        .list()
        .ofMaxSize(8)
        .map(list -> String.join("", list));
  }
}
