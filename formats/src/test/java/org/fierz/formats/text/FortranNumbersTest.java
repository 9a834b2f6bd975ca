package org.fierz.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FortranNumbersTest {
  private static void assertAsTheJdk(String text) {
    double expected = Double.parseDouble(text);
    assertEquals(
        Double.isFinite(expected) ? expected : Double.NaN, FortranNumbers.parseOrNaN(text), text);
  }

  @Test
  void roundsAsTheJdkDoesEvenAtAndBesideTies() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value =
          i % 2 == 0
              ? Double.longBitsToDouble(random.nextLong(0x7fefffffffffffffL))
              : Math.scalb(random.nextDouble(), random.nextInt(-20, 70));
      assertAsTheJdk(Scientific.format(-value));
      BigDecimal tie =
          new BigDecimal(value)
              .add(new BigDecimal(Math.nextUp(value)))
              .divide(BigDecimal.valueOf(2));
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        assertAsTheJdk(tie.round(new MathContext(random.nextInt(1, 30), mode)).toString());
      }
    }
    List.of(
            "-0",
            "5.0000000000000000e+02",
            "1e999",
            "1e-999",
            "0e99999999999",
            "4503599627370497.5")
        .forEach(FortranNumbersTest::assertAsTheJdk);
  }

  @Test
  void takesExactlyTheWordsOfItsGrammar() {
    Pattern grammar =
        Pattern.compile(
            "(?i)([+-]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[edq]([+-]?\\d+)|(?<=\\.\\d{0,9})([+-]\\d{3}))?");
    Random random = new Random(2);
    String letters = "00112..+-eDqxf";
    for (int i = 0; i < 100_000; i++) {
      StringBuilder word = new StringBuilder();
      random
          .ints(random.nextInt(8), 0, letters.length())
          .forEach(at -> word.append(letters.charAt(at)));
      Matcher parts = grammar.matcher(word);
      double expected = Double.NaN;
      if (parts.matches()) {
        String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
        expected = Double.parseDouble(parts.group(1) + (exponent == null ? "" : "e" + exponent));
      }
      assertEquals(
          Double.isFinite(expected) ? expected : Double.NaN,
          FortranNumbers.parseOrNaN(word.toString()),
          word::toString);
    }
  }
}
