package org.fierz.events.sigma;

import static org.fierz.events.sigma.Runs.assertAgrees;
import static org.fierz.events.sigma.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fierz.colour.ColourOrder;
import org.fierz.events.pdf.ToySet;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the events hold, and how they are distributed. */
class EventsTest {
  private static final int CODE = 0;
  private static final int STATUS = 1;
  private static final int MOTHER = 2;
  private static final int COLOUR = 4;
  private static final int ANTICOLOUR = 5;
  private static final int PX = 6;
  private static final int PZ = 8;
  private static final int ENERGY = 9;
  private static final int MASS = 10;
  private static final int SPIN = 12;

  @TempDir Path folder;
  private Sample sample;
  private String text;

  /** Each event's lines of numbers, so that a particle's line is at its place from 1. */
  private List<double[][]> generate(Integrator.Builder run, int count) throws IOException {
    Path file = folder.resolve("events.lhe");
    sample = run.precision(0.01).build().generate(count, file);
    text = Files.readString(file);
    List<double[][]> events = new ArrayList<>();
    for (String piece : text.substring(text.indexOf("<event>") + 7).split("<event>")) {
      events.add(numbers(piece.substring(0, piece.indexOf('<'))));
    }
    assertEquals(count, events.size());
    return events;
  }

  private static double[][] numbers(String lines) {
    return lines
        .strip()
        .lines()
        .map(
            line ->
                Arrays.stream(line.strip().split(" +")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static double weight(Stream<double[][]> events) {
    return events.mapToDouble(event -> event[0][2]).sum();
  }

  private static void assertShare(
      double expected, List<double[][]> events, Predicate<double[][]> kind) {
    double share = weight(events.stream().filter(kind)) / weight(events.stream());
    assertEquals(expected, share, 4.5 * Math.sqrt(expected * (1 - expected) / events.size()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p p > j j j | ptj=40",
        "p p > e+ e- j | lpp2=-1 ebeam2=1000",
        "p p > t t~, t > b l+ vl, t~ > b~ j j | bwcutoff=5",
        "e- p > ve j | ebeam1=27.5 ebeam2=920",
        "p p > z | lpp=1"
      })
  void momentumAndColourAreConservedAtEachMother(String process, String entries)
      throws IOException {
    for (double[][] event : generate(run(process, entries).pdf(ToySet.in(folder)), 300)) {
      assertEquals(event.length - 1, event[0][0]);
      assertTrue(event[0][2] > 0.998 * sample.crossSections().total().value());
      assertTrue(event[1][PZ] > 0 && event[2][PZ] < 0);
      for (int mother = 1; mother < event.length; mother++) {
        double[] p = event[mother];
        assertEquals(
            p[ENERGY],
            Math.sqrt(p[PX] * p[PX] + p[PX + 1] * p[PX + 1] + p[PZ] * p[PZ] + p[MASS] * p[MASS]),
            1e-9);
        boolean quark = Math.abs(p[CODE]) <= 6;
        assertEquals(p[CODE] == 21 || (quark && p[CODE] > 0), p[COLOUR] >= 501);
        assertEquals(p[CODE] == 21 || (quark && p[CODE] < 0), p[ANTICOLOUR] >= 501);
        if (mother == 1 || p[STATUS] == 2) {
          assertBalanced(event, mother);
        }
      }
    }
  }

  private static void assertBalanced(double[][] event, int mother) {
    double[] momentum = new double[4];
    Map<Double, Integer> colours = new TreeMap<>();
    for (int place = 1; place < event.length; place++) {
      double[] p = event[place];
      int sign = p[MOTHER] == mother ? 1 : place == mother || (mother == 1 && place == 2) ? -1 : 0;
      Arrays.setAll(momentum, mu -> momentum[mu] + sign * p[PX + mu]);
      colours.merge(p[COLOUR], p[COLOUR] == 0 ? 0 : sign, Integer::sum);
      colours.merge(p[ANTICOLOUR], p[ANTICOLOUR] == 0 ? 0 : -sign, Integer::sum);
    }
    assertTrue(
        Arrays.stream(momentum).allMatch(rest -> Math.abs(rest) < 1e-7), Arrays.toString(momentum));
    assertTrue(colours.values().stream().allMatch(rest -> rest == 0), colours.toString());
  }

  /** Each pair of helicities goes as (1 + cos)^2 or (1 - cos)^2. */
  @Test
  void anglesAndHelicitiesOfMuonPairs() throws IOException {
    List<double[][]> events = generate(run("e- e+ > mu- mu+ / z", "ptl=0 etal=-1"), 8000);
    assertShare(13.0 / 32, events, event -> Math.abs(event[3][PZ]) < 250);
    assertShare(
        1, events, event -> event[1][SPIN] == -event[2][SPIN] && event[3][SPIN] == -event[4][SPIN]);
    assertShare(7.0 / 8, events, event -> (event[1][SPIN] == event[3][SPIN]) == (event[3][PZ] > 0));
  }

  /** The flow that joins the quark to a gluon has u/t - 2 u^2 / s^2, in that gluon's angle. */
  @Test
  void colourFlowsGoAsTheirSquaredAmplitudes() throws IOException {
    List<double[][]> events = generate(run("u u~ > g g", "ptj=100"), 6000);
    double expected = 0;
    for (double[][] event : events) {
      double cos = Math.abs(event[3][PZ]) / 500;
      expected += (1 + cos) * (1 + cos) / (2 + 2 * cos * cos) / events.size();
    }
    assertShare(
        expected, events, event -> (event[3][COLOUR] == event[1][COLOUR]) == (event[3][PZ] > 0));
    assertShare(0.5, events, event -> event[3][COLOUR] == event[1][COLOUR]);
  }

  @Test
  void theSharesOfSubprocessesAndOfATighterCutAreThoseOfTheCrossSection() throws IOException {
    List<double[][]> events = generate(run("p p > t t~ j", "ptj=30").pdf(ToySet.in(folder)), 5000);
    double common = events.stream().mapToDouble(event -> event[0][2]).min().orElseThrow();
    assertEquals(1 - common * events.size() / weight(events.stream()), sample.excess(), 1e-12);
    assertTrue(sample.excess() > 0 && sample.excess() < 0.003, sample.toString());
    CrossSections all =
        run("p p > t t~ j", "ptj=30").pdf(ToySet.in(folder)).precision(0.003).build().integrate();
    double total = all.total().value();
    assertEquals(
        total,
        all.subprocesses().stream().mapToDouble(row -> row.estimates().get(0).value()).sum(),
        1e-9 * total);
    double gluons = all.classes().get(0).estimates().get(0).value();
    assertShare(gluons / total, events, event -> event[5][CODE] == 21 && event[1][CODE] == 21);
    Estimate up = run("g u > t t~ u", "ptj=30").pdf(ToySet.in(folder)).build().integrate().total();
    assertShare(up.value() / total, events, event -> event[1][CODE] == 21 && event[2][CODE] == 2);
    Estimate hard =
        run("p p > t t~ j", "ptj=150").pdf(ToySet.in(folder)).build().integrate().total();
    assertShare(
        hard.value() / total, events, event -> Math.hypot(event[5][PX], event[5][PX + 1]) > 150);
  }

  @Test
  void aGluonBetweenQuarkLinesLeavesNoSingletFlow() throws IOException {
    assertShare(
        1, generate(run("u u~ > t t~", ""), 500), event -> event[1][COLOUR] == event[3][COLOUR]);
  }

  /** The chain mapping draws the hardest objects apart from the others, so each tail is a test. */
  @Test
  void theTailsOfFourJetsAreTheIntegralsOfTheirOwnCuts() throws IOException {
    String jets = "ptj=30 ebeam=1000 ";
    List<double[][]> events = generate(run("g g > 4g", jets).pdf(ToySet.in(folder)), 20_000);
    Map<String, Predicate<double[][]>> tails =
        Map.of(
            "ptj1min=200", event -> jets(event, EventsTest::pt).max().orElseThrow() > 200,
            "ptj4min=60", event -> jets(event, EventsTest::pt).min().orElseThrow() > 60,
            "htjmin=500", event -> jets(event, EventsTest::pt).sum() > 500,
            "etajmin=1.5",
                event ->
                    jets(event, p -> Math.abs(p[PZ]) / pt(p)).min().orElseThrow() > Math.sinh(1.5));
    Estimate total = sample.crossSections().total();
    tails.forEach(
        (cut, holds) -> {
          Estimate own =
              run("g g > 4g", jets + cut)
                  .pdf(ToySet.in(folder))
                  .precision(0.01)
                  .build()
                  .integrate()
                  .total();
          assertShare(own.value() / total.value(), events, holds);
        });
  }

  private static double pt(double[] particle) {
    return Math.hypot(particle[PX], particle[PX + 1]);
  }

  private static DoubleStream jets(double[][] event, ToDoubleFunction<double[]> measure) {
    return Arrays.stream(event).skip(3).mapToDouble(measure);
  }

  /** With one quark line, LC is the sum of the orderings' squares, so every ratio is the same. */
  @Test
  void fewEventsAreOverTheBoundsWhereAllRatiosAreAlike() throws IOException {
    generate(run("g g > t t~ g", "ptj=50").orders(List.of(ColourOrder.LC)), 2000);
    assertTrue(sample.overweight() < 0.03, sample.toString());
  }

  @Test
  void theAzimuthOfAChainIsUniform() throws IOException {
    List<double[][]> events = generate(run("g g > t t~ g", "ptj=30").pdf(ToySet.in(folder)), 3000);
    assertShare(0.25, events, event -> event[5][PX] > Math.abs(event[5][PX + 1]));
  }

  /** A top has no scale of its own, so it gets the beams' energy. */
  @Test
  void mergedEventsTellTheShowerEachJetsScale() throws IOException {
    List<double[][]> events =
        generate(run("g g > t t~ g", "ickkw=1 xqcut=30").pdf(ToySet.in(folder)), 200);
    List<MatchResult> tags =
        Pattern.compile(
                "<scales pt_clust_3=\"(.*)\" pt_clust_4=\".*\" pt_clust_5=\"(.*)\"></scales>")
            .matcher(text)
            .results()
            .toList();
    assertEquals(events.size(), tags.size());
    int soft = 0;
    for (int i = 0; i < tags.size(); i++) {
      assertEquals(13_000, Double.parseDouble(tags.get(i).group(1)), 1e-3);
      // A jet that is softer than the top's mass is the first to go into a beam.
      if (pt(events.get(i)[5]) < 173) {
        assertEquals(pt(events.get(i)[5]), Double.parseDouble(tags.get(i).group(2)), 1e-3);
        soft++;
      }
    }
    assertTrue(soft > 100);
  }

  @Test
  void aResonanceIsListedOnlyInItsWindow() throws IOException {
    List<double[][]> events =
        generate(run("e+ e- > mu+ mu- h", "bwcutoff=1 ptl=0 etal=-1 drll=0").energy(250), 2000);
    assertShare(2 * Math.atan(2) / Math.PI + 0.01, events, event -> event[3][STATUS] == 2);
    for (double[][] event : events) {
      assertTrue(
          event[3][STATUS] != 2
              || (event[3][CODE] == 23 && Math.abs(event[3][MASS] - 91.188) <= 2.4415));
    }
  }

  @Test
  void weightsFollowEventNormAndKeepTheirSign() throws IOException {
    List<double[][]> events = generate(run("e+ e- > mu+ mu- QED^2==4", "event_norm=sum"), 10);
    assertAgrees(weight(events.stream()), sample.crossSections().total());
    events = generate(run("u u > u u QCD^2==2 QED<=2", "ptj=100 event_norm=unity"), 10);
    assertTrue(
        events.stream()
            .allMatch(event -> event[0][2] == Math.signum(sample.crossSections().total().value())));
  }

  @Test
  void initHasTheBeamsAndALineForEachProcess() throws IOException {
    List<double[][]> events =
        generate(
            run("p p > t t~ @7", "lpp2=-1").add("p p > w+ w-").energy(1960).pdf(ToySet.in(folder)),
            2000);
    double[][] init =
        numbers(text.substring(text.indexOf("<init>") + 6, text.indexOf("<generator")));
    assertEquals(
        "[2212.0, -2212.0, 980.0, 980.0, 0.0, 0.0, 990000.0, 990000.0, -4.0, 2.0]",
        Arrays.toString(init[0]));
    assertEquals(List.of(7.0, 2.0), List.of(init[1][3], init[2][3]));
    assertShare(init[1][0] / (init[1][0] + init[2][0]), events, event -> event[0][1] == 7);
    assertFalse(events.stream().anyMatch(event -> (event[0][1] == 7) != (event[3][CODE] == 6)));
  }
}
