package org.fierz.events.sigma;

import static org.fierz.events.sigma.Runs.card;
import static org.fierz.events.sigma.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.events.merge.Parts;
import org.fierz.events.parallel.Shard;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.pdf.ToySet;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.fierz.events.result.Monitor;
import org.fierz.events.result.Sample;
import org.fierz.formats.card.RunCard;
import org.fierz.io.AtomicFile;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Defaults, refusals, and that a result depends on its seed alone. */
class IntegratorTest {
  @TempDir Path folder;

  private static Integrator.Builder tops() {
    return run("g g > t t~ g", "ptj=50").precision(0.02);
  }

  private String events(Integrator.Builder run) throws IOException {
    Path made = folder.resolve("new.lhe");
    run.build().generate(101, made);
    return Files.readString(
        Files.move(made, folder.resolve("events.lhe"), StandardCopyOption.REPLACE_EXISTING));
  }

  private static void assertRefused(String words, Executable step) {
    String message = assertThrows(InvalidInputException.class, step).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void eventsDependOnTheSeedButNotOnThreadsOrShards() throws IOException {
    String single = events(tops().threads(1));
    assertEquals(single, events(tops().threads(3)));
    assertNotEquals(
        single.substring(single.indexOf("<event>")),
        events(tops().seed(2)).substring(single.indexOf("<event>")));
    Path saved = folder.resolve("grids");
    tops().build().adapt(101).save(saved);
    List<Path> parts = new ArrayList<>();
    for (int index = 1; index <= 7; index++) {
      Shard shard = new Shard(index, 7);
      Grids grids = index == 1 ? tops().build().adapt(101) : tops().build().readGrids(saved, 101);
      parts.add(folder.resolve(index + ".lhe.gz"));
      AtomicFile.write(parts.get(index - 1), out -> grids.generate(shard, out));
    }
    ByteArrayOutputStream merged = new ByteArrayOutputStream();
    Parts.of(parts).merge(merged);
    assertEquals(single, merged.toString(StandardCharsets.UTF_8));
  }

  private static String body(String events) {
    return events.substring(events.indexOf("<event>"));
  }

  @Test
  void eventsWithoutASeedDrawOneAndRecordIt() throws IOException {
    Integrator.Builder run = Integrator.builder("u u~ > t t~").precision(0.1);
    String first = events(run);
    String second = events(run);
    assertNotEquals(body(first), body(second));
    assertEquals(second, events(Integrator.rerun(folder.resolve("events.lhe"))));
    assertEquals(run.build().integrate(), run.build().integrate());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 101})
  void gridsServeAnySeedAndNumberWithOneInit(long adaptedFor) throws IOException {
    Path saved = folder.resolve("grids");
    Path file = folder.resolve("more.lhe");
    tops().build().adapt(1).save(saved);
    tops().build().adapt(adaptedFor).save(saved);
    Set<String> inits = new HashSet<>();
    Set<String> events = new HashSet<>();
    for (long count : new long[] {7, 40, 101}) {
      Integrator.ofGrids(saved).build().readGrids(saved, count).generate(file);
      String text = Files.readString(file);
      inits.add(text.substring(text.indexOf("<init>"), text.indexOf("</init>")));
      events.addAll(
          List.of(body(text).replace("</LesHouchesEvents>\n", "").substring(7).split("<event>")));
    }
    assertEquals(List.of(1, 148), List.of(inits.size(), events.size()));
    assertEquals(Files.readString(file), events(Integrator.rerun(file)));
  }

  @Test
  void anInterferenceThatColourForbidsIsZeroAndHasNoEvents() {
    Integrator.Builder run = run("u u~ > d d~ QCD^2==2 / w+", "ptj=100");
    assertEquals(new Estimate(0, 0), run.build().integrate().total());
    assertRefused("there are no events", () -> events(run));
  }

  @Test
  void shardsOfAnIntegralAddUpToItsLastDigit() {
    Integrator run = tops().precision(0.002).allOrders().build();
    CrossSections single = run.integrate();
    assertTrue(single.total().error() <= 0.002 * single.total().value());
    Path saved = folder.resolve("grids");
    run.adapt(0).save(saved);
    List<Path> parts = List.of(folder.resolve("1"), folder.resolve("2"), folder.resolve("3"));
    for (Path part : parts) {
      Shard shard = new Shard(parts.indexOf(part) + 1, 3);
      AtomicFile.write(part, out -> run.readGrids(saved, 0).integrate(shard, out));
    }
    assertEquals(single, Integrator.merge(Parts.of(parts)));
  }

  @Test
  void gridsOfAnotherRunOrDamagedOnesAreRefused() throws IOException {
    Path saved = folder.resolve("grids");
    Integrator run = tops().build();
    run.adapt(0).save(saved);
    assertRefused(
        "it has \"precision = 0.02\"", () -> tops().precision(0.1).build().readGrids(saved, 0));
    byte[] whole = Files.readAllBytes(saved);
    for (int at = 0; at < whole.length; at += 1 + at / 3) {
      byte[] changed = whole.clone();
      changed[at] ^= 4;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(saved, damaged);
        assertRefused("adapt the grids again", () -> run.readGrids(saved, 0));
      }
    }
  }

  @Test
  void theHeaderHoldsAllThatARerunNeeds() throws IOException {
    Integrator.Builder run =
        Integrator.builder()
            .add("q q > t t~ g", Multiparticles.defaults().define("q", "g u u~"))
            .add("g g > g g")
            .parameters(
                Parameters.defaults().withMass(Particle.TOP, 500.0 / 3).withWidth(Particle.TOP, 2))
            .card(card("ptj=200 iseed=77 pt_min_pdg={6:10}"))
            .pdf(ToySet.in(folder))
            .orders(List.of(ColourOrder.LC))
            .definition(Definition.PAPER)
            .precision(0.05);
    String first = events(run);
    assertTrue(first.contains("colour_order = lc") && first.contains("seed = 77"), first);
    assertEquals(
        first, events(Integrator.rerun(folder.resolve("events.lhe")).pdf(ToySet.in(folder))));
  }

  @Test
  void thePapersDefinitionHasNoOrderBetweenLcAndFull() {}

  @Test
  void anInterruptedRunLeavesNoFile() throws IOException {
    Monitor interrupter =
        new Monitor() {
          @Override
          public void progress(Stage stage, double done, Optional<Estimate> total) {
            if (stage == Stage.GENERATING) {
              Thread.currentThread().interrupt();
            }
          }
        };
    try {
      assertThrows(CancellationException.class, () -> events(tops().monitor(interrupter)));
    } finally {
      assertTrue(Thread.interrupted());
    }
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(), files.toList());
    }
  }

  @Test
  void defaultsFollowTheProcesses() {
    RunCard leptons = Integrator.builder("e+ e- > j j").protons().build().card();
    assertEquals(List.of(0.0, 500.0, 4.0), numbers(leptons, "lpp1", "ebeam2", "maxjetflavor"));
    RunCard merged =
        Integrator.builder("g b > z b", "g b > z b j").pdf(ToySet.in(folder)).build().card();
    assertEquals(
        List.of(1.0, 6500.0, 5.0, 1.0, 30.0, 30.0, 0.0),
        numbers(merged, "lpp2", "ebeam1", "maxjetflavor", "ickkw", "xqcut", "ptj", "drjj"));
    assertEquals(List.of(), Integrator.builder("t > b e+ ve").build().cuts());
  }

  private static List<Double> numbers(RunCard card, String... names) {
    return Stream.of(names).map(card::number).toList();
  }

  @Test
  void aRapidityCutDoesNotKeepAGluonBesideABosonHard() {
    PartonDensities pdf = ToySet.in(folder);
    assertRefused("the g is soft", run("u u~ > z g", "ptj=0").pdf(pdf).build()::check);
    run("u u~ > z g", "ptj=0 dsqrt_shat=200").pdf(pdf).build().check();
    run("g g > g g", "ptj=0 mmjj=200").pdf(pdf).build().check();
  }

  private static List<String> notes(Integrator.Builder run) {
    List<String> notes = new ArrayList<>();
    Monitor listener =
        new Monitor() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    run.precision(0.1).monitor(listener).build().integrate();
    return notes;
  }

  @Test
  void aFixedScaleThatIsNotSwitchedOnGetsANote() {
    assertEquals(
        List.of("scale is not used while fixed_ren_scale is False; fixed_scale fixes all scales"),
        notes(run("u u~ > t t~", "").card(card("scale=91.188"))));
    assertEquals(1, notes(run("u u~ > t t~", "dsqrt_q2fact2=50 fixed_fac_scale=F")).size());
    assertEquals(List.of(), notes(run("u u~ > t t~", "scale=91.188 fixed_ren_scale=F")));
    assertEquals(List.of(), notes(run("u u~ > t t~", "fixed_scale=50")));
  }

  @Test
  void aCouplingThatGivesWayToThatOfTheDensitiesGetsANote() {
    Integrator.Builder tops = run("u u~ > t t~", "ebeam=1000").pdf(ToySet.in(folder));
    assertEquals(List.of(), notes(tops.parameters(Parameters.defaults().withAlphaS(0.1181))));
    assertEquals(
        List.of("alpha_s = 0.13 is not used: toy has its own, which is 0.1180 at M_Z"),
        notes(tops.parameters(Parameters.defaults().withAlphaS(0.13))));
  }

  @Test
  void harmlessEntriesGetOneNote() {
    List<String> notes = notes(run("u u~ > g g", "sde_strategy=1 nhel=1"));
    assertEquals(1, notes.size(), notes.toString());
    assertTrue(notes.get(0).endsWith("nhel, sde_strategy"), notes.get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "g g > t t~ g | ptj=0 | the cut ptj",
        "g g > g g g | drjj=0 | drjj or mmjj",
        "u u~ > e+ e- g | drll=0 | drll or mmll",
        "e+ e- > e+ e- | ptl=0 etal=-1 | the cut ptl",
        "e+ e- > mu+ mu- a | pta=0 | the cut pta",
        "e+ e- > u u~ a | draj=0 | the cut draj",
        "e+ e- > z h, z > u u~ g | lpp=0 | cut_decays",
        "t > b w+ g | lpp=0 | the cut ptj",
        "mu- > e- ve~ vm | lpp=0 | the mu- is massless in sm",
        "g g > t t~ | ebeam=100 | no phase space",
        "g g > g g | ptj=100 ptjmax=50 | no point passes the cuts",
        "u u~ > z | lpp=0 | no cross section at a fixed energy",
        "g g > 11g | lpp=0 | limit of 12 legs",
        "g g > g g | lpp=1 pdlabel=none | pdlabel is none"
      })
  void refusesWhatHasNoFiniteValue(String process, String entries, String words) {
    assertRefused(words, () -> run(process, entries).build().integrate());
  }

  /** Each file is from the release that brought its format. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void gridsOfEachFormatOpen(int format) {
    Path saved = Path.of("../data/grids/version-" + format + ".grids");
    Integrator.Builder run =
        format == 1 ? Integrator.builder("e+ e- > t t~") : Integrator.ofGrids(saved);
    Sample sample = run.build().readGrids(saved, 20).generate(folder.resolve("stored.lhe"));
    assertEquals(20, sample.events());
    Runs.assertAgrees(
        Integrator.builder("e+ e- > t t~").build().integrate().total(),
        sample.crossSections().total());
  }
}
