package org.fierz.events.sigma;

import static org.fierz.events.sigma.Runs.HBAR_C_SQUARED;
import static org.fierz.events.sigma.Runs.assertAgrees;
import static org.fierz.events.sigma.Runs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.pdf.StrongCoupling;
import org.fierz.events.pdf.ToySet;
import org.fierz.events.result.CrossSections;
import org.fierz.events.result.Estimate;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedFormsTest {
  private static final Parameters SM = Parameters.defaults();
  private static final double ALPHA = 1 / SM.inverseAlpha();
  private static final double W_MASS = SM.mass(Particle.parse("w+"));

  @TempDir Path folder;

  private static Estimate total(Integrator.Builder run) {
    return run.precision(0.002).build().integrate().total();
  }

  /** By the midpoint rule. */
  private static double integral(double from, double to, DoubleUnaryOperator f) {
    int steps = 600;
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      sum += f.applyAsDouble(from + (to - from) * (step + 0.5) / steps);
    }
    return sum * (to - from) / steps;
  }

  @Test
  void muonPairsThroughAPhoton() {
    double whole = 4 * Math.PI * ALPHA * ALPHA / (3 * 30 * 30) * HBAR_C_SQUARED;
    assertAgrees(whole, total(run("e+ e- > mu+ mu- / z", "ptl=0 etal=-1").energy(30)));
    double c = Math.tanh(1);
    assertAgrees(
        whole * c * (3 + c * c) / 4, total(run("e+ e- > mu+ mu- / z", "ptl=0 etal=1").energy(30)));
  }

  /** The pair's frame has the rapidity 1, which leaves each muon 0.5 in it. */
  @Test
  void rapidityIsCutInTheLaboratory() {
    double whole = 4 * Math.PI * ALPHA * ALPHA / (3 * 30 * 30) * HBAR_C_SQUARED;
    double c = Math.tanh(0.5);
    String beams = "ebeam1=" + 15 * Math.E + " ebeam2=" + 15 / Math.E;
    assertAgrees(
        whole * c * (3 + c * c) / 4, total(run("e+ e- > mu+ mu- / z", "ptl=0 etal=1.5 " + beams)));
  }

  private static double topWidth() {
    double t = 173 * 173;
    double b = 4.7 * 4.7 / t;
    double w = W_MASS * W_MASS / t;
    double momentum = Math.sqrt(Math.pow(1 - b - w, 2) - 4 * b * w);
    return SM.fermiConstant()
        * t
        * 173
        / (8 * Math.PI * Math.sqrt(2))
        * momentum
        * ((1 - b) * (1 - b) + w * (1 + b) - 2 * w * w);
  }

  @Test
  void theTopsWidth() {
    CrossSections width = Integrator.builder("t > b w+").build().integrate();
    assertEquals("GeV", width.unit());
    assertAgrees(topWidth(), width.total());
  }

  /** The window of 15 widths holds the share 2 atan(30) / pi of a narrow peak. */
  @Test
  void aDecayChainIsTheWidthTimesABranchingRatio() {
    double width = 0.01;
    double partial = SM.fermiConstant() * Math.pow(W_MASS, 3) / (6 * Math.PI * Math.sqrt(2));
    Parameters narrow = SM.withWidth(Particle.parse("w+"), width);
    assertAgrees(
        topWidth() * partial / width * 2 * Math.atan(30) / Math.PI,
        total(Integrator.builder("t > b w+, w+ > e+ ve").parameters(narrow)));
  }

  @ParameterizedTest
  @CsvSource({"-1, 0, 0.5", "1, 2, 0", "2, 2, 0", "3, 1, 0", "4, 0, 1"})
  void gluonScatteringWithARunningCoupling(int choice, double timesPt, double timesEnergy) {
    double s = 1e6;
    StrongCoupling coupling = StrongCoupling.twoLoop(0.118);
    double expected =
        integral(
            0,
            Math.sqrt(1 - 4 * 100 * 100 / s),
            cos -> {
              double t = -(1 - cos) / 2;
              double u = -1 - t;
              double alpha =
                  coupling.at(0.5 * Math.sqrt(s) * (timesEnergy + timesPt * Math.sqrt(t * u)));
              return 9
                  * Math.PI
                  * alpha
                  * alpha
                  / (4 * s)
                  * (3 - t * u - u / (t * t) - t / (u * u));
            });
    String entries = "ptj=100 fixed_ren_scale=F scalefact=0.5 dynamical_scale_choice=" + choice;
    assertAgrees(expected * HBAR_C_SQUARED, total(run("g g > g g", entries)));
  }

  /** For four gluons modLC is exact at every point. */
  @Test
  void ordersShareTheirPoints() {
    CrossSections sigma =
        run("g g > g g", "")
            .orders(List.of(ColourOrder.FULL, ColourOrder.LC))
            .definition(Definition.PAPER)
            .build()
            .integrate();
    assertEquals(List.of(ColourOrder.LC, ColourOrder.FULL), sigma.orders());
    assertEquals(1, sigma.totals().get(0).value() / sigma.total().value(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"1, 6500", "-1, 6500", "1, 900", "-1, 900"})
  void drellYanWithDensities(int secondBeam, double secondEnergy) {
    PartonDensities pdf = ToySet.in(folder);
    double s = 4 * 6500 * secondEnergy;
    double expected =
        integral(
            Math.log(200 * 200 / s),
            Math.log(900 * 900 / s),
            log -> {
              double mass = Math.sqrt(s * Math.exp(log));
              return 4
                  * Math.PI
                  * ALPHA
                  * ALPHA
                  / (9 * mass * mass)
                  * luminosity(pdf, secondBeam, log, mass);
            });
    String entries =
        "ptl=0 etal=-1 mmll=200 mmllmax=900 fixed_fac_scale=F dynamical_scale_choice=4 lpp2="
            + secondBeam
            + " ebeam2="
            + secondEnergy;
    assertAgrees(expected * HBAR_C_SQUARED, total(run("p p > e+ e- / z", entries).pdf(pdf)));
  }

  @Test
  void aWAloneIsADeltaFunction() {
    PartonDensities pdf = ToySet.in(folder);
    double log = 2 * Math.log(W_MASS / 13000);
    double luminosity =
        integral(
            log, 0, x -> pdf.xf(2, Math.exp(x), 91.188) * pdf.xf(-1, Math.exp(log - x), 91.188));
    assertAgrees(
        Math.PI * Math.sqrt(2) * SM.fermiConstant() / 3 * luminosity * HBAR_C_SQUARED,
        total(run("u d~ > w+", "").pdf(pdf)));
  }

  /** In a thin slice of pT, with fixed densities and no ratios, merging changes only alpha_s. */
  @Test
  void aMergedJetBesideABosonHasItsOwnCoupling() {
    PartonDensities pdf = ToySet.in(folder);
    String slice = "fixed_ren_scale=F pdfwgt=F xqcut=20 ptjmax=20.2 ickkw=";
    Estimate plain = run("u d~ > w+ g", slice + 0).pdf(pdf).build().integrate().total();
    double ratio = pdf.coupling().at(20.1) / pdf.coupling().at(Math.hypot(W_MASS, 20.1));
    assertAgrees(
        new Estimate(ratio * plain.value(), ratio * plain.error()),
        run("u d~ > w+ g", slice + 1).pdf(pdf).build().integrate().total());
  }

  /** Of quarks on antiquarks, with their squared charges. */
  private static double luminosity(PartonDensities pdf, int secondBeam, double log, double scale) {
    double[] first = new double[PartonDensities.FLAVOURS];
    double[] second = new double[PartonDensities.FLAVOURS];
    return integral(
        log,
        0,
        x -> {
          pdf.evaluate(Math.exp(x), scale, first);
          pdf.evaluate(Math.exp(log - x), scale, second);
          double sum = 0;
          for (int code : new int[] {-4, -3, -2, -1, 1, 2, 3, 4}) {
            sum +=
                (code % 2 == 0 ? 4.0 : 1.0)
                    / 9
                    * first[PartonDensities.slot(code)]
                    * second[PartonDensities.slot(-secondBeam * code)];
          }
          return sum;
        });
  }

  /** A pole at the electron's mass, a peak of 1e-13 GeV, and a beam of one helicity. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "e+ e- > z a | ebeam=120 pta=0 etaa=-1 | 0 | 53.07",
        "e- e- > e- e- | ebeam1=11 ebeam2=0.000511 ptl=0 drll=0 etal=6.65 etalmin=4.02 | 0 | 3.529e8",
        "e+ e- > z h, h > mu+ mu- | ebeam=125 | 1e-13 | 2.153e6",
        "ve d > e- u | ptl=0 etal=-1 ptj=0 etaj=-1 drjl=0 | 0 | 108.35"
      })
  void findsPolesAndPeaksOfAnyWidth(String process, String entries, double width, double expected) {
    Parameters model = Parameters.of(Model.parse("sm-lepton_masses"));
    Parameters own = width > 0 ? model.withWidth(Particle.parse("h"), width) : model;
    Runs.assertAgrees(expected, run(process, entries).parameters(own).build().integrate().total());
  }

  @Test
  void aMuonDecaysWithoutAlphaS() {
    Parameters model = Parameters.of(Model.parse("sm-lepton_masses"));
    double mass = model.mass(Particle.parse("mu-"));
    Runs.assertAgrees(
        Math.pow(model.fermiConstant(), 2) * Math.pow(mass, 5) / (192 * Math.pow(Math.PI, 3)),
        Integrator.builder("mu- > e- ve~ vm").parameters(model).build().integrate().total());
  }
}
