package org.fierz.cli.histogram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.fierz.cli.events.CommandRun;
import org.fierz.events.histogram.Distribution;
import org.fierz.events.histogram.Histograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistogramCommandTest {
  private static final String WEIGHTS =
      """
      <initrwgt><weightgroup name="scales" combine="envelope">
      <weight id="1" MUR="0.5" MUF="1" PDF="7"> </weight>
      <weight id="2"> muR=0.2E+01 muF=0.1E+01 </weight>
      <weight id="3" MUR="2" MUF="1" DYN_SCALE="3" PDF="7"> </weight>
      </weightgroup><weightgroup name="set" combine="symmhessian">
      <weight id="4" MUR="1" MUF="1" PDF="7"> </weight><weight id="5" MUR="1" MUF="1" PDF="8"> </weight>
      </weightgroup><weight id='a&lt;b'>twice</weight></initrwgt>
      """;

  @TempDir Path folder;

  /** A gluon and a top, back to back, with the weight 2 for each pT. */
  private Path events(String name, int strategy, double... pts) throws IOException {
    StringBuilder text =
        new StringBuilder("<LesHouchesEvents>\n<header>\n" + WEIGHTS + "</header>\n");
    text.append("<init>\n1 1 1 1 0 0 0 0 " + strategy + " 1\n10 0 1 1\n</init>\n");
    for (double pt : pts) {
      text.append(
          """
          <event>
          2 1 2 1 1 1
          21 1 0 0 0 0 %s 0 0 %s 0 0 9
          6 1 0 0 0 0 -%s 0 0 %s 173 0 9
          <rwgt><wgt id='2'> 1.5 </wgt><wgt id="1">3</wgt><wgt id='3'>99</wgt>
          <wgt id='4'>2</wgt><wgt id='5'>2.2</wgt><wgt id='a&lt;b'>4</wgt></rwgt>
          </event>
          """
              .formatted(pt, pt, pt, Math.hypot(pt, 173)));
    }
    return Files.writeString(folder.resolve(name), text + "</LesHouchesEvents>\n");
  }

  private static double[] numbers(CommandRun run, int row) {
    return run.rows().get(row).stream().skip(3).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void binsHaveTheirErrorsAndBandsAndLoseNoEvent() throws IOException {
    CommandRun run =
        CommandRun.of(
            "histogram",
            events("a.lhe", -4, 10, 20, 25, 75),
            "--of",
            "ptj1:2:10:30",
            "--format=csv");
    assertTrue(
        run.out()
            .startsWith(
                "file,weight,observable,low,high,sigma_pb,error_pb,scale_down,scale_up,pdf_error\n"));
    assertArrayEquals(
        new double[] {20, 30, 1, Math.sqrt(0.5), 0.75, 1.5, 0.1}, numbers(run, 1), 1e-12);
    assertArrayEquals(new double[] {30, 80, 0.5, 0.5, 0.375, 0.75, 0.05}, numbers(run, 2), 1e-12);
    assertEquals(
        List.of(6, "a<b", 2.0),
        List.of(run.rows().size(), run.rows().get(4).get(1), run.number(4, 5)));
  }

  @Test
  void equalWeightsTakeTheirSumFromInit() throws IOException {
    CommandRun run =
        CommandRun.of(
            "histogram",
            events("a.lhe", 3, 10, 20),
            "--of",
            "njets,dphijt:1:3:4",
            "--weights",
            "nominal",
            "--format=csv");
    assertArrayEquals(new double[] {1, 2, 10}, Arrays.copyOf(numbers(run, 0), 3), 1e-12);
    assertEquals(10, run.number(1, 5), 1e-12);
  }

  @Test
  void aRatioOfWeightsKnowsThatTheyShareTheirEvents() throws IOException {
    List<Distribution> curves =
        new Histograms()
            .of(List.of("ht:1:0:100"))
            .fill(List.of(events("a.lhe", 4, 10, 20), events("b.lhe", 4, 10, 20)));
    assertEquals(2, curves.get(1).ratio(0, curves.get(0)).value());
    assertEquals(0, curves.get(1).ratio(0, curves.get(0)).error(), 1e-7);
    assertEquals(1, curves.get(2).ratio(0, curves.get(0)).error(), 1e-12);
  }

  @Test
  void thePictureHasEachObservableAndKeepsNamesAsText() throws IOException {
    Path plot = folder.resolve("plot.svg");
    CommandRun.of(
            "histogram", events("a.lhe", 4, 10, 20, 21), events("<b>.lhe", 4, 20), "--plot", plot)
        .rows();
    String picture = Files.readString(plot);
    for (String words : List.of("ptj1", "ptt1", "Ratio", "&lt;b&gt;.lhe: a&lt;b")) {
      assertTrue(picture.contains(words), words);
    }
    assertFalse(picture.contains("njets"));
  }

  @Test
  void badInputIsNamed() throws IOException {
    Path file = events("a.lhe", 4, 10);
    CommandRun.of("histogram", file, "--of", "ptx1").assertRefused("--of", "no observable");
    CommandRun.of("histogram", file, "--of", "ht:5:9:1").assertRefused("NAME:BINS:LOW:HIGH");
    CommandRun.of("histogram", file, "--weights", "x").assertRefused("no file declares");
    CommandRun.of("histogram", file, "-o", file).assertRefused("input file");
    CommandRun.of("histogram", events("none.lhe", 4)).assertRefused("has no event");
    Files.writeString(file, Files.readString(file).replace(">2.2<", "><"));
    CommandRun.of("histogram", file).assertRefused("event 1", "weight \"5\"");
  }

  @Test
  void aDamagedFileGivesATableOrARefusal() throws IOException {
    Path file = events("a.lhe", -4, 10, 20);
    String whole = Files.readString(file);
    List<String> marks =
        List.of("", "<", ">", "'", "\"", "9e99", "-", " ", "\n", "<weights>", "<wgt ", "0");
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      int at = random.nextInt(whole.length() - 3);
      Files.writeString(
          file,
          whole.substring(0, at)
              + marks.get(random.nextInt(marks.size()))
              + whole.substring(at + random.nextInt(3)));
      CommandRun run = CommandRun.of("histogram", file, "--threads=1");
      assertTrue(run.status() == 0 || run.status() == 2, run.err());
      refused += run.status() / 2;
    }
    assertTrue(refused > 60 && refused < 540, refused + " were refused");
  }
}
