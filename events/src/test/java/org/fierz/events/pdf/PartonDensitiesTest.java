package org.fierz.events.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhapdf.PdfSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are those that LHAPDF 6.5 gives for the same toy set. */
class PartonDensitiesTest {
  @TempDir Path folder;

  private PartonDensities toy(String entries) {
    return PartonDensities.find(ToySet.write(folder, entries).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "21, 0.01, 40, 6.7382944",
    "21, 0.0123, 91.188, 7.695630367720607",
    "2, 0.31, 3.7, 0.5523528470841326",
    "-1, 2e-05, 1.7, 0.2668931279811595",
    "1, 0.9, 5000, 0.01157472247751748",
    "5, 0.05, 4.5, 0.040802191540380686",
    "21, 1e-07, 100, 117.2517726335269",
    "2, 0.1, 30000.0, 0.7235431582946562",
    "21, 1e-07, 30000.0, 12177.272012028534",
    "21, 0.01, 1, 1.9320853713311759",
    "2, 1e-06, 0.7, 0.033464925386003784"
  })
  void interpolatesAndContinuesAsLhapdfDoes(int code, double x, double q, double expected) {
    assertEquals(expected, ToySet.in(folder).xf(code, x, q), 1e-11 * expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.4300574389037528",
    "2, 0.30241465026555275",
    "4.5, 0.221",
    "30, 0.14244478772616703",
    "5000, 0.0769618447218537",
    "30000, 0.072"
  })
  void interpolatesTheCoupling(double q, double expected) {
    assertEquals(expected, ToySet.in(folder).coupling().at(q), 1e-13);
  }

  /** LHAPDF rounds the coefficients of the beta function to nine digits. */
  @ParameterizedTest
  @CsvSource({"2, 0.303252162659063", "30, 0.14251797713899061", "1000, 0.08702187590578005"})
  void expandsTheCouplingFromLambda(double q, double expected) {
    String entries =
        """
        AlphaS_Type: analytic
        AlphaS_OrderQCD: 3
        AlphaS_Lambda3: 0.339
        AlphaS_Lambda4: 0.296
        AlphaS_Lambda5: 0.213
        """;
    assertEquals(expected, toy(entries).coupling().at(q), 1e-9);
  }

  /** LHAPDF interpolates its solution. Without NumFlavors, the top is never active. */
  @ParameterizedTest
  @CsvSource({"2, 0.3012394", "30, 0.1419584", "1000, 0.0868102"})
  void solvesTheEquationAcrossThresholds(double q, double expected) {
    String entries = "AlphaS_Type: ode\nAlphaS_OrderQCD: 3\nAlphaS_MZ: 0.118\n";
    assertEquals(expected, toy(entries).coupling().at(q), 1e-4 * expected);
  }

  @Test
  void solvesTheEquationAtOneLoop() {
    StrongCoupling coupling =
        toy("""
            AlphaS_Type: ode
            AlphaS_OrderQCD: 1
            AlphaS_MZ: 0.13
            AlphaS_MassReference: 50
            AlphaS_Reference: 0.125
            """)
            .coupling();
    double inverse = 1 / 0.125 + 23 / (6 * Math.PI) * Math.log(4.5 / 50);
    assertEquals(1 / inverse, coupling.at(4.5), 1e-9);
    assertEquals(1 / (inverse + 25 / (6 * Math.PI) * Math.log(2 / 4.5)), coupling.at(2), 1e-9);
  }

  @Test
  void runsAtTwoLoopsWithoutASet() {
    double b0 = 23 / (12 * Math.PI);
    double b1 = 116 / (48 * Math.PI * Math.PI);
    double alpha = StrongCoupling.twoLoop(0.118).at(1000);
    double log =
        (1 / alpha - 1 / 0.118) / b0
            + b1 / (b0 * b0) * Math.log(alpha * (b0 + b1 * 0.118) / (0.118 * (b0 + b1 * alpha)));
    assertEquals(2 * Math.log(1000 / 91.188), log, 1e-8);
  }

  @Test
  void aMissingFlavourIsZeroAndForcePositiveIsAFloor() {
    PartonDensities set = toy(ToySet.TABLE + "ForcePositive: 2\n");
    assertFalse(set.has(22));
    assertEquals(0, set.xf(22, 0.1, 10));
    assertEquals(1e-10, set.xf(21, 1, 10));
  }

  @Test
  void findsASetByNameOrIdAndElseSaysWhereItLooked() {
    ToySet.write(folder, ToySet.TABLE);
    PdfSets sets = new PdfSets(List.of(folder.resolve("absent"), folder));
    assertEquals(990000, sets.find("toy").id());
    assertEquals("toy", sets.find("990000").set());
    String message =
        assertThrows(InvalidInputException.class, () -> sets.find("CT18")).getMessage();
    assertTrue(
        message.contains(folder.toString()) && message.contains("fierz pdf install CT18"), message);
    message = assertThrows(InvalidInputException.class, () -> sets.find("toy/3")).getMessage();
    assertTrue(message.contains("no member 3"), message);
  }

  @Test
  void damagedFilesAreReadOrRefused() throws IOException {
    Path set = ToySet.write(folder, ToySet.TABLE);
    SplittableRandom random = new SplittableRandom(1);
    String marks = "0123456789.-e \n:[],#{&*\"";
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      Path file = set.resolve(trial % 2 == 0 ? "toy.info" : "toy_0000.dat");
      String whole = Files.readString(file);
      StringBuilder text = new StringBuilder(whole);
      int at = random.nextInt(Math.min(text.length(), 500));
      text.replace(at, at + random.nextInt(4), "" + marks.charAt(random.nextInt(marks.length())));
      Files.writeString(file, trial % 10 == 1 ? text.substring(0, 20 * at) : text);
      try {
        PartonDensities read = PartonDensities.find(set.toString());
        assertTrue(Double.isFinite(read.xf(21, 0.1, 50) + read.coupling().at(50)), text::toString);
      } catch (InvalidInputException e) {
        assertTrue(e.getMessage().contains("toy"), e.getMessage());
        refused++;
      }
      Files.writeString(file, whole);
    }
    assertTrue(refused > 100);
  }

  @Test
  void aMemberThatIsCutBetweenSubgridsIsRefused() throws IOException {
    Path set = ToySet.write(folder, ToySet.TABLE + "QMax: 10000\n");
    Path member = set.resolve("toy_0000.dat");
    String[] parts = Files.readString(member).split("(?<=---\n)", -1);
    Files.writeString(member, parts[0] + parts[1]);
    String message =
        assertThrows(InvalidInputException.class, () -> PartonDensities.find(set.toString()))
            .getMessage();
    assertTrue(message.contains("cut short"), message);
  }

  @Test
  void theIndexBeatsASetsOwnIdAndTheConfigurationFillsItsGaps() throws IOException {
    ToySet.write(folder, ToySet.TABLE);
    Files.writeString(folder.resolve("pdfsets.index"), "5000 toy 1\n990000 other 1\n");
    Files.writeString(folder.resolve("lhapdf.conf"), "ForcePositive: 2\nMZ: 90\n");
    PdfSets sets = new PdfSets(List.of(folder));
    assertEquals("toy", sets.find("5000").set());
    assertEquals(5000, sets.find("toy").id());
    assertEquals(2, sets.find("toy").metadata().number("ForcePositive"));
    assertEquals(91.188, sets.find("toy").metadata().number("MZ"));
    assertTrue(
        assertThrows(InvalidInputException.class, () -> sets.find("990000"))
            .getMessage()
            .contains("install other"));
  }
}
