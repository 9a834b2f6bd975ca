package org.fierz.cli.events;

import static org.fierz.cli.events.EventFiles.event;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvalEventsTest {
  private static final Parameters DEFAULTS = Parameters.defaults();
  private static final Parameters LIGHT_TOP = DEFAULTS.withMass(Particle.TOP, 170);
  private static final String CARD = "<slha>\nBlock mass\n6 170\nBlock sminputs\n3 0.13\n</slha>\n";
  private static final String TOPS = "g g > t t~ g";

  @TempDir Path folder;

  private static CommandRun eval(Path file, Object... options) {
    return CommandRun.of(
        Stream.concat(Stream.of("eval", "--events", file, "--format", "csv"), Stream.of(options))
            .toArray());
  }

  private CommandRun eval(String header, String events, Object... options) throws IOException {
    return eval(EventFiles.write(folder, header, events), options);
  }

  private static void assertValue(String process, Parameters parameters, CommandRun run, int row) {
    double expected =
        MatrixElement.builder(PartonProcess.parse(process))
            .parameters(parameters)
            .build()
            .evaluate(EventFiles.point(process, parameters, 0));
    assertEquals(process, run.rows().get(row).get(1));
    assertEquals(expected, run.number(row, 2), 1e-11 * expected);
    assertEquals(parameters.alphaS(), run.number(row, 3));
  }

  @Test
  void eachEventHasItsOwnCouplingAndTheFilesMasses() throws IOException {
    String events =
        event(TOPS, LIGHT_TOP, 0, 0.1)
            + event("g u~ > u~ a", DEFAULTS, 0, 0.2)
            + event(TOPS, LIGHT_TOP, 0, -1);
    CommandRun run = eval(CARD.replace("3 0.13", "3 0.13\n1 132.507"), events);
    assertValue(TOPS, LIGHT_TOP.withAlphaS(0.1), run, 0);
    assertValue("g u~ > u~ a", DEFAULTS.withAlphaS(0.2), run, 1);
    assertValue(TOPS, LIGHT_TOP.withAlphaS(0.13), run, 2);
    assertTrue(run.err().contains("0.13 from the file's parameter card"), run.err());
  }

  @Test
  void optionsBeatTheFile() throws IOException {
    String event = event(TOPS, DEFAULTS, 0, 0.1);
    eval(CARD, event).assertRefused("event 1", "leg 3 (t)", "--mass t=173");
    assertValue(
        TOPS, DEFAULTS.withAlphaS(0.2), eval(CARD, event, "--mass=t=173", "--alpha-s=.2"), 0);
    Path card = Files.writeString(folder.resolve("card.dat"), "Block mass\n6 173\n");
    assertValue(TOPS, DEFAULTS.withAlphaS(0.1), eval(CARD, event, "--param-card", card), 0);
  }

  @Test
  void aFaultyCardInTheFileIsNeverSkipped() throws IOException {
    eval(CARD.replace("170", "x"), event(TOPS, 0), "--skip-unsupported")
        .assertRefused("in.lhe, line 5: the top mass");
    eval(CARD.replace("3 0.13", ""), event("g g > g g", DEFAULTS, 0, 0), "--skip-unsupported")
        .assertRefused("alpha_s is needed");
  }

  @Test
  void smallMassesAreMovedAwayAndSaidOnce() throws IOException {
    // With two outgoing legs, moving them keeps the angle, and so gives the massless RAMBO point.
    String event = event("g g > c c~", DEFAULTS.withMass(Particle.CHARM, 1.5), 0, 0.118);
    CommandRun run = eval("", event + event);
    assertValue("g g > c c~", DEFAULTS, run, 1);
    assertEquals(1, run.err().lines().filter(line -> line.contains("mass shells")).count());
    eval("", event("g g > c c~", DEFAULTS.withMass(Particle.CHARM, 20), 0, 0.118))
        .assertRefused("leg 3 (c) is off its mass shell");
  }

  @ParameterizedTest
  @ValueSource(strings = {"u u~ > z", "d~ u > w+", "b b~ > z"})
  void aLoneBosonMayBeRounded(String process) throws IOException {
    String rounded =
        Pattern.compile("[0-9]+\\.[0-9]+")
            .matcher(event(process, 0))
            .replaceAll(number -> "" + Double.parseDouble(number.group()) * (1 + 3e-7));
    assertValue(
        process, DEFAULTS.withAlphaS(0.1), eval("", rounded, "--alpha-s=0.1"), /* row= */ 0);
  }

  @Test
  void aFermionThatAnEventHasMasslessStaysMassless() throws IOException {
    Parameters light = DEFAULTS.withMass(Particle.BOTTOM, 0).withMass(Particle.TAU, 0);
    String events =
        event("g g > b b~", DEFAULTS, 0, 0.118)
            + event("g b > g b", light, 0, 0.118)
            + event("b b~ > ta+ ta-", light, 0, 0.118);
    CommandRun run = eval("", events);
    assertValue("g g > b b~", DEFAULTS, run, 0);
    assertValue("g b > g b", light, run, 1);
    assertValue("b b~ > ta+ ta-", light, run, 2);
    assertTrue(eval("", events, "--mass=b=4.7").err().contains("--mass b=0"));

    Parameters coupled = light.withYukawa(Particle.BOTTOM, 4.7);
    double fusion =
        MatrixElement.builder(PartonProcess.parse("g b > h b", coupled))
            .parameters(coupled)
            .build()
            .evaluate(EventFiles.point("g b > h b", coupled, 0));
    assertEquals(
        fusion, eval("", event("g b > h b", coupled, 0, 0.118)).number(0, 2), 1e-11 * fusion);
  }

  @Test
  void aWidthThatTheHeaderForcesHolds() throws IOException {
    String header =
        "<fierz>\nforced_widths = t\n</fierz>\n" + CARD.replace("</slha>", "DECAY 6 9\n</slha>");
    assertValue(
        TOPS,
        LIGHT_TOP.withWidth(Particle.TOP, 9),
        eval(header, event(TOPS, LIGHT_TOP, 0, 0.118)),
        0);
  }

  @Test
  void aFileCutBetweenEventsIsAnError() throws IOException {
    Path file = EventFiles.write(folder, "", EventFiles.mixed(3));
    Files.writeString(file, Files.readString(file).replace("</LesHouchesEvents>\n", ""));
    eval(file, "--skip-unsupported").assertRefused("after 3 events", "cut short");
  }

  @Test
  void anotherWMassIsTakenFromTheEvents() throws IOException {
    Parameters other = DEFAULTS.withElectroweak(132.25, 1.16639e-5, 91.188);
    CommandRun run = eval("", event("u d~ > w+ g", other, 0, 0.118));
    assertValue("u d~ > w+ g", other, run, 0);
    assertTrue(run.err().contains("the W mass is taken from the events"), run.err());
  }

  @Test
  void noOneMassFitsTopsThatVary() throws IOException {
    String events = event(TOPS, DEFAULTS, 0, 0.118) + event(TOPS, LIGHT_TOP, 0, 0.118);
    for (String mass : List.of("b=0", "t=170", "t=173")) {
      CommandRun run = eval("", events, "--mass", mass);
      run.assertRefused("from 170 to 173 GeV", "no one mass fits");
      assertFalse(run.err().contains("--mass"), run.err());
    }
    assertValue(TOPS, LIGHT_TOP, eval("", event(TOPS, LIGHT_TOP, 0, 0.118)), 0);
  }

  @Test
  void resonancesWithoutProductsAreIgnoredUnlessATopIsMissing() throws IOException {
    String process = "g g > b b~ u u~";
    String resonance = " 2 1 2 0 0 0 0 0 173 173 0 9";
    assertValue(
        process, DEFAULTS, eval("", event(process, DEFAULTS, 0, 0.118, "23" + resonance)), 0);
    assertValue(TOPS, DEFAULTS, eval("", event(TOPS, DEFAULTS, 0, 0.118, "6" + resonance)), 0);
    eval("", event(process, DEFAULTS, 0, 0.118, "6" + resonance)).assertRefused("decayed top");
  }

  @Test
  void unsupportedEventsStopTheRunOrAreCounted() throws IOException {
    String good = event("g g > u u~", 0);
    String leptons = good.replace("\n2 1 1", "\n11 1 1").replace("\n-2 1 1", "\n-11 1 1");
    String pole =
        """
        <event>
        4 1 1 91 -1 0.118
        21 -1 0 0 0 0 0 0 50 50 0 0 9
        21 -1 0 0 0 0 0 0 -50 50 0 0 9
        2 1 1 2 0 0 0 0 50 50 0 0 9
        -2 1 1 2 0 0 0 0 -50 50 0 0 9
        </event>
        """;
    String unbalanced = pole.replace("\n2 1 1 2 0 0 0 0 50", "\n2 1 1 2 0 0 0 50 0");
    eval("", good + leptons)
        .assertRefused("event 2 (line 15)", "needs a loop", "--skip-unsupported");
    eval("", good + pole).assertRefused("event 2", "pole");
    eval("", unbalanced).assertRefused("event 1", "not conserved");
    CommandRun run = eval("", leptons + good + pole + unbalanced + good, "--skip-unsupported");
    assertEquals(List.of("2", "5"), run.rows().stream().map(row -> row.get(0)).toList());
    assertValue("g g > u u~", DEFAULTS, run, 1);
    assertTrue(run.err().contains("skipped 3 of 5 events"), run.err());
  }

  @Test
  void allOrdersAreThoseOfTheRichestEvent() throws IOException {
    CommandRun run = eval("", event("g g > u u~", 0) + event("g g > u u~ g g", 0), "--order=all");
    String alone = CommandRun.of("eval", "g g > u u~ g g", "--order=all", "--format=csv").out();
    assertEquals(
        alone.lines().findFirst().orElseThrow().replace("point", "event,process") + ",alpha_s",
        run.out().lines().findFirst().orElseThrow());
  }

  @Test
  void shardsAndThreadsChangeNothing() throws IOException {
    Path file = EventFiles.write(folder, "", EventFiles.mixed(200));
    List<List<String>> whole = eval(file, "--threads", 1).rows();
    assertEquals(200, whole.size());
    assertEquals(whole, eval(file, "--threads", 3).rows());
    List<List<String>> parts = new ArrayList<>();
    for (int part = 1; part <= 3; part++) {
      parts.addAll(eval(file, "--shard", part + "/3").rows());
    }
    parts.sort(Comparator.comparing(row -> Integer.valueOf(row.get(0))));
    assertEquals(whole, parts);
  }

  @Test
  void readsGzipOfSeveralMembersAndRefusesItCutShort() throws IOException {
    Path plain = EventFiles.write(folder, "", EventFiles.mixed(12));
    byte[] text = Files.readAllBytes(plain);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int start = 0; start < text.length; start += 1000) {
      try (OutputStream member = new GZIPOutputStream(packed)) {
        member.write(text, start, Math.min(1000, text.length - start));
      }
    }
    Path file = Files.write(folder.resolve("events"), packed.toByteArray());
    assertEquals(eval(plain).rows(), eval(file).rows());
    Files.write(file, Arrays.copyOf(packed.toByteArray(), packed.size() - 20));
    eval(file).assertRefused("events, line ", "cut short");
  }
}
