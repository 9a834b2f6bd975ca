package org.fierz.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import org.fierz.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The accuracy study of Lifson and Mattelaer, doi:10.1140/epjc/s10052-022-11078-2. */
class PublishedAccuracyTest {
  private static final double STANDARD_ERRORS = 3;

  /** The rows of LC and NLC, each under every definition asked for. */
  private static JsonNode study(String process, int points, String definition) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] arguments = {
      "accuracy",
      process,
      "--points=" + points,
      "--definition=" + definition,
      "--order=lc,nlc",
      "--format=json"
    };
    int status =
        Main.run(arguments, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    assertEquals(0, status, err.toString(UTF_8));
    return new ObjectMapper().readTree(out.toByteArray()).get("results");
  }

  /** Half a unit of the last digit printed. A bare 1 is exact. */
  private static double rounding(String published) {
    return published.equals("1") ? 1e-12 : new BigDecimal(published).ulp().doubleValue() / 2;
  }

  /** Both means are samples of one distribution, so our deviation gives the paper's error too. */
  private static void assertMean(String published, double publishedPoints, JsonNode row) {
    double error =
        Math.hypot(
            row.get("error").asDouble(), row.get("stddev").asDouble() / Math.sqrt(publishedPoints));
    assertEquals(
        Double.parseDouble(published),
        row.get("mean").asDouble(),
        rounding(published) + STANDARD_ERRORS * error,
        row::toString);
  }

  private static void assertSpread(String published, JsonNode row) {
    double error = spread(row) / Math.sqrt(2 * row.get("points").asDouble());
    assertEquals(
        Double.parseDouble(published),
        spread(row),
        rounding(published) + STANDARD_ERRORS * error,
        row::toString);
  }

  private static double spread(JsonNode row) {
    return row.get("spread").asDouble();
  }

  /** The paper counts all gluons, the two incoming ones among them. */
  @ParameterizedTest
  @CsvSource({
    // gluons, the paper's points, ours, modLC, LC, NLC
    "4, 100000,    20, 1,     0.704, 1",
    "5, 100000,    20, 1,     0.624, 0.970",
    "6, 100000, 10000, 0.989, 0.549, 0.922",
    "7,  10000,  3000, 0.962, 0.474, 0.867",
    "8,   1000,  1000, 0.915, 0.401, 0.803"
  })
  void tableOfGluons(
      int gluons, int publishedPoints, int points, String modLc, String lc, String nlc)
      throws IOException {
    JsonNode rows = study("g g > " + (gluons - 2) + "g", points, "both");
    assertMean(lc, publishedPoints, rows.get(0));
    assertMean(modLc, publishedPoints, rows.get(1));
    assertMean(nlc, publishedPoints, rows.get(2));
  }

  /** The paper gives no number of points here, so its figures are allowed no error of their own. */
  @Test
  void topPairWithFourGluons() throws IOException {
    JsonNode rows = study("g g > t t~ 4g", 1000, "fund");
    assertMean("0.56", Double.POSITIVE_INFINITY, rows.get(0));
    assertSpread("0.087", rows.get(0));
    assertMean("0.91", Double.POSITIVE_INFINITY, rows.get(1));
    assertSpread("0.029", rows.get(1));
  }

  @Test
  void modNarrowsDistinctFlavoursAndWidensIdenticalOnes() throws IOException {
    JsonNode distinct = study("u u~ > d d~ 2g", 2000, "both");
    assertEquals(0.25, spread(distinct.get(0)), 0.05);
    double narrowing = spread(distinct.get(1)) / spread(distinct.get(0));
    assertTrue(0.5 <= narrowing && narrowing < 1, "mod leaves " + narrowing + " of the spread");
    JsonNode identical = study("u u~ > u u~ 2g", 2000, "both");
    assertTrue(spread(identical.get(0)) < spread(distinct.get(0)));
    assertTrue(spread(identical.get(1)) > spread(identical.get(0)));
  }
}
