package org.fierz.events.reweight;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fierz.InvalidInputException;
import org.fierz.events.evaluation.EventFile;
import org.fierz.events.settings.Settings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file with random words changed is reweighted or refused, and never gets a NaN. */
class DamagedFilesTest {
  private static final String CARDS =
      """
      <fierz>
      colour_order = lc
      definition = fund
      nc = 3
      </fierz>
      <MG5ProcCard>
      set color_ordering 1
      import model sm
      generate u u~ > z{T} g , z > d d~ @1
      </MG5ProcCard>
      <MGRunCard>
      0 = polbeam1
      [ 3 , 4 ] = me_frame
      </MGRunCard>
      <slha>
      Block mass
      23 91.188
      Block sminputs
      1 132.507
      2 1.16639e-5
      DECAY 23 2.4
      </slha>
      """;

  private static final String EVENT =
      """
      </header>
      <init>
      2212 2212 7e3 7e3 0 0 0 0 3 1
      1 0.1 1 1
      </init>
      <event>
      6 1 1 91 -1 0.118
      2 -1 0 0 0 0 0 0 80 80 0 0 1
      -2 -1 0 0 0 0 0 0 -80 80 0 0 -1
      23 2 1 2 0 0 0 -48 -36 100 80 0 9
      1 1 3 3 0 0 40 -24 -18 50 0 0 1
      -1 1 3 3 0 0 -40 -24 -18 50 0.3 0 -1
      21 1 1 2 0 0 0 48 36 60 0 0 1
      </event>
      </LesHouchesEvents>
      """;

  private static final List<String> WORDS =
      List.of(
          "0 1 -1 2 3 4 6 -6 11 12 21 22 23 24 25 33 0.5 1e300 -1e300 1e-300 nan 99999999999 x = < # \n <event> </header>"
              .split(" ", -1));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noDamageEscapesAsAnotherException(boolean withCards) throws IOException {
    String whole =
        "<LesHouchesEvents version='1.0'>\n<header>\n" + (withCards ? CARDS : "") + EVENT;
    Random random = new Random(12);
    int trials = Integer.getInteger("fierz.trials", 400);
    int taken = 0;
    for (int trial = 0; trial < trials; trial++) {
      List<String> words = new ArrayList<>(List.of(whole.replace("\n", " \n ").split(" ", -1)));
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        List<String> source = random.nextBoolean() ? WORDS : words;
        words.set(random.nextInt(words.size()), source.get(random.nextInt(source.size())));
      }
      String text = String.join(" ", words);
      try {
        String copy = reweighted(text, trial % 2 == 0);
        assertFalse(copy.contains("NaN") || copy.contains("Infinity"), text);
        taken++;
      } catch (InvalidInputException refused) {
        assertTrue(refused.getMessage().contains("in.lhe"), refused.getMessage() + "\n" + text);
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(taken > trials / 20 && taken < trials, taken + " taken");
  }

  private String reweighted(String text, boolean main) throws IOException {
    Path path = Files.writeString(folder.resolve("in.lhe"), text);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (EventFile file = EventFile.open(path, Settings.parse("colour_order=lc"), note -> {})) {
      Reweighting run = new Reweighting(file);
      WeightRatios ratios = main ? run.replaceMainWeight(out) : run.addWeight(out);
      assertTrue(ratios.count() == 0 || Double.isFinite(ratios.mean()), text);
    }
    return out.toString(ISO_8859_1);
  }
}
