package org.fierz.cli.reweight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.fierz.InvalidInputException;
import org.fierz.cli.events.CommandRun;
import org.fierz.cli.events.EventFiles;
import org.fierz.events.merge.Parts;
import org.fierz.formats.slha.ParamCard;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReweightCommandTest {
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out.lhe");
  }

  /** From LC, unless the options name another order. */
  private CommandRun reweight(Path in, Object... options) {
    boolean named = Stream.of(options).anyMatch(option -> option.toString().startsWith("--from"));
    return asStated(
        in,
        Stream.concat(Stream.of(options), Stream.of("--from=lc").filter(from -> !named)).toArray());
  }

  private CommandRun asStated(Path in, Object... options) {
    return CommandRun.of(
        Stream.concat(Stream.of("reweight", in, "-o", out(), "--format=csv"), Stream.of(options))
            .toArray());
  }

  private List<String> found(String pattern) throws IOException {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(Files.readString(out()))
        .results()
        .map((MatchResult match) -> match.group(1))
        .toList();
  }

  private List<Double> weights(String id) throws IOException {
    return found("<wgt id='" + id + "'>(.*?)</wgt>").stream().map(Double::valueOf).toList();
  }

  @Test
  void addsTheRatioThatEvalGivesAndNothingElse() throws IOException {
    Path in = EventFiles.write(folder, "", EventFiles.mixed(30));
    CommandRun values = CommandRun.of("eval", "--events", in, "--order=lc,full", "--format=csv");
    double[] ratios =
        IntStream.range(0, 30)
            .mapToDouble(k -> values.number(k, 3) / values.number(k, 2))
            .toArray();
    CommandRun run = reweight(in);
    List<Double> weights = weights("colour_lc_to_full");
    double sum = 0;
    double squares = 0;
    for (int k = 0; k < ratios.length; k++) {
      assertEquals(EventFiles.WEIGHT * ratios[k], weights.get(k), 1e-13);
      sum += ratios[k];
      squares += ratios[k] * ratios[k];
    }
    double deviation = Math.sqrt((squares - sum * sum / 30) / 29);
    assertEquals(sum / 30, run.number(0, 3), 1e-13);
    assertEquals(deviation / (sum / 30), run.number(0, 5), 1e-12);
    assertEquals(
        Files.readString(in),
        Files.readString(out()).replaceAll("(?s)<(initrwgt|rwgt)>.*?</\\1>\n", ""));
  }

  @Test
  void fourGluonsHaveTheKnownRatios() throws IOException {
    Path in = EventFiles.write(folder, "", EventFiles.event("g g > g g", 0));
    assertEquals(19.0 / 27, reweight(in, "--from=full", "--to=lc").number(0, 3), 1e-13);
    assertEquals(1, reweight(in, "--definition=mod").number(0, 3), 1e-13);
    assertEquals(1, weights("colour_modlc_to_full").size());
    assertEquals(1, reweight(in, "--from=full").number(0, 3));
  }

  @Test
  void shardsAreWholeFilesThatShareOutTheEvents() throws IOException {
    Path in = EventFiles.write(folder, "", EventFiles.mixed(20));
    reweight(in).rows();
    List<String> whole = found("(<event>.*?</event>)");
    String frame = Files.readString(out()).replaceAll("(?s)<event>.*</event>\n", "");
    for (int part = 0; part < 3; part++) {
      reweight(in, "--shard", (part + 1) + "/3").rows();
      Files.writeString(out(), Files.readString(out()).replaceAll("<!-- fierz-part .*\n", ""));
      assertEquals(
          IntStream.iterate(part, k -> k < 20, k -> k + 3).mapToObj(whole::get).toList(),
          found("(<event>.*?</event>)"));
      assertEquals(frame, Files.readString(out()).replaceAll("(?s)<event>.*</event>\n", ""));
    }
  }

  @Test
  void thePartsMergeToTheSingleRun() throws IOException {
    String one = EventFiles.event("g g > u u~", 3);
    String events =
        "<!-- first -->\n" + one + "# a remark\n<eventgroup>\n" + one + one + "</eventgroup>\n\n";
    Path in = EventFiles.write(folder, "", events + EventFiles.mixed(3));
    reweight(in).rows();
    String whole = Files.readString(out());
    for (int count : List.of(2, 7)) {
      List<Path> parts = new ArrayList<>();
      for (int part = 1; part <= count; part++) {
        reweight(in, "--shard", part + "/" + count).rows();
        parts.add(Files.move(out(), folder.resolve(part + "of" + count)));
      }
      ByteArrayOutputStream merged = new ByteArrayOutputStream();
      Parts.of(parts).merge(merged);
      assertEquals(whole, merged.toString(UTF_8));
      reweight(in, "--shard", "1/" + count, "--mass", "b=0").rows();
      parts.set(0, out());
      assertThrows(InvalidInputException.class, () -> Parts.of(parts));
    }
  }

  @Test
  void neverGuessesTheOldOrder() throws IOException {
    String event = EventFiles.event("g g > g g", 0);
    Path in = EventFiles.write(folder, "", event);
    asStated(in).assertRefused("does not state", "--from full");
    assertFalse(Files.exists(out()));
    assertFalse(reweight(in, "--from=lc").err().contains("warning"));
    EventFiles.write(folder, "<fierz>\ncolour_order = full\n</fierz>\n", event);
    CommandRun stated = asStated(in, "--to=lc");
    assertEquals(19.0 / 27, stated.number(0, 3), 1e-13);
    assertFalse(stated.err().contains("warning"), stated.err());
    assertTrue(reweight(in, "--from=lc").err().contains("says that they are at full"));
  }

  @Test
  void thePapersLcIsModifiedForGluonsAlone() throws IOException {
    String events = EventFiles.event("g g > g g g g", 0) + EventFiles.event("g g > u u~ g", 0);
    Path in = EventFiles.write(folder, "", events);
    CommandRun mod =
        CommandRun.of("eval", "--events", in, "--order=lc", "--definition=mod", "--format=csv");
    CommandRun fund = CommandRun.of("eval", "--events", in, "--order=lc,nlc,full", "--format=csv");
    double[] old = {mod.number(0, 2), fund.number(1, 2)};
    reweight(in, "--definition=paper", "--to=nlc").rows();
    List<Double> toNlc = weights("colour_paperlc_to_nlc");
    String card =
        EventFiles.processCard("set color_ordering 1", "generate g g > 4g", "add process g g > 3j");
    asStated(EventFiles.write(folder, card, events)).rows();
    for (int k = 0; k < 2; k++) {
      assertEquals(EventFiles.WEIGHT * fund.number(k, 3) / old[k], toNlc.get(k), 1e-12);
      assertEquals(
          EventFiles.WEIGHT * fund.number(k, 4) / old[k],
          weights("colour_paperlc_to_full").get(k),
          1e-12);
    }
  }

  private Path card(Parameters parameters) throws IOException {
    return Files.writeString(folder.resolve("new.dat"), ParamCard.text(parameters));
  }

  @Test
  void goesBetweenParameterCards() throws IOException {
    Parameters old = Parameters.defaults();
    Path in = EventFiles.write(folder, "", EventFiles.event("g g > t t~ h", 0));
    Path doubled = card(old.withYukawa(Particle.TOP, 2 * 173));
    CommandRun run = asStated(in, "--to-param-card", doubled);
    assertEquals(4 * EventFiles.WEIGHT, weights("parameters").get(0), 1e-12);
    assertFalse(run.err().contains("warning"), run.err());
    double colour = reweight(in).number(0, 3);
    assertEquals(
        4 * colour, reweight(in, "--to-param-card", doubled, "--to=full").number(0, 3), 1e-12);

    // The copy's header has the new card, so the way back leads to the old weight.
    reweight(in, "--to-param-card", doubled, "--main-weight").rows();
    Path changed = Files.move(out(), folder.resolve("changed.lhe"));
    reweight(changed, "--to-param-card", card(old)).rows();
    assertEquals(weights("before_parameters").get(0), weights("parameters").get(0), 1e-12);

    reweight(in, "--to-param-card", card(old.withMass(Particle.TOP, 170)))
        .assertRefused("the mass of t from 173 to 170");
  }

  @Test
  void aNewMainWeightComesWithItsCrossSection() throws IOException {
    // Two unweighted processes of 6 and 2 pb; from full colour to LC four gluons get 19/27.
    String gluons = EventFiles.event("g g > g g", 0).replace("4 1 -2.5", "4 1 1");
    String leptons = EventFiles.event("e+ e- > mu+ mu-", 0).replace("4 1 -2.5", "4 7 1");
    Path in = EventFiles.write(folder, "", gluons + gluons + leptons + gluons);
    Files.writeString(
        in, Files.readString(in).replace("3 1\n1 1 1 1", "3 2\n6 0.27 1 1\n2 0.1 1 7"));
    reweight(in, "--from=full", "--to=lc", "--main-weight").rows();
    double ratio = 19.0 / 27;
    List<String> init = List.of(found("<init>(.*)</init>").get(0).strip().split("\\s+"));
    assertArrayEquals(
        new double[] {4, 2, 6 * ratio, 0.19, 8 * ratio, 1, 2, 0.1, 8, 7},
        init.stream().skip(8).mapToDouble(Double::parseDouble).toArray(),
        1e-12);
    assertArrayEquals(
        new double[] {8 * ratio, 8 * ratio, 8, 8 * ratio},
        found("<event>\n4 . (\\S+)").stream().mapToDouble(Double::parseDouble).toArray(),
        1e-12);
    assertEquals(List.of(8.0, 8.0, 8.0, 8.0), weights("before_colour_full_to_lc"));

    Path atLc = Files.move(out(), folder.resolve("lc.lhe"));
    assertFalse(asStated(atLc, "--main-weight").err().contains("warning"));
    assertEquals(List.of("full"), found("colour_order = (\\w+)"));
    assertEquals(8, Double.parseDouble(found("<event>\n4 . (\\S+)").get(0)), 1e-12);
    assertEquals(8 / ratio, weights("before_colour_full_to_lc").get(0), 1e-12);
    reweight(in, "--main-weight", "--shard=1/2").assertRefused("without shards");
  }

  @Test
  void theWeightsAndTheSummaryOfVersion2FollowTheMainWeight() throws IOException {
    String event =
        EventFiles.event("g g > g g", 0)
            .replace("4 1 -2.5", "4 1 1")
            .replace(
                "</event>",
                "<weight name='up'>2</weight><weight name='sqme_prc'>5</weight>\n</event>");
    Path in = EventFiles.write(folder, "", event);
    String summary = "<xsecinfo totxsec='27' maxweight='1' meanweight='1' varweights='no'/>";
    Files.writeString(in, Files.readString(in).replace("\n1 1 1 1", "\n27 1 1 1\n" + summary));
    reweight(in, "--from=full", "--to=lc", "--main-weight").rows();
    for (String name : List.of("totxsec", "maxweight", "meanweight")) {
      assertEquals(19, Double.parseDouble(found(name + "='([^']*)").get(0)), 1e-12, name);
    }
    assertEquals(List.of("yes"), found("varweights='(\\w+)"));
    assertEquals(38, Double.parseDouble(found("'up'>([^<]*)").get(0)), 1e-12);
    assertEquals(List.of("5"), found("'sqme_prc'>([^<]*)"));
  }

  @Test
  void aSoftGluonWithSixDigitsIsOnShell() throws IOException {
    String event =
        """
        <event>
        6 1 1 100 0.0075 0.118
        21 -1 0 0 0 0 0 0 3.36897 3.36897 0 0 9
        21 -1 0 0 0 0 0 0 -74206.6 74206.6 0 0 9
        6 1 1 2 0 0 -138.385 -445.230 -40950.7 40953.8 173 0 9
        -6 1 1 2 0 0 138.384 445.229 -33252.3 33256.0 173 0 9
        21 1 1 2 0 0 -2.55416e-04 7.81879e-04 -2.93143e-02 2.93258e-02 0 0 9
        21 1 1 2 0 0 6.06005e-04 1.03442e-04 -1.43685e-01 1.43686e-01 0 0 9
        </event>
        """;
    Path in = EventFiles.write(folder, "", event);
    assertEquals(List.of("1", "0"), reweight(in).rows().get(0).subList(1, 3));
  }

  @Test
  void aCrossSectionThatIsAPlaceholderSetsNoScale() throws IOException {
    Path in = EventFiles.write(folder, "", EventFiles.event("g g > g g", 0));
    reweight(in, "--from=full", "--to=lc", "--main-weight").rows();
    assertEquals(List.of(EventFiles.WEIGHT), weights("before_colour_full_to_lc"));
    assertEquals(
        List.of("-4 1\n+1.0000000000000000e+00"), found("<init>.* 0 (\\S+ 1\n\\S+).*</init>"));
  }

  @Test
  void theReportOfAnEmptyShardHasTheSameColumns() throws IOException {
    Path in = EventFiles.write(folder, "", EventFiles.mixed(1));
    String header = reweight(in).out().lines().findFirst().orElseThrow();
    assertEquals(header + "\ncolour_lc_to_full,0,0,,,,,,\n", reweight(in, "--shard=2/2").out());
    String json =
        CommandRun.of("reweight", in, "-o", out(), "--from=lc", "--shard=2/2", "--format=json")
            .out();
    assertTrue(json.contains("\"mean\": null"), json);
  }

  @Test
  void aSkippedEventKeepsItsWeightAndAFailureLeavesNoFile() throws IOException {
    String good = EventFiles.event("g g > u u~", 0);
    String graviton = good.replace("\n2 1 1", "\n39 1 1");
    Path in = EventFiles.write(folder, "", good + graviton);
    reweight(in).assertRefused("event 2", "PDG code 39");
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(in), files.toList());
    }
    assertEquals(List.of("1", "1"), reweight(in, "--skip-unsupported").rows().get(0).subList(1, 3));
    String written = Files.readString(out());
    assertTrue(written.contains(graviton.replace("</event>\n", "<rwgt>")));
    assertEquals(EventFiles.WEIGHT, weights("colour_lc_to_full").get(1));
    CommandRun run = reweight(in, "--skip-unsupported");
    assertEquals((run.number(0, 3) + 1) / 2, run.number(0, 8), 1e-14);
    Files.writeString(in, Files.readString(in).replaceAll("(?s)\n39 1 1.*", ""));
    reweight(in, "--skip-unsupported").assertRefused("line 18", "ends inside event 2");
    assertEquals(written, Files.readString(out()));
  }

  @Test
  void neverReplacesItsInput() throws IOException {
    Path in = EventFiles.write(folder, "", EventFiles.mixed(1));
    String before = Files.readString(in);
    Files.createSymbolicLink(out(), in);
    reweight(in).assertRefused("is the input file");
    assertEquals(before, Files.readString(in));
  }

  @Test
  void aDashIsStandardInputOrOutput() throws IOException {
    Path in = EventFiles.write(folder, "", EventFiles.mixed(3));
    reweight(in).rows();
    InputStream before = System.in;
    try (InputStream events = Files.newInputStream(in)) {
      System.setIn(events);
      CommandRun run = CommandRun.of("reweight", "-", "-o", "-", "--from=lc");
      assertEquals(Files.readString(out()), run.out());
      assertTrue(run.err().contains("3 reweighted"), run.err());
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void writesGzipAndTakesASecondWeightUnderAnotherName() throws IOException {
    Path packed = folder.resolve("once.lhe.gz");
    CommandRun.of(
            "reweight",
            EventFiles.write(folder, "", EventFiles.mixed(2)),
            "-o",
            packed,
            "--from=lc")
        .rows();
    try (InputStream text = new GZIPInputStream(Files.newInputStream(packed))) {
      assertTrue(new String(text.readAllBytes(), UTF_8).endsWith("</LesHouchesEvents>\n"));
    }
    reweight(packed).assertRefused("already has a weight named colour_lc_to_full");
    reweight(packed, "--name=again").rows();
    assertEquals(weights("colour_lc_to_full"), weights("again"));
    assertEquals(2, found("(<rwgt>)").size());
  }

  @Test
  void aPartIsReweightedWholeAndNotInShards() throws IOException {
    reweight(EventFiles.write(folder, "", EventFiles.mixed(6)), "--shard=1/2").rows();
    Path part = Files.move(out(), folder.resolve("part.lhe"));
    reweight(part, "--name=again", "--shard=1/2").assertRefused("is itself a part");
    assertFalse(Files.exists(out()));
    reweight(part, "--name=again").rows();
    assertEquals(3, weights("again").size());
  }

  @Test
  void aNewAlphaSReplacesAFixedOneAndIsRefusedBesideARunningOne() throws IOException {
    Path card = card(Parameters.defaults().withAlphaS(0.13));
    Path in = EventFiles.write(folder, "", EventFiles.event("g g > g g g", 0));
    CommandRun run = asStated(in, "--to-param-card", card, "--main-weight");
    assertEquals(Math.pow(0.13 / 0.118, 3), run.number(0, 3), 1e-12);
    assertEquals(0.13, CommandRun.of("eval", "--events", out(), "--format=csv").number(0, 3));

    EventFiles.write(folder, "", EventFiles.event("g g > g g g", Parameters.defaults(), 0, 0.1));
    asStated(in, "--to-param-card", card, "--skip-unsupported")
        .assertRefused("set SMINPUTS 3 to 0.118");
  }
}
