package org.fierz.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.SubprocessGroup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubprocessGroupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sm; p p > j j QED=2",
        "sm-no_b_mass; p p > l+ vl j j",
        "sm-ckm; p p > l- vl~ j",
        "sm-ckm; p p > j j QCD=0",
        "sm; p p > l+ l- j / a",
        "sm; p p > z z, z > l+ l-",
        "sm; p p > z{0} j",
        "sm; p p > t t~, (t > b w+, w+ > j j), t~ > b~ l- vl~",
        "heft; p p > h j",
        "sm; z > j j j j"
      })
  void everyMemberHasItsGroupsValue(String model, String line) {
    Parameters parameters = Parameters.of(Model.parse(model));
    List<PartonProcess> all = Multiparticles.of(parameters.model()).expand(line, parameters);
    List<SubprocessGroup> groups = SubprocessGroup.of(all, parameters);
    assertTrue(groups.size() < all.size());
    assertEquals(all.size(), groups.stream().mapToInt(group -> group.members().size()).sum());
    for (SubprocessGroup group : groups) {
      double[][] point = new Rambo(group.process(), parameters, 1000, 3).point(0);
      double value = MatrixElement.of(group.process()).evaluate(point);
      for (SubprocessGroup.Member member : group.members()) {
        double[][] own = new double[point.length][];
        for (int leg = 0; leg < own.length; leg++) {
          own[member.legs().get(leg)] = point[leg];
        }
        double found = MatrixElement.of(member.process()).evaluate(own);
        assertEquals(value, found, 1e-10 * value, member + " in " + group);
      }
    }
  }
}
