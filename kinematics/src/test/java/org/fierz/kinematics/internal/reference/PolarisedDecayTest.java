package org.fierz.kinematics.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.ColourOrderedAmplitudes;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A polarised particle that decays on its mass shell. */
class PolarisedDecayTest {
  private static final double WIDTH = 2;

  @ParameterizedTest
  @CsvSource({
    "u d~ > w+ g, w+, e+ ve, L 0 R, -++-+",
    "u u~ > t t~, t, b w+, L R, -+-0+",
    "u u~ > t t~, t~, b~ w-, L R, -+-+0",
    "e+ e- > z h, z, u u~, L 0 R, +--+0"
  })
  void eachHelicityIsProductionTimesDecayAndTheirAmplitudesAddUp(
      String core, String parent, String products, String states, String signs) {
    Parameters model = Parameters.defaults().withWidth(Particle.parse(parent), WIDTH);
    double mass = model.mass(Particle.parse(parent));
    String decay = parent + " > " + products;
    int leg = List.of(core.replace("> ", "").split(" ")).indexOf(parent);
    double[][] born = new Rambo(PartonProcess.parse(core), model, 500, 1).point(0);
    double[][] decayed = new Rambo(PartonProcess.parse(decay), model, mass, 2).point(0);
    for (double[] momentum : decayed) {
      FourMomenta.fromRestFrame(momentum, 0, born[leg], mass);
    }
    List<double[]> legs = new ArrayList<>(List.of(born));
    legs.set(leg, decayed[1]);
    legs.add(leg + 1, decayed[2]);
    double[][] point = legs.toArray(double[][]::new);

    Complex sum = Complex.ZERO;
    for (String state : states.split(" ")) {
      String polarised = parent + "{" + state + "}";
      String production = (core + " ").replace(" " + parent + " ", " " + polarised + " ");
      sum = sum.add(amplitude(production + ", " + decay, signs, point, model));
      double product =
          value(production, born, model) * value(polarised + " > " + products, decayed, model);
      double chain = value(production + ", " + decay, point, model);
      assertEquals(1, chain * Math.pow(mass * WIDTH, 2) / product, 1e-10, production);
    }
    Complex whole = amplitude(core + ", " + decay, signs, point, model);
    assertEquals(0, sum.subtract(whole).abs() / whole.abs(), 1e-10);
  }

  private static double value(String text, double[][] point, Parameters model) {
    return MatrixElement.builder(PartonProcess.parse(text))
        .parameters(model)
        .method(Method.REFERENCE)
        .build()
        .evaluate(point);
  }

  private static Complex amplitude(String text, String signs, double[][] point, Parameters model) {
    ColourOrderedAmplitudes.Term term =
        ColourOrderedAmplitudes.of(
                PartonProcess.parse(text), Helicities.parse(signs), point, model, Method.REFERENCE)
            .get(0);
    return Complex.ofCartesian(term.real(), term.imaginary());
  }
}
