package org.fierz.events.sigma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.fierz.events.result.Estimate;
import org.fierz.formats.card.RunCard;

/** What the tests of cross sections share. */
final class Runs {
  /** In GeV^2 pb. */
  static final double HBAR_C_SQUARED = 0.3893793721e9;

  private Runs() {}

  /** A card with entries as NAME=VALUE, with blanks between them. */
  static RunCard card(String entries) {
    RunCard card = RunCard.defaults();
    for (String entry : entries.isEmpty() ? new String[0] : entries.split(" ")) {
      card = card.with(entry.split("=")[0], entry.split("=")[1]);
    }
    return card.asStated();
  }

  /** At the fixed scale M_Z, unless the entries say otherwise. */
  static Integrator.Builder run(String process, String entries) {
    return Integrator.builder(process)
        .card(card(entries).over(card("fixed_scale=91.188")))
        .seed(1)
        .threads(2);
  }

  static void assertAgrees(double expected, Estimate actual) {
    assertAgrees(new Estimate(expected, 0), actual);
  }

  static void assertAgrees(Estimate expected, Estimate actual) {
    double error = Math.hypot(expected.error(), actual.error());
    assertTrue(error < 0.03 * Math.abs(expected.value()), expected + " and " + actual);
    assertEquals(expected.value(), actual.value(), 4 * error + 1e-9 * Math.abs(expected.value()));
  }
}
