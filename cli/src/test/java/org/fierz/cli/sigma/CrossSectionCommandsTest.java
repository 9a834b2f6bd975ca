package org.fierz.cli.sigma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fierz.cli.events.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code integrate}, {@code generate}, {@code merge}, and {@code run} for events. */
class CrossSectionCommandsTest {
  private static final List<Object> PAIRS =
      List.of("u u~ > j j", "--set", "ptj=100", "--format", "csv");

  @TempDir Path folder;

  private static CommandRun pairs(String command, Object... more) {
    return CommandRun.of(
        Stream.of(List.of(command), PAIRS, List.of(more)).flatMap(List::stream).toArray());
  }

  @Test
  void integratePrintsEachClassAndOrderAndThenTheTotal() {
    CommandRun run = pairs("integrate", "--order", "full,lc");
    assertTrue(run.out().startsWith("launch,process,quark_lines,order,sigma_pb,error_pb\n"));
    assertEquals(
        List.of(
            "1 u u~ > j j 1 lc",
            "1 u u~ > j j 1 full",
            "1 u u~ > j j 2 lc",
            "1 u u~ > j j 2 full",
            "1 total  lc",
            "1 total  full"),
        run.rows().stream().map(row -> String.join(" ", row.subList(0, 4))).toList());
    assertEquals(run.number(5, 4), run.number(1, 4) + run.number(3, 4), 1e-9);
    CommandRun apart = pairs("integrate", "--order", "full,lc", "--subprocesses");
    assertEquals(List.of("u u~ > g g", "1", "lc"), apart.rows().get(0).subList(1, 4));
    assertEquals(run.number(0, 4), apart.number(0, 4), 1e-9);
  }

  @Test
  void textSaysWhatWasComputedAndThePlotHasEachClass() throws IOException {
    Path plot = folder.resolve("shares.svg");
    CommandRun run = CommandRun.of("integrate", "u u~ > j j", "--energy", 500, "--plot", plot);
    for (String words : List.of("at 250 GeV", "drjj 0.4, etaj 5, ptj 20", "sigma_pb", "100%")) {
      assertTrue(run.out().contains(words), run.out() + run.err());
    }
    assertTrue(Files.readString(plot).contains("2 quark lines"));
    assertTrue(CommandRun.of("integrate", "t > b w+").out().contains("width_gev"));
  }

  @Test
  void shardsAndARerunGiveTheEventsOfTheSingleRun() throws IOException {
    Path single = folder.resolve("single.lhe");
    Path other = folder.resolve("other.lhe");
    Path grids = folder.resolve("grids");
    assertTrue(pairs("generate", "-n", 50, "--seed", 7, "-o", single).err().contains("efficiency"));
    assertEquals("", pairs("generate", "-n", 50, "--seed", 7, "--save-grids", grids).out());
    for (int part = 1; part <= 2; part++) {
      pairs(
              "generate",
              "-n",
              50,
              "--grids",
              grids,
              "--shard",
              part + "/2",
              "-o",
              folder.resolve(part + ".gz"))
          .rows();
    }
    CommandRun.of("merge", folder.resolve("1.gz"), "-o", other)
        .assertRefused("part 2 of 2 is missing");
    assertFalse(Files.exists(other));
    CommandRun.of("merge", folder.resolve("2.gz"), folder.resolve("1.gz"), "-o", other).rows();
    assertEquals(Files.readString(single), Files.readString(other));
    assertEquals(
        Files.readString(single), CommandRun.of("generate", "--rerun", single, "-o", "-").out());
    CommandRun.of("generate", "--rerun", single, "--set", "ptj=1", "-o", other)
        .assertRefused("--set ptj would have no effect with --rerun");
  }

  @Test
  void aNameOfAnotherEventFormatIsRefused() {
    pairs("generate", "-o", folder.resolve("events.hepmc.gz")).assertRefused("Les Houches");
  }

  @Test
  void mergePrintsTheTableOfAShardedIntegral() {
    for (int part = 1; part <= 2; part++) {
      pairs(
              "integrate",
              "--precision",
              0.001,
              "--shard",
              part + "/2",
              "-o",
              folder.resolve("" + part))
          .rows();
    }
    assertEquals(
        pairs("integrate", "--precision", 0.001).out(),
        CommandRun.of("merge", folder.resolve("1"), folder.resolve("2"), "--format", "csv").out());
  }

  @Test
  void reweightTakesTheOrderFromTheHeader() {
    Path events = folder.resolve("lc.lhe");
    pairs("generate", "-n", 20, "--order", "lc", "-o", events).rows();
    CommandRun run = CommandRun.of("reweight", events, "-o", "-");
    assertTrue(run.out().contains("colour_lc_to_full"), run.err());
    pairs("generate", "-n", 20, "-o", events).rows();
    run = CommandRun.of("reweight", events, "-o", "-", "--to", "lc");
    assertTrue(run.out().contains("colour_full_to_lc"), run.err());
  }

  @Test
  void aLaunchAfterAPlainOutputDoesWhatGenerateDoes() throws IOException {
    Path output = folder.resolve("pairs");
    Path runCard =
        Files.writeString(folder.resolve("run_card.dat"), "0 = lpp1\n0 = lpp2\n50 = nevents\n");
    Path card =
        Files.writeString(
            folder.resolve("card.txt"),
            "generate u u~ > j j\noutput %s\nlaunch\nshower=OFF\n%s\nset ptj 100\nlaunch\n"
                .formatted(output, runCard));
    CommandRun run = CommandRun.of("run", card, "--seed", 7, "--format", "csv");
    assertEquals(
        pairs("generate", "-n", 50, "--seed", 7, "-o", folder.resolve("own.lhe.gz")).rows(),
        run.rows().subList(0, 3));
    assertEquals(
        -1,
        Files.mismatch(
            folder.resolve("own.lhe.gz"),
            output.resolve("Events/run_01/unweighted_events.lhe.gz")));
    assertTrue(Files.exists(output.resolve("Events/run_02/unweighted_events.lhe.gz")));
    assertEquals("2", run.rows().get(5).get(0));
    assertNotEquals(run.number(2, 4), run.number(5, 4));
  }

  @Test
  void aCardThatIsRunAgainMakesNewEventsUnlessItsSeedIsGiven() throws IOException {
    Path output = folder.resolve("muons");
    Path card =
        Files.writeString(
            folder.resolve("card.txt"),
            "generate e+ e- > mu+ mu-\noutput %s\nlaunch\nset nevents 5\n".formatted(output));
    assertNotEquals(seed(CommandRun.of("run", card)), seed(CommandRun.of("run", card)));
    assertTrue(CommandRun.of("run", card, "--seed", 1).out().contains("Seed        1\n"));
    assertTrue(CommandRun.of("run", card, "--set", "iseed=2").out().contains("Seed        2\n"));
  }

  private static String seed(CommandRun run) {
    return run.out().lines().filter(line -> line.startsWith("Seed ")).findFirst().orElseThrow();
  }

  @Test
  void optionsBeatACardAndItsHarmlessLinesGetOneNote() throws IOException {
    Path card =
        Files.writeString(
            folder.resolve("card.txt"),
            "generate u u~ > j j\noutput x\nlaunch\nshower=OFF\nset madspin off\nset use_syst F\n"
                + "set lpp 0\nset nevents 0\nset ptj 5\n");
    CommandRun run = CommandRun.of("run", card, "--set", "ptj=100", "--format", "csv");
    assertEquals(pairs("integrate").rows(), run.rows());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("madspin, shower"), run.err());
    Files.writeString(card, "generate u u~ > j j\noutput standalone\nlaunch\n");
    CommandRun.of("run", card, "--set", "ptj=100").assertRefused("--set ptj would have no effect");
  }

  @Test
  void theShorthandThatDropsAllCutsNeedsNoValue() {
    CommandRun run = CommandRun.of("integrate", "e+ e- > mu+ mu-", "--set", "no_parton_cut");
    assertTrue(run.out().contains("Cuts        none\n"), run.out() + run.err());
  }

  @Test
  void aScanGivesOneTableOfTheSingleRuns() throws IOException {
    String process = "e+ e- > t t~";
    Path plot = folder.resolve("scan.svg");
    CommandRun scan =
        CommandRun.of(
            "integrate",
            process,
            "--mass",
            "t=scan:[170, 180],z=91",
            "--set",
            "ebeam=scan:range(200,400,100)",
            "--format=csv",
            "--plot",
            plot);
    assertTrue(
        scan.out().startsWith("launch,process,quark_lines,order,sigma_pb,error_pb,ebeam,mass(t)\n"),
        scan.out() + scan.err());
    assertEquals(
        List.of(8, 200.0, 180.0),
        List.of(scan.rows().size(), scan.number(3, 6), scan.number(3, 7)));
    assertEquals(
        CommandRun.of("integrate", process, "--mass=t=180,z=91", "--energy=400", "--format=csv")
            .number(1, 4),
        scan.number(3, 4));
    assertTrue(Files.readString(plot).contains("mass(t) = 180"));
    CommandRun.of("generate", process, "--mass=t=scan:[1,2]", "-o", "-").assertRefused("fierz run");
    CommandRun.of("eval", process, "--mass=t=scan:[1,2]").assertRefused("--mass t is scanned");
  }

  @Test
  void aCardsScanHasAFolderAndAWidthForEachPoint() throws IOException {
    Path card =
        Files.writeString(
            folder.resolve("card.txt"),
            "generate e+ e- > t t~, t > b w+\noutput %s\nlaunch\nset nevents 3\nset wt Auto\nset mass 6 scan:[173, 180]\n"
                .formatted(folder));
    CommandRun run = CommandRun.of("run", card, "--precision=0.1");
    assertEquals(
        1,
        run.out().lines().filter(line -> line.matches("process.*MT")).count(),
        run.out() + run.err());
    String header =
        CommandRun.of(
                "generate",
                "--rerun",
                folder.resolve("Events/run_02/unweighted_events.lhe.gz"),
                "-o",
                "-")
            .out();
    assertTrue(header.contains("6 180.0 # MT") && header.contains("DECAY   6 1.711"), header);
    assertEquals(
        2,
        CommandRun.of("run", card, "--precision=0.1", "--mass=t=175", "--format=csv")
            .rows()
            .size());
    Files.writeString(card, "generate g g > t t~\nlaunch\nset mt scan:[173, 180]\n");
    assertEquals(
        CommandRun.of("eval", "g g > t t~", "--mass=t=180", "--format=csv").number(0, 1),
        CommandRun.of("run", card, "--format=csv").number(1, 4));
  }

  @Test
  void aProcessCardIsLaunchedWithItsRunCardAndItsCustomizations() throws IOException {
    Path process =
        Files.writeString(
            folder.resolve("proc_card.dat"), "generate u u~ > j j\noutput x -nojpeg\n");
    Path runCard =
        Files.writeString(
            folder.resolve("run_card.dat"), "0 = lpp1\n0 = lpp2\n0 = nevents\n$PT = ptj\n");
    Path answers =
        Files.writeString(folder.resolve("customizecards.dat"), "set run_card ptj 100\n");
    assertEquals(
        pairs("integrate").rows(),
        CommandRun.of("run", process, "--run-card", runCard, "--customize", answers, "--format=csv")
            .rows());
    CommandRun.of("run", process, "--run-card", runCard).assertRefused("line 4", "placeholder");
  }

  @Test
  void runsAtTheSameTimeKeepTheirEventsAndTheirGridpacks() throws IOException {
    Path card =
        Files.writeString(
            folder.resolve("card.txt"),
            "generate e+ e- > mu+ mu-\noutput %s\nlaunch\nset nevents 5\nset gridpack True\n"
                .formatted(folder));
    Stream.generate(
            () ->
                CompletableFuture.supplyAsync(
                    () -> CommandRun.of("run", card), job -> new Thread(job).start()))
        .limit(2)
        .toList()
        .forEach(run -> run.join().rows());
    for (String name : List.of("run_01", "run_02")) {
      assertTrue(Files.exists(folder.resolve("Events/" + name + "/unweighted_events.lhe.gz")));
      String events =
          CommandRun.of(
                  "generate",
                  "--grids",
                  folder.resolve(name + "_gridpack.grids"),
                  "-n",
                  7,
                  "-o",
                  "-")
              .out();
      assertEquals(7, events.lines().filter("<event>"::equals).count());
    }
  }

  @Test
  void aRerunOfAReweightedSampleHasItsNewOrder() {
    Path events = folder.resolve("lc.lhe");
    Path full = folder.resolve("full.lhe");
    pairs("generate", "-n", 5, "--order", "lc", "-o", events).rows();
    CommandRun.of("reweight", events, "--main-weight", "-o", full).rows();
    assertTrue(
        CommandRun.of("generate", "--rerun", full, "-o", "-")
            .out()
            .contains("colour_orders = full\n"));
    CommandRun.of("reweight", events, "-o", full).rows();
    assertTrue(
        CommandRun.of("generate", "--rerun", full, "-o", "-")
            .err()
            .contains("are at lc, and lack them"));
  }

  @Test
  void biasAndWeightsAreInTheHeaderForARerun() throws IOException {
    Path events = folder.resolve("tail.lhe");
    pairs(
            "generate",
            "-n",
            20,
            "--bias",
            "ptj^4",
            "--weighted",
            "--precision=0.05",
            "--set",
            "gridpack=True",
            "-o",
            events)
        .rows();
    String text = Files.readString(events);
    assertTrue(text.contains("ptj_bias = bias_module") && text.contains("weighted = true"));
    assertTrue(Files.exists(folder.resolve("tail.grids")));
    assertEquals(text, CommandRun.of("generate", "--rerun", events, "-o", "-").out());
  }

  @Test
  void variationsBracketTheValue() {
    CommandRun run = pairs("integrate", "--variations");
    assertTrue(
        run.out().contains("error_pb,scale_down,scale_up,pdf_error\n"), run.out() + run.err());
    assertTrue(
        run.number(2, 6) < 0.9 * run.number(2, 4) && run.number(2, 7) > 1.1 * run.number(2, 4));
  }

  @Test
  void badInputNamesItsPlace() throws IOException {
    pairs("integrate", "--set", "nb_proton1=2").assertRefused("--set nb_proton1", "lacks it");
    pairs("integrate", "--set", "mt=172").assertRefused("a parameter of the model");
    pairs("integrate", "--set", "ptj", 30).assertRefused("NAME=VALUE");
    pairs("integrate", "--set", "ebeam1=100", "--energy", 500).assertRefused("give one");
    pairs("integrate", "--pdf", "no_such_set").assertRefused("fierz pdf install no_such_set");
    pairs("integrate", "--precision", 0).assertRefused("--precision");
    pairs("generate").assertRefused("-o FILE");
    pairs("generate", "-n", 0, "-o", "-").assertRefused("integrate gives");
    Path card =
        Files.writeString(
            folder.resolve("card.txt"), "generate e+ e- > j j\noutput x\nlaunch\nset ptjj 5\n");
    CommandRun.of("run", card).assertRefused("4", "did you mean ptj");
  }
}
