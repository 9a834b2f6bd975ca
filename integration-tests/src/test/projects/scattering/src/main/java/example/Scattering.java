package example;

import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.process.PartonProcess;

public class Scattering {
  public static void main(String[] args) {
    MatrixElement element = MatrixElement.of(PartonProcess.parse("g g > g g"));
    double[][] momenta = {{5, 0, 0, 5}, {5, 0, 0, -5}, {5, 3, 4, 0}, {5, -3, -4, 0}};
    System.out.println(element.evaluate(momenta));
  }
}
