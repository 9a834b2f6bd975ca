package org.fierz.cli.events;

import static org.fierz.cli.events.EventFiles.boosted;
import static org.fierz.cli.events.EventFiles.processCard;
import static org.fierz.cli.events.EventFiles.reordered;
import static org.fierz.cli.events.EventFiles.withColumn;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An event's value is that of the process line that its file stands for. */
class EventDiagramsTest {
  private static final Parameters SM = Parameters.defaults();
  private static final int MOTHER = 2;
  private static final int SPIN = 12;

  @TempDir Path folder;

  private CommandRun eval(String header, String events, Object... options) throws IOException {
    Path file = EventFiles.write(folder, header, events);
    return CommandRun.of(
        Stream.concat(Stream.of("eval", "--events", file, "--format=csv"), Stream.of(options))
            .toArray());
  }

  /** The event lists some resonances after its legs. */
  private static String event(String process, Parameters parameters, String... resonances) {
    return EventFiles.event(process, parameters, 0, 0.118, resonances);
  }

  private static String resonance(int pdgCode, int mother) {
    return pdgCode + " 2 " + mother + " 0 0 0 0 0 0 100 100 0 9";
  }

  private static double value(String process, Parameters parameters, int... helicities) {
    return MatrixElement.builder(PartonProcess.parse(process, parameters))
        .parameters(parameters)
        .helicities(helicities.length == 0 ? null : Helicities.of(helicities))
        .build()
        .evaluate(EventFiles.point(process, parameters, 0));
  }

  private static void assertValue(double expected, CommandRun run) {
    assertEquals(expected, run.number(0, 2), 1e-10 * expected);
  }

  @Test
  void theProcessCardSelectsTheDiagramsUnlessAnOptionDoes() throws IOException {
    String event = reordered(event("u d > u d", SM), 2, 1, 4, 3);
    String card = processCard("import model sm", "generate p p > j j QCD=0", "output");
    CommandRun run = eval(card, event);
    assertValue(value("u d > u d QCD=0", SM), run);
    assertEquals("d u > d u", run.rows().get(0).get(1));
    assertTrue(run.err().contains("process card: p p > j j QCD=0"), run.err());
    assertValue(value("u d > u d", SM), eval(card, event, "--diagrams=leading"));
    assertValue(value("u d > u d QED=2", SM), eval(card, event, "--diagrams=QED=2"));
    assertValue(
        value("u d > u d QCD=0 / z", SM), eval(card, event, "--diagrams=p p > j j QCD=0 / z"));
    eval(card, event("g g > g g", SM)).assertRefused("no subprocess", "--diagrams listed");
  }

  @Test
  void theProcessNumberPicksAmongLinesWithTheSameParticles() throws IOException {
    String card = processCard("generate u d > u d @5", "add process u d > u d QCD=0 @1");
    String event = event("u d > u d", SM);
    assertValue(value("u d > u d QCD=0", SM), eval(card, event));
    assertValue(value("u d > u d", SM), eval(card, event.replace("\n4 1 ", "\n4 5 ")));
  }

  @Test
  void theProcessCardSelectsTheModelAndTheScheme() throws IOException {
    Parameters heft = Parameters.of(Model.HEFT);
    String higgs = event("g g > h g", heft);
    assertValue(
        value("g g > h g", heft),
        eval(processCard("import model heft", "generate p p > h j"), higgs));
    eval("", higgs).assertRefused("--model heft");
    String leptons = "u d~ > e+ ve a";
    assertValue(
        value(leptons, SM.withComplexMasses(true)),
        eval(
            processCard("set complex_mass_scheme True", "generate " + leptons),
            event(leptons, SM)));
  }

  @Test
  void aHeaderThatAsksForWhatIsLackingStopsTheRun() throws IOException {
    String event = event("g g > t t~", SM);
    String loops = processCard("import model loop_sm", "generate p p > t t~ [QCD]");
    eval(loops, event, "--skip-unsupported").assertRefused("line 6", "[QCD]", "--diagrams listed");
    assertValue(value("g g > t t~", SM), eval(loops, event, "--diagrams=listed"));
    String other = processCard("import model SMEFTatNLO", "generate p p > t t~");
    eval(other, event, "--skip-unsupported").assertRefused("line 5", "--model sm");
    assertValue(value("g g > t t~", SM), eval(other, event, "--model=sm"));
  }

  @Test
  void aModelMayBeNamedByItsFolder() throws IOException {
    Parameters mixing = Parameters.of(Model.parse("sm-ckm"));
    String card = processCard("import model /opt/MG5/models/sm-ckm/", "generate p p > w+ j");
    assertValue(value("u d~ > w+ g", mixing), eval(card, event("u d~ > w+ g", mixing)));
  }

  @Test
  void theCardOfMadGraph4IsNotPassedOverInSilence() throws IOException {
    String old = "<MGProcCard>\npp>jj @1\nQCD=0\nend_coup\n</MGProcCard>\n";
    String event = event("u d > u d", SM);
    assertTrue(eval(old, event).err().contains("MadGraph 4"));
    assertFalse(eval(old, event, "--diagrams=QCD=0").err().contains("MadGraph 4"));
    assertFalse(eval(old + processCard("generate p p > j j"), event).err().contains("MadGraph 4"));
  }

  @Test
  void listedTopsAndBosonsThatDecayToQuarksAreChains() throws IOException {
    String tops = "g g > t t~, (t > b w+, w+ > u d~), t~ > b~ e- ve~";
    String event =
        withColumn(
            event(tops, SM, resonance(6, 1), resonance(24, 9), resonance(-6, 1)),
            MOTHER,
            0,
            0,
            9,
            10,
            10,
            11,
            11,
            11);
    assertValue(value(tops, SM), eval("", reordered(event, 1, 2, 8, 5, 3, 6, 4, 7)));
    String quarks = "u u~ > z g, z > d d~";
    assertValue(
        value(quarks, SM),
        eval("", withColumn(event(quarks, SM, resonance(23, 1)), MOTHER, 0, 0, 6, 6)));
    String leptons = "u u~ > e+ e- g";
    assertValue(
        value(leptons, SM),
        eval("", withColumn(event(leptons, SM, resonance(23, 1)), MOTHER, 0, 0, 6, 6)));
  }

  @Test
  void theListedMotherTellsLikeQuarksApart() throws IOException {
    String chain = "u g > z u, z > u u~";
    String event = withColumn(event(chain, SM, resonance(23, 1)), MOTHER, 0, 0, 6, 6);
    String card = processCard("generate p p > z j, z > j j");
    assertValue(value(chain, SM), eval(card, event));
    assertValue(value(chain, SM), eval(card, reordered(event, 2, 1, 5, 4, 3)));
  }

  @Test
  void aDecayedTopKeepsItsWidthBesideAnUndecayedOne() throws IOException {
    String chain = "g g > t t~, t > b w+";
    String event = withColumn(event(chain, SM, resonance(6, 1)), MOTHER, 0, 0, 6, 6);
    Parameters wide = SM.withWidth(Particle.TOP, 1.4915);
    assertValue(value(chain, wide), eval("", event));
    // So it is where another program has decayed the final state of the card.
    assertValue(value(chain, wide), eval(processCard("generate p p > t t~"), event));
  }

  @Test
  void anEventThatMixesGenerationsBringsTheCkmMatrix() throws IOException {
    Parameters ckm = Parameters.of(Model.parse("sm-ckm"));
    String events = event("u d~ > w+ g", ckm) + event("u s~ > w+ g", ckm);
    CommandRun run = eval("", events);
    assertValue(value("u d~ > w+ g", ckm), run);
    assertTrue(run.err().contains("--model sm-ckm"), run.err());
    eval("", events, "--model=sm").assertRefused("event 2", "--model sm-ckm");
  }

  @Test
  void ownHelicitiesHoldInTheCentreOfMassFrame() throws IOException {
    String process = "g g > t t~ g";
    String event = withColumn(boosted(event(process, SM), 1.5), SPIN, 1, -1, 1, -1, 1);
    String shuffled = reordered(event, 1, 2, 5, 4, 3);
    double own = value(process, SM, 1, -1, 1, -1, 1);
    assertValue(value(process, SM), eval("", event));
    assertValue(own, eval("", shuffled, "--helicity=event"));
    String polarised = processCard("generate g g > t{R} t~ g");
    assertValue(own, eval(polarised, shuffled));
    assertValue(value("g g > t{R} t~ g", SM), eval(polarised, shuffled, "--helicity=summed"));
    assertValue(own, eval("<MGRunCard>\n 80 = polbeam1 ! per cent\n</MGRunCard>\n", event));
    eval("", event(process, SM), "--helicity=event").assertRefused("leg 1 (g)", "spin column");
  }

  @Test
  void fixedHelicitiesFollowTheFilesOrder() throws IOException {
    String event = reordered(event("g g > t t~ g", SM), 1, 2, 5, 3, 4);
    assertValue(
        value("g g > t t~ g", SM, 1, 1, -1, -1, 1),
        eval(processCard("generate g g > t t~ g"), event, "--helicity=+++--"));
  }

  @Test
  void aDecayIsAnEventToo() throws IOException {
    assertValue(
        value("t > b e+ ve", SM),
        eval(processCard("generate t > b l+ vl"), event("t > b e+ ve", SM)));
  }
}
