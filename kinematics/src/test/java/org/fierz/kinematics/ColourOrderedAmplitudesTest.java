package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.kinematics.ColourOrderedAmplitudes.Term;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourOrderedAmplitudesTest {
  /** The printed structures are squared by the expression reducer, without any row table. */
  @ParameterizedTest
  @CsvSource({
    "g g > g g, +-+-",
    "g g > t t~ g, +-++-",
    "u u > u g u, ---+-",
    "u d~ > w+ g d d~, -+0+-+"
  })
  void structuresAndValuesSquareToTheMatrixElement(String text, String signs) {
    PartonProcess process = PartonProcess.parse(text);
    Helicities helicities = Helicities.parse(signs);
    double[][] point = new Rambo(process, Parameters.defaults(), 1000, 4).point(0);
    ColourOrderedAmplitudes amplitudes = ColourOrderedAmplitudes.of(process, helicities, point);
    List<ColourExpression> structures = new ArrayList<>();
    for (int i = 0; i < amplitudes.size(); i++) {
      structures.add(ColourExpression.parse(amplitudes.colourStructure(i)));
    }
    double sum = 0;
    for (int i = 0; i < amplitudes.size(); i++) {
      for (int j = 0; j < amplitudes.size(); j++) {
        Term a = amplitudes.get(i);
        Term b = amplitudes.get(j);
        double overlap =
            structures.get(i).scalarProduct(structures.get(j)).realPart().valueAt(3).doubleValue();
        sum +=
            overlap
                * Math.pow(-1.0 / 3, a.u1Gluons() + b.u1Gluons())
                * (a.real() * b.real() + a.imaginary() * b.imaginary());
      }
    }
    double expected = MatrixElement.builder(process).helicities(helicities).build().evaluate(point);
    double factor =
        Math.pow(4 * Math.PI * 0.118, process.strongOrder())
            / (process.initialHelicities() * process.initialColours(3) * process.symmetryFactor());
    assertEquals(1, factor * sum / expected, 1e-12);
  }
}
