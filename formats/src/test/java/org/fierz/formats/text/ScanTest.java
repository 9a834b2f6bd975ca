package org.fierz.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.fierz.InvalidInputException;
import org.fierz.formats.card.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scan:[170, 1.725e2, .5,] | [170.0, 172.5, 0.5]",
        "SCAN 2 : (1, -2) | [1.0, -2.0]",
        "scan:range(3) | [0.0, 1.0, 2.0]",
        "scan:list(range(10, 3, -3)) | [10.0, 7.0, 4.0]",
        "scan:[-2**i + 1/4 for i in range(-1, 2)] | [-0.25, -0.75, -1.75]",
        "scan:[(m - 1 - 1) * 2 for m in [3, 2**3**0]] | [2.0, 0.0]"
      })
  void readsAsPythonDoes(String text, String values) {
    assertEquals(values, Scan.parse(text).values().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[]",
        "[1",
        "[1 2]",
        "[x]",
        "[j for i in [1]]",
        "[1/0]",
        "range(1e9)",
        "range(0.5)",
        "[1] 2",
        "[open('f')]"
      })
  void refusesAllElse(String text) {
    assertThrows(InvalidInputException.class, () -> Scan.parse("scan:" + text));
  }

  @Test
  void scansOfOneNumberAdvanceTogether() {
    Map<String, Scan> scans = new LinkedHashMap<>();
    scans.put("a", Scan.parse("scan1:[1, 2]"));
    scans.put("b", Scan.parse("scan:[3, 4]"));
    scans.put("c", Scan.parse("scan1:[5, 6]"));
    assertEquals(
        "[{a=1.0, c=5.0, b=3.0}, {a=1.0, c=5.0, b=4.0}, {a=2.0, c=6.0, b=3.0}, {a=2.0, c=6.0, b=4.0}]",
        Scan.points(scans).toString());
    scans.put("c", Scan.parse("scan1:[5]"));
    assertThrows(InvalidInputException.class, () -> Scan.points(scans));
  }

  @Test
  void anyTextGivesFiniteValuesOrOurOwnError() {
    List<String> words = Statement.split("[ ] ( ) , 1 2.5 - ** / i for in range list 1e308 [1,2]");
    SplittableRandom random = new SplittableRandom(1);
    int read = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      StringJoiner text = new StringJoiner(" ", "scan:[", "]");
      random.ints(random.nextInt(8), 0, words.size()).forEach(word -> text.add(words.get(word)));
      try {
        assertTrue(Scan.parse(text.toString()).values().stream().allMatch(Double::isFinite));
        read++;
      } catch (InvalidInputException refusal) {
        assertTrue(String.valueOf(refusal.getMessage()).matches(".*(scan|range).*"));
      }
    }
    assertTrue(read > 300, read + " were read");
    assertThrows(InvalidInputException.class, () -> Scan.parse("scan:[" + "(".repeat(9000)));
  }
}
