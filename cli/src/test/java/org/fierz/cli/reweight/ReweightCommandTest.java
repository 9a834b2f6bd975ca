package org.fierz.cli.reweight;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.fierz.cli.events.CommandRun;
import org.fierz.cli.events.EventFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReweightCommandTest {
  @TempDir Path folder;

  private Path out() {
    return folder.resolve("out.lhe");
  }

  private CommandRun reweight(Path in, Object... options) {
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
      assertEquals(
          IntStream.iterate(part, k -> k < 20, k -> k + 3).mapToObj(whole::get).toList(),
          found("(<event>.*?</event>)"));
      assertEquals(frame, Files.readString(out()).replaceAll("(?s)<event>.*</event>\n", ""));
    }
  }

  @Test
  void theReportOfAnEmptyShardHasTheSameColumns() throws IOException {
    Path in = EventFiles.write(folder, "", EventFiles.mixed(1));
    String header = reweight(in).out().lines().findFirst().orElseThrow();
    assertEquals(header + "\ncolour_lc_to_full,0,0,,,,,,\n", reweight(in, "--shard=2/2").out());
    String json = CommandRun.of("reweight", in, "-o", out(), "--shard=2/2", "--format=json").out();
    assertTrue(json.contains("\"mean\": null"), json);
  }

  @Test
  void aSkippedEventIsCopiedAndAFailureLeavesNoFile() throws IOException {
    String good = EventFiles.event("g g > u u~", 0);
    String graviton = good.replace("\n2 1 1", "\n39 1 1");
    Path in = EventFiles.write(folder, "", good + graviton);
    reweight(in).assertRefused("event 2", "PDG code 39");
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(in), files.toList());
    }
    assertEquals(List.of("1", "1"), reweight(in, "--skip-unsupported").rows().get(0).subList(1, 3));
    String written = Files.readString(out());
    assertTrue(written.contains(graviton));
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
      CommandRun run = CommandRun.of("reweight", "-", "-o", "-");
      assertEquals(Files.readString(out()), run.out());
      assertTrue(run.err().contains("3 reweighted"), run.err());
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void writesGzipAndTakesASecondWeightUnderAnotherName() throws IOException {
    Path packed = folder.resolve("once.lhe.gz");
    CommandRun.of("reweight", EventFiles.write(folder, "", EventFiles.mixed(2)), "-o", packed)
        .rows();
    try (InputStream text = new GZIPInputStream(Files.newInputStream(packed))) {
      assertTrue(new String(text.readAllBytes(), UTF_8).endsWith("</LesHouchesEvents>\n"));
    }
    reweight(packed).assertRefused("already has a weight named colour_lc_to_full");
    reweight(packed, "--name=again").rows();
    assertEquals(weights("colour_lc_to_full"), weights("again"));
    assertEquals(2, found("(<rwgt>)").size());
  }
}
