package org.fierz.formats.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ScientificTest {
  private static void assertRoundsCorrectly(double value) {
    String text = Scientific.format(value);
    BigDecimal expected = new BigDecimal(value, new MathContext(17, RoundingMode.HALF_EVEN));
    assertEquals(0, expected.compareTo(new BigDecimal(text)), text);
    assertTrue(text.matches("-?[1-9]\\.[0-9]{16}e[+-][0-9]{2,3}"), text);
  }

  @Test
  void randomBitPatterns() {
    new SplittableRandom(1)
        .longs(20_000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(ScientificTest::assertRoundsCorrectly);
  }

  @Test
  void everyPowerOfTwoWhereTiesOccur() {
    for (int exponent = -1074; exponent <= 1022; exponent++) {
      assertRoundsCorrectly(Math.scalb(1.0, exponent));
      assertRoundsCorrectly(Math.scalb(3.0, exponent));
    }
  }

  @Test
  void bothSidesOfEveryPowerOfTen() {
    for (int decade = -322; decade <= 308; decade++) {
      double power = Double.parseDouble("1e" + decade);
      assertRoundsCorrectly(Math.nextDown(power));
      assertRoundsCorrectly(power);
      assertRoundsCorrectly(Math.nextUp(power));
    }
  }

  @Test
  void zeroIsWrittenAndNaNIsNot() {
    assertEquals("0.0000000000000000e+00", Scientific.format(-0.0));
    assertThrows(IllegalArgumentException.class, () -> Scientific.format(Double.NaN));
  }
}
