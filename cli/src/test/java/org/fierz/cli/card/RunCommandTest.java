package org.fierz.cli.card;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fierz.InvalidInputException;
import org.fierz.cli.events.CommandRun;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.RowTable;
import org.fierz.formats.card.CardReader;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.slha.ModelChoices;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final Path EXAMPLES = Path.of("..", "data", "cards");

  @TempDir Path folder;

  private CommandRun run(String card) throws IOException {
    return CommandRun.of("run", Files.writeString(folder.resolve("card"), card), "--format=csv");
  }

  private static CommandCard interpret(String card) {
    TextInput input =
        TextInput.of("card", new ByteArrayInputStream(card.getBytes(StandardCharsets.UTF_8)));
    return CardInterpreter.interpret(
        Path.of("card"), ModelChoices.none(), RunCard.defaults(), CardReader.read(input));
  }

  private static List<PartonProcess> subprocesses(String card) {
    return interpret(card).launches().get(0).subprocesses(parameters(card));
  }

  private static void assertAsEval(CommandRun run, int row, Object... options) {
    Stream<String> command = Stream.of("eval", run.rows().get(row).get(1), "--format=csv");
    double expected =
        CommandRun.of(Stream.concat(command, Stream.of(options)).toArray()).number(0, 1);
    assertEquals(expected, run.number(row, 4), 1e-12 * expected);
  }

  @ParameterizedTest
  @CsvSource({
    "0, fund, 3, full, fund, fund",
    "1, fund, 3, lc, mod, fund",
    "1, modLC, 1, lc, mod, mod",
    "2, fund, 1, nlc, fund, fund"
  })
  void settingsChooseTheOrderAndTheDefinition(
      int ordering, String defn, int optimization, String order, String gluons, String quarks)
      throws IOException {
    CommandRun run =
        run(
            """
            set color_ordering %s
            set LC_defn %s #default
            set optimization %s
            generate g g > 3g
            add process u d > u d g
            output standalone
            launch
            """
                .formatted(ordering, defn, optimization));
    assertAsEval(run, 0, "--order", order, "--definition", gluons);
    assertAsEval(run, 1, "--order", order, "--definition", quarks);
  }

  @Test
  void parametersAfterLaunchLastUntilTheNextProcess() throws IOException {
    CommandRun run =
        run(
            """
            generate g g > t t~ QED=0
            launch
              set MT = 1.7d2
              set param_card sminputs 3 0.1
              set wt 0
            launch; set mass 6 180; done
            generate g g > t t~
            launch
            launch
            %s
            """
                .formatted(EXAMPLES.resolve("param_card.dat")));
    assertAsEval(run, 0, "--mass=t=170", "--alpha-s=0.1");
    assertAsEval(run, 1, "--mass=t=180", "--alpha-s=0.1");
    assertAsEval(run, 2);
    assertAsEval(run, 3, "--mass=t=172.5");
  }

  @Test
  void outputSavesTablesThatEvalReads() throws IOException {
    Path tables = folder.resolve("My").resolve("Tables");
    CommandRun run =
        run("generate p p > j j\noutput standalone " + tables + " -f\nlaunch " + tables);
    List<String> index = Files.readAllLines(tables.resolve("subprocesses.csv"));
    assertEquals(run.rows().size() + 1, index.size());
    assertEquals(4, index.stream().skip(1).map(line -> line.split(",")[1]).distinct().count());
    for (int row = 0; row < run.rows().size(); row += 9) {
      assertAsEval(run, row, "--table", tables.resolve(index.get(row + 1).split(",")[1]));
    }
  }

  @Test
  void nothingRunsIfALaterLineIsRefused() throws IOException {
    Path tables = folder.resolve("tables");
    CommandRun run =
        run("generate g g > t t~\noutput standalone " + tables + "\nlaunch\nset mt 600");
    run.assertRefused("line 3", "energy");
    assertEquals("", run.out());
    assertFalse(Files.exists(tables));
  }

  @Test
  void takesACardAsMadGraphWritesItInAnyEncoding() throws IOException {
    String card =
        """
        #*** banner ***
        set group_subprocesses Auto
        set ignore_six_quark_processes False
        set gauge unitary
        import model sm
        define l+ = e+ mu+
        define q = u c
        \tGENERATE q g > \\ # wrapped

           q z QE\\
        D=1 @1
        launch
        """;
    CommandRun plain = run(card);
    assertEquals(
        List.of("u g > u z", "c g > c z"), plain.rows().stream().map(row -> row.get(1)).toList());
    assertTrue(plain.err().contains("lines: 2, 4"), plain.err());
    Path file = folder.resolve("card");
    Files.writeString(file, card.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertEquals(plain, CommandRun.of("run", file, "--format=csv"));
  }

  @Test
  void sixQuarksAreCountedAmongTheNamedFlavours() {
    String process = "generate u u~ > j j j j\nadd process u u~ > t t~ d d~\nlaunch";
    assertEquals(
        subprocesses(process).stream()
            .filter(each -> each.quarkLegs().size() < 3 || each.toString().contains("t"))
            .toList(),
        subprocesses("set ignore_six_quark_processes j\n" + process));
  }

  @Test
  void theFiveFlavourModelPutsAMasslessBottomInTheProton() throws IOException {
    CommandRun run = run("import model sm-no_b_mass\ngenerate g g > j j\nlaunch");
    assertEquals("g g > b b~", run.rows().get(5).get(1));
    assertEquals(run.number(1, 4), run.number(5, 4));
  }

  @Test
  void takesMadGraphsFlagsThatChangeNoValue() {
    CommandCard card =
        interpret(
            """
            import model sm-default --modelname
            generate g g > j j
            add process p p > g g --no_warning=duplicate
            launch
            """);
    assertEquals(9, card.launches().get(0).subprocesses(Parameters.defaults()).size());
    assertEquals(List.of(), card.notes());
  }

  private static Parameters parameters(String card) {
    return interpret(card).launches().get(0).stated().parameters();
  }

  @Test
  void theTopMassCanBeSetByItsPlaceInSminputs() {
    assertEquals(
        170,
        parameters("generate g g > t t~\noutput standalone\nlaunch\nset sminputs 6 170\n")
            .mass(Particle.TOP));
  }

  @Test
  void everyParameterCanBeSetAfterLaunch() {
    Parameters set =
        parameters(
            """
            \033[1;31m#* banner *\033[1;0m
            \033(B\033[mimport model loop_sm-ckm
            set output_dependencies internal
            generate g g > t t~ h
            output standalone -nojpeg -f
            launch
            0
            set mt 170; set mh 120; set width z 2.5; set decay 24 2.1; set wolfenstein 1 0.2
            set ymb 3; set mass ta- 2; set aewm1 128; set as 0.2; set as default
            0
            """);
    assertEquals(
        List.of(170.0, 173.0, 120.0, 2.5, 2.1, 0.2, 3.0, 2.0, 128.0, 0.118),
        List.of(
            set.mass(Particle.TOP),
            set.yukawa(Particle.TOP),
            set.mass(Particle.HIGGS),
            set.width(Particle.Z),
            set.width(Particle.W_PLUS),
            set.wolfenstein().lambda(),
            set.yukawa(Particle.BOTTOM),
            set.mass(Particle.TAU),
            set.inverseAlpha(),
            set.alphaS()));
  }

  @Test
  void whatTheModelFixesStaysFixed() {
    String start = "import model sm-no_b_mass\ngenerate g g > b b~\nlaunch\n";
    assertEquals(0, parameters(start + EXAMPLES.resolve("param_card.dat")).mass(Particle.BOTTOM));
    String settings = start + "set mb 5\nset mw 70\nset param_card mass 251 70";
    assertEquals(parameters(start), parameters(settings));
    assertEquals(3, interpret(settings).notes().size());
    assertEquals(70, parameters("set complex_mass_scheme True\n" + settings).mass(Particle.W_PLUS));
  }

  @Test
  void aCardWithoutLaunchListsItsSubprocessesAndSavesTheirTables() throws IOException {
    Path tables = folder.resolve("tops");
    CommandRun run =
        run("import model sm-ckm_no_b_mass\ngenerate p p > t t~\noutput " + tables + " -nojpeg");
    assertEquals(6, run.rows().size());
    for (List<String> row : run.rows()) {
      assertEquals(
          PartonProcess.parse(row.get(0)).colourContent(),
          RowTable.read(Path.of(row.get(1))).content());
    }
  }

  @Test
  void aPlainOutputCollectsTheRunsSettings() {
    CommandCard card =
        interpret(
            """
            generate p p > t t~
            output madevent tops
            launch
            shower=OFF
            0
            set nevents 100
            set mt 170
            launch tops -n second
            set ptj 30
            """);
    CommandCard.Launch second = card.launches().get(1);
    assertEquals(new RunFolder(Path.of("tops/Events"), null), card.launches().get(0).events());
    assertEquals(new RunFolder(Path.of("tops/Events"), "second"), second.events());
    assertEquals(100, second.stated().runCard().number("nevents"));
    assertEquals(30, second.stated().runCard().number("ptj"));
    assertEquals(170, second.stated().parameters().mass(Particle.TOP));
  }

  @Test
  void theExampleCardsAreSound() throws IOException {
    CommandCard jets = interpret(Files.readString(EXAMPLES.resolve("five-jets.txt")));
    assertEquals(ColourOrder.NLC, jets.launches().get(0).stated().highestOrder());
    assertEquals(9, subprocesses(Files.readString(EXAMPLES.resolve("top-pairs.txt"))).size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "import model mssm | 1 | \"mssm\" is not covered",
        "define q = u x | 1 | unknown particle",
        "generate g g > z z | 1 | needs a loop",
        "import model loop_sm//generate p p > t t~ [QCD] | 2 | \"[QCD]\"",
        "add model taudecay_UFO | 1 | hgg_plugin",
        "add model hgg_plugin//generate g g > h, h > a a | 2 | not for photons",
        "set color_ordering -1 | 1 | whole number",
        "set optimization 2 | 1 | 3 (recursion)",
        "set complex_mass_scheme maybe | 1 | True or False",
        "set mt 170 | 1 | after launch",
        "launch | 1 | no process yet",
        "generate g g > g g//output pythia8 | 2 | output standalone",
        "generate g g > g g//output x --me_exporter=cpp | 2 | flags",
        "generate g g > g g//launch elsewhere | 2 | folder",
        "generate g g > g g//launch//set nevents 100 | 3 | not covered",
        "generate g g > g g//launch//shower=PYTHIA8 | 3 | only be OFF",
        "generate g g > g g//launch//set mass 21 1 | 3 | no such parameter",
        "generate g g > g g//launch//set complex_mass_scheme | 3 | above generate",
        "generate u u~ > d d~ QCD=2//set default_unset_couplings 0//launch | 2 | above generate",
        "generate g g > g g//launch//set mt -1 | 3 | must be from 0",
        "generate g g > g g//launch//set color_ordering 1 | 3 | no launch follows",
        "generate p p > 4j//set ignore_six_quark_processes j//launch | 2 | above generate",
        "generate g g > g g//launch \\ | 2 | continued line"
      })
  void whatIsNotCoveredIsRefusedWithItsLine(String card, int line, String reason)
      throws IOException {
    run(card.replace("//", "\n")).assertRefused("card, line " + line, reason);
  }

  @Test
  void statesItsLimits() throws IOException {
    run("set nb_core 2\n".repeat(CardReader.MAX_COMMANDS + 1)).assertRefused("at most 10000");
    run("generate g g > \\\n" + "g \\\n".repeat(1000)).assertRefused("limit of 1000");
  }

  @Provide
  Arbitrary<String> cards() {
    Arbitrary<String> start =
        Arbitraries.of("set", "define", "generate", "add process", "launch", "output standalone");
    Arbitrary<String> word =
        Arbitraries.of(
            "g g > j j",
            "j",
            "=",
            "mt",
            "mass",
            "6",
            "1",
            "param_card",
            "color_ordering",
            "/",
            ">",
            "ignore_six_quark_processes",
            "e+",
            "\\",
            ";",
            "#",
            "-f",
            "\0",
            "99999999999");
    Arbitrary<String> line =
        start.flatMap(
            first -> word.list().ofMaxSize(3).map(w -> first + " " + String.join(" ", w)));
    return line.list().ofMaxSize(3).map(l -> "generate g g > g g\nlaunch\n" + String.join("\n", l));
  }

  @Property(tries = 1000, seed = "5")
  void anyCardGivesWorkOrItsOwnError(@ForAll("cards") String card) {
    try {
      assertFalse(interpret(card).launches().isEmpty());
    } catch (InvalidInputException e) {
      assertTrue(e.getMessage().startsWith("card, line "), e.getMessage());
    }
  }
}
