package org.fierz.kinematics.internal.fast;

import static java.math.MathContext.DECIMAL128;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.RowTable;
import org.fierz.internal.Permutations;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.internal.sum.SumRequest;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The digits that survive at hard points, which docs/performance.md quotes. Points are made to 34
 * digits and rounded to doubles; the exact value is Parke and Taylor's, at the unrounded point.
 */
class PrecisionTest {
  private static final int POINTS = 20;
  private static final int NC = 3;

  enum Limit {
    SOFT,
    COLLINEAR,
    THREE_COLLINEAR,
    NEAR_BEAM,
    NEAR_BOTH_BEAMS,
    BOOST_ALONG_BEAM,
    OBLIQUE_BOOST
  }

  @ParameterizedTest
  @CsvSource({
    "SOFT, 1, 13, 14",
    "SOFT, 1e-4, 14, 14",
    "SOFT, 1e-8, 14, 14",
    "COLLINEAR, 1e-2, 12, 12",
    "COLLINEAR, 1e-4, 10, 10",
    "COLLINEAR, 1e-6, 8, 8",
    "THREE_COLLINEAR, 1e-6, 8, 8",
    "NEAR_BEAM, 1e-7, 14, 14",
    "NEAR_BOTH_BEAMS, 1e-4, 13, 11",
    "BOOST_ALONG_BEAM, 1e6, 14, 14",
    "OBLIQUE_BOOST, 1e2, 12, 13",
    "OBLIQUE_BOOST, 1e4, 10, 10"
  })
  void digitsSurvive(Limit limit, double parameter, int summedDigits, int mhvDigits) {
    double summed = worstDigits(5, null, limit, parameter);
    double mhv = worstDigits(7, Helicities.parse("+++++++"), limit, parameter);
    assertTrue(summed >= summedDigits && mhv >= mhvDigits, summed + " and " + mhv + " digits");
  }

  /**
   * Legs 3 and 4 are the negative helicities, and the second is soft, or collinear to the first.
   */
  @ParameterizedTest
  @CsvSource({"SOFT, 9", "COLLINEAR, 4"})
  void aSuppressedHelicityKeepsItsDigitsAndKnowsHowMany(Limit limit, int deepest) {
    PartonProcess process = PartonProcess.parse("g g > 4g");
    MatrixElement element =
        MatrixElement.builder(process)
            .orders(List.of(ColourOrder.LC))
            .definition(Definition.MOD)
            .build();
    double factor = Math.pow(4 * Math.PI * 0.118, 4) / (256 * 24);
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      BigDecimal[][] p =
          point(6, random, limit, BigDecimal.valueOf(Math.pow(10, -deepest * random.nextDouble())));
      double[] rounded =
          IntStream.range(0, 24).mapToDouble(i -> p[i / 4][i % 4].doubleValue()).toArray();
      Batch batch = new Batch().momenta(rounded, 1).helicities(new int[] {-1, -1, -1, -1, 1, 1});
      element.evaluate(batch);
      double error = Math.abs(batch.value(0, 0) / (factor * parkeTaylor(p, List.of(2, 3))) - 1);
      assertTrue(
          error < 1e-7 && error <= batch.precision(0), error + " beside " + batch.precision(0));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sm, g g > t t~ g g, +-+--+",
    "sm, u u > u u g, -+-+-",
    "sm, u d~ > w+ z a, -+0-+",
    "sm, e+ e- > b b~ h z, +-++00",
    "sm, t > b e+ ve g, +-+-+",
    "heft, g g > h g g, ++0+-"
  })
  void doubleDoubleAgreesAtOrdinaryPoints(String model, String text, String signs) {
    Parameters parameters = Parameters.of(Model.parse(model));
    PartonProcess process = PartonProcess.parse(text, parameters);
    Helicities helicities = Helicities.parse(signs);
    SumRequest request =
        new SumRequest(
            process,
            parameters,
            RowTable.of(process.colourContent()),
            Definition.FUND,
            List.of(ColourOrder.FULL),
            helicities);
    double[] point =
        Arrays.stream(
                new Rambo(process, parameters, process.incoming() == 1 ? 173 : 700, 3).point(0))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] precise =
        new PreciseSum(ColourWeights.of(request, CurrentGraph.of(process, parameters)))
            .evaluate(point, 0, FastSum.toArray(helicities, process.legs()));
    double[] plain = new double[precise.length];
    new FastSum(request).evaluate(point, null, 1, plain);
    assertEquals(1, precise[0] / plain[0], 1e-11);
  }

  private static double worstDigits(
      int gluons, Helicities helicities, Limit limit, double parameter) {
    PartonProcess process = PartonProcess.parse("g g > " + (gluons - 2) + "g");
    FastSum sum =
        new FastSum(
            new SumRequest(
                process,
                Parameters.defaults(),
                RowTable.of(process.colourContent()),
                Definition.MOD,
                List.of(ColourOrder.LC),
                helicities));
    Random random = new Random(gluons);
    double worst = 0;
    for (int point = 0; point < POINTS; point++) {
      BigDecimal[][] p = point(gluons, random, limit, new BigDecimal(parameter));
      double[] rounded = new double[4 * gluons];
      for (int i = 0; i < rounded.length; i++) {
        rounded[i] = p[i / 4][i % 4].doubleValue();
      }
      double[] value = new double[1];
      sum.evaluate(Machine.SCALAR, rounded, 1, value, StageClock.OFF);
      worst =
          Math.max(
              worst,
              Math.abs(
                  value[0] / parkeTaylor(p, helicities == null ? List.of() : List.of(0, 1)) - 1));
    }
    return -Math.log10(worst);
  }

  private static BigDecimal[][] point(int legs, Random random, Limit limit, BigDecimal parameter) {
    BigDecimal[][] p = new BigDecimal[legs][4];
    BigDecimal[] total = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
    for (int leg = 2; leg < legs; leg++) {
      BigDecimal square = BigDecimal.ZERO;
      for (int mu = 1; mu < 4; mu++) {
        BigDecimal component = new BigDecimal(100 * random.nextGaussian());
        if (leg == 3 && limit == Limit.SOFT) {
          component = component.multiply(parameter);
        } else if (leg == 3 && limit == Limit.COLLINEAR) {
          component = component.multiply(parameter).add(p[2][mu].multiply(new BigDecimal("0.7")));
        } else if (leg == legs - 1 && mu < 3) {
          component = total[mu].negate();
        } else if ((leg == 3 || leg == 4) && legs > 5 && limit == Limit.THREE_COLLINEAR) {
          BigDecimal share = BigDecimal.valueOf(leg == 3 ? 0.7 : 0.4);
          component = component.multiply(parameter).add(p[2][mu].multiply(share));
        } else if (leg == 2 && limit == Limit.NEAR_BEAM && mu < 3) {
          component = component.multiply(parameter);
        } else if (leg <= 3 && legs > 5 && limit == Limit.NEAR_BOTH_BEAMS) {
          BigDecimal along = leg == 2 ? component.abs() : component.abs().negate();
          component = mu < 3 ? component.multiply(parameter) : along;
        }
        p[leg][mu] = component;
        square = square.add(component.pow(2));
        total[mu] = total[mu].add(component);
      }
      p[leg][0] = square.sqrt(DECIMAL128);
      total[0] = total[0].add(p[leg][0]);
    }
    BigDecimal forward = half(total[0].add(total[3]));
    BigDecimal backward = half(total[0].subtract(total[3]));
    p[0] = new BigDecimal[] {forward, BigDecimal.ZERO, BigDecimal.ZERO, forward};
    p[1] = new BigDecimal[] {backward, BigDecimal.ZERO, BigDecimal.ZERO, backward.negate()};
    if (limit == Limit.BOOST_ALONG_BEAM || limit == Limit.OBLIQUE_BOOST) {
      boost(p, parameter.add(parameter));
    }
    if (limit == Limit.OBLIQUE_BOOST) {
      rotate(p, 1, 3);
      rotate(p, 1, 2);
    }
    return p;
  }

  /** Multiplies E + pz by a factor, which is about twice gamma. */
  private static void boost(BigDecimal[][] p, BigDecimal factor) {
    for (BigDecimal[] leg : p) {
      BigDecimal plus = leg[0].add(leg[3]).multiply(factor);
      BigDecimal minus = leg[0].subtract(leg[3]).divide(factor, DECIMAL128);
      leg[0] = half(plus.add(minus));
      leg[3] = half(plus.subtract(minus));
    }
  }

  private static void rotate(BigDecimal[][] p, int first, int second) {
    BigDecimal cos = new BigDecimal("0.6");
    BigDecimal sin = new BigDecimal("0.8");
    for (BigDecimal[] leg : p) {
      BigDecimal turned = leg[first].multiply(cos).add(leg[second].multiply(sin));
      leg[second] = leg[second].multiply(cos).subtract(leg[first].multiply(sin));
      leg[first] = turned;
    }
  }

  private static BigDecimal half(BigDecimal value) {
    return value.multiply(new BigDecimal("0.5"));
  }

  /** At leading colour: for two negative helicities, or without them summed for five gluons. */
  private static double parkeTaylor(BigDecimal[][] p, List<Integer> negative) {
    int n = p.length;
    BigDecimal[][] s = new BigDecimal[n][n];
    BigDecimal numerator = BigDecimal.ZERO;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        BigDecimal dot = p[i][0].multiply(p[j][0]);
        for (int mu = 1; mu < 4; mu++) {
          dot = dot.subtract(p[i][mu].multiply(p[j][mu]));
        }
        s[i][j] = dot.add(dot, DECIMAL128);
        numerator =
            i != j && (negative.isEmpty() || negative.equals(List.of(i, j)))
                ? numerator.add(s[i][j].pow(4))
                : numerator;
      }
    }
    BigDecimal sum = BigDecimal.ZERO;
    int[] ordering = Permutations.identity(n - 1);
    do {
      BigDecimal cycle = s[n - 1][ordering[0]].multiply(s[ordering[n - 2]][n - 1]);
      for (int i = 1; i < n - 1; i++) {
        cycle = cycle.multiply(s[ordering[i - 1]][ordering[i]], DECIMAL128);
      }
      sum = sum.add(numerator.divide(cycle, DECIMAL128), DECIMAL128);
    } while (Permutations.next(ordering));
    return sum.doubleValue() * Math.pow(NC, n - 2) * (NC * NC - 1);
  }
}
