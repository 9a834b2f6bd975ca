package org.fierz.studies.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RatioStatisticsTest {
  private static RatioStatistics of(double... ratios) {
    RatioStatistics statistics = new RatioStatistics();
    for (double ratio : ratios) {
      statistics.add(ratio);
    }
    return statistics;
  }

  @Test
  void followsTheTextbookFormulas() {
    RatioStatistics statistics = of(4, 2, 4, 4, 5, 9, 5, 7);
    double deviation = Math.sqrt(32.0 / 7);
    assertEquals(8, statistics.points());
    assertEquals(5, statistics.mean(), 1e-15);
    assertEquals(deviation, statistics.standardDeviation(), 1e-15);
    assertEquals(deviation / Math.sqrt(8), statistics.error(), 1e-15);
    assertEquals(deviation / 5, statistics.spread(), 1e-15);
    assertEquals(2, statistics.minimum());
    assertEquals(9, statistics.maximum());
  }

  @Test
  void resolvesADeviationWhoseSquareIsBelowRounding() {
    assertEquals(1e-10, of(1 - 1e-10, 1, 1 + 1e-10).standardDeviation(), 1e-15);
  }

  @Test
  void anOrderThatIsAlwaysZeroHasNoSpread() {
    assertEquals(0, of(0, 0).spread());
  }

  @Test
  void claimsNoDeviationFromOnePointAndNoMeanFromNone() {
    assertEquals(0.5, of(0.5).mean());
    assertEquals(Double.NaN, of(0.5).standardDeviation());
    assertEquals(Double.NaN, of().mean());
  }
}
