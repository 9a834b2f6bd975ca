package org.fierz.events.sigma;

import static org.fierz.events.sigma.Runs.run;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.setup.Job;
import org.fierz.events.internal.variations.MemberGroups;
import org.fierz.events.internal.variations.Variations;
import org.fierz.events.pdf.ErrorType;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.pdf.ToySet;
import org.fierz.events.result.Band;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.lhe.ScaleRecord;
import org.fierz.kinematics.process.Parameters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weights at other scales and densities, and events that are biased or weighted. */
class VariationsTest {
  private static final String RUNNING =
      "fixed_ren_scale=F fixed_fac_scale=F dynamical_scale_choice=3 ";

  @TempDir Path folder;
  private Path set;
  private String header;

  @BeforeEach
  void writeTheSet() throws IOException {
    set = ToySet.withMembers(folder, 4);
  }

  private Integrator.Builder with(int member, String process, String entries) {
    return run(process, (RUNNING + entries).strip()).pdf(PartonDensities.find(set + "/" + member));
  }

  private List<String> events(Integrator.Builder run, int count) throws IOException {
    Path file = folder.resolve("events.lhe");
    run.build().generate(count, file);
    List<String> pieces = List.of(Files.readString(file).split("<event>"));
    header = pieces.get(0);
    return pieces.subList(1, pieces.size());
  }

  private static double field(String event, int line, int place) {
    return Double.parseDouble(event.strip().split("\n")[line].strip().split(" +")[place]);
  }

  private static double[] weights(String event) {
    return Pattern.compile("<wgt id='\\d+'>(.*)</wgt>")
        .matcher(event)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .toArray();
  }

  private static Estimate mean(List<String> events, ToDoubleFunction<String> weight) {
    double mean = events.stream().mapToDouble(weight).average().orElseThrow();
    double square = events.stream().mapToDouble(weight).map(w -> w * w).average().orElseThrow();
    return new Estimate(mean, Math.sqrt(Math.max(0, square - mean * mean) / events.size()));
  }

  /** The second process mixes the powers 0, 1 and 2 of alpha_s. */
  @ParameterizedTest
  @CsvSource({"u g > t t~ u, lpp2=-1", "u d > u d QED=2, ptj=30 mmjj=2000"})
  void weightsAndBandsGiveTheCrossSectionsOfRunsWithThoseScalesAndMembers(
      String process, String entries) throws IOException {
    List<String> events = events(with(0, process, entries).precision(0.003), 3000);
    assertTrue(header.contains("<weight id=\"8\" MUR=\"2.0\" MUF=\"2.0\" PDF=\"990000\">"), header);
    assertTrue(
        header.contains("<weight id=\"12\" MUR=\"1.0\" MUF=\"1.0\" PDF=\"990003\">"), header);
    double[] members = new double[4];
    for (int member = 0; member < members.length; member++) {
      int place = 8 + member;
      members[member] =
          with(member, process, entries).precision(0.003).build().integrate().total().value();
      assertEquals(
          1, mean(events, event -> weights(event)[place]).value() / members[member], 0.015);
    }
    double doubled =
        with(0, process, entries + " scalefact=2")
            .precision(0.003)
            .build()
            .integrate()
            .total()
            .value();
    assertEquals(1, mean(events, event -> weights(event)[7]).value() / doubled, 0.015);

    CrossSections sigma =
        with(0, process, entries).variations(true).precision(0.003).build().integrate();
    DoubleSummaryStatistics eight =
        IntStream.range(0, 8)
            .mapToDouble(place -> mean(events, event -> weights(event)[place]).value())
            .summaryStatistics();
    Band band = sigma.bands().get(0);
    assertEquals(1, band.scaleDown(sigma.total()) / eight.getMin(), 0.015);
    assertEquals(1, band.scaleUp(sigma.total()) / eight.getMax(), 0.015);
    assertEquals(
        1, band.pdfError(sigma.total()) / new ErrorType("replicas", 68).error(members), 0.08);
    assertTrue(sigma.subprocesses().stream().allMatch(row -> row.bands().get(0).greatest() > 1));
  }

  /** The values are those of MadGraph 3.5.7's systematics.py for this record. */
  @Test
  void mergedWeightsAreThoseOfMadGraph() {
    RunCard card =
        Runs.card("lpp1=1 lpp2=-1 systematics_program=systematics")
            .with("systematics_arguments", "--alps=0.5,2");
    ScaleRecord record =
        new ScaleRecord(
            1,
            95,
            List.of(22.0, 61.0),
            List.of(
                List.of(
                    new ScaleRecord.Parton(2, 0.2, 22),
                    new ScaleRecord.Parton(21, 0.11, 61),
                    new ScaleRecord.Parton(21, 0.04, 110)),
                List.of(new ScaleRecord.Parton(-1, 0.3, 80))),
            1);
    Job job =
        new Job(
            List.of(),
            List.of(),
            Parameters.defaults(),
            new Beams(card, PartonDensities.find(set.toString())),
            List.of(ColourOrder.FULL),
            Definition.FUND,
            1,
            0.01);
    assertArrayEquals(
        new double[] {
          0.99538284,
          1.11499778,
          1.25664220,
          0.89272181,
          1.12703561,
          0.81207641,
          0.90966346,
          1.02522311,
          1.36155468,
          0.76599690,
          1.00000000,
          0.94493117,
          0.89288741,
          0.84370407
        },
        Variations.ofCard(job, new MemberGroups(1)).factors(record),
        1e-7);
  }

  @Test
  void aMergedEventRecordsItsEmissionsAndItsPartons() throws IOException {
    for (String event :
        events(
            with(0, "u d~ > w+ g", "dynamical_scale_choice=-1 ickkw=1 xqcut=30 ptjmax=60"), 50)) {
      String[] emission = event.replaceAll("(?s).*<asrwt>(.*)</asrwt>.*", "$1").strip().split(" ");
      assertEquals("1", emission[0]);
      assertEquals(
          Math.hypot(field(event, 4, 6), field(event, 4, 7)),
          Double.parseDouble(emission[1]),
          1e-4);
      String first = event.replaceAll("(?s).*<pdfrwt beam=\"1\">(.*?)</pdfrwt>.*", "$1");
      int partons = (int) field(first, 0, 0);
      assertEquals(field(event, 1, 9) / 6500, field(first, 0, 1 + partons), 1e-7);
      assertTrue(event.contains("<rscale> 0 "));
      assertEquals(8 + 2 + 4, weights(event).length);
    }
  }

  @Test
  void theCardChoosesTheWeights() throws IOException {
    String process = "g g > t t~";
    assertFalse(events(with(0, process, "use_syst=F"), 1).get(0).contains("rwt"));
    String bare = events(with(0, process, "systematics_program=none"), 1).get(0);
    assertTrue(
        bare.contains("<mgrwt>") && !bare.contains("<rwgt>") && !header.contains("initrwgt"));
    RunCard card =
        Runs.card("lpp=1")
            .with("systematics_arguments", "['--mur 1,4', '--muf=1', '--pdf=" + set + "@2']");
    assertEquals(2, weights(events(with(0, process, "").card(card), 1).get(0)).length);
    assertTrue(header.contains("MUR=\"4.0\"") && header.contains("PDF=\"990002\""), header);
    for (String wrong : List.of("--dyn=1,2", "--mur=0", "--muf=x", "--pdf=central@x")) {
      Integrator.Builder run = with(0, process, "").card(card.with("systematics_arguments", wrong));
      String message = assertThrows(InvalidInputException.class, () -> events(run, 1)).getMessage();
      assertTrue(message.contains(wrong.split("=")[0]), message);
    }
    Files.delete(set.resolve("toy_0002.dat"));
    String message =
        assertThrows(InvalidInputException.class, () -> events(with(0, process, ""), 1))
            .getMessage();
    assertTrue(message.contains("toy_0002.dat") && message.contains("use_syst"), message);
  }

  @ParameterizedTest
  @CsvSource({"ptj^2, false", "ht^3, false", "ptj^0, true", "ptj^1, true"})
  void biasedAndWeightedEventsKeepTheCrossSectionAndItsTail(String bias, boolean weighted)
      throws IOException {
    String process = "g g > g g g";
    List<String> events =
        events(with(0, process, "ptj=30 use_syst=F").bias(bias).weighted(weighted), 10_000);
    Predicate<String> hard =
        event ->
            IntStream.rangeClosed(3, 5)
                .anyMatch(line -> Math.hypot(field(event, line, 6), field(event, line, 7)) > 100);
    Estimate all = mean(events, event -> field(event, 0, 2));
    Runs.assertAgrees(with(0, process, "ptj=30").build().integrate().total(), all);
    Runs.assertAgrees(
        with(0, process, "ptj=30 ptj1min=100").build().integrate().total(),
        mean(events, event -> hard.test(event) ? field(event, 0, 2) : 0));
    assertTrue(
        events.stream().map(event -> field(event, 0, 2)).distinct().count() > events.size() / 2);
  }

  @Test
  void madGraphsModuleDividesByItsPowerOfTheHardestJet() throws IOException {
    List<String> events = events(with(0, "g g > g g", "bias_module=ptj_bias"), 500);
    double[] products =
        events.stream()
            .mapToDouble(
                event ->
                    field(event, 0, 2)
                        * Math.pow(Math.hypot(field(event, 3, 6), field(event, 3, 7)), 4))
            .sorted()
            .toArray();
    assertEquals(1, products[480] / products[0], 1e-9);
    assertThrows(
        InvalidInputException.class,
        () -> events(with(0, "g g > g g", "bias_module=ptj_bias event_norm=unity"), 1));
    assertThrows(
        InvalidInputException.class,
        () -> events(with(0, "g g > g g", "bias_module=ptj_bias bias_parameters={x:1}"), 1));
  }
}
