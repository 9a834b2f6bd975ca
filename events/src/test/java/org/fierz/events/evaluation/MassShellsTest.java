package org.fierz.events.evaluation;

import static org.fierz.kinematics.phasespace.FourMomenta.square;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import org.fierz.kinematics.phasespace.FourMomenta;
import org.fierz.kinematics.phasespace.Rambo;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.junit.jupiter.api.Test;

class MassShellsTest {
  private static final PartonProcess PROCESS = PartonProcess.parse("c g > t t~ c g");
  private static final double[] WRITTEN = {1.5, 0, 173, 173, 1.5, 0};
  private static final double[] WANTED = {0, 0, 173, 173, 0, 0};

  private static double[] point(long k, double rapidity) {
    double[] p = new double[4 * PROCESS.legs()];
    new Rambo(PROCESS, Parameters.defaults().withMass(Particle.CHARM, 1.5), 500, 1).fill(k, 1, p);
    for (int at = 0; at < p.length; at += 4) {
      double energy = p[at];
      p[at] = Math.cosh(rapidity) * energy + Math.sinh(rapidity) * p[at + 3];
      p[at + 3] = Math.sinh(rapidity) * energy + Math.cosh(rapidity) * p[at + 3];
    }
    return p;
  }

  @Property(tries = 200, seed = "5")
  void changesTheMassesAndKeepsTheTotalMomentum(
      @ForAll @LongRange(max = 1000) long k,
      @ForAll @DoubleRange(min = -3, max = 3) double rapidity) {
    double[] before = point(k, rapidity);
    double[] total = FourMomenta.sum(before, 0, 2);
    double[] p = before.clone();
    assertTrue(project(p, WANTED));
    assertArrayEquals(total, FourMomenta.sum(p, 0, 2), 1e-12 * total[0]);
    assertArrayEquals(total, FourMomenta.sum(p, 2, 6), 1e-12 * total[0]);
    for (int leg = 0; leg < WANTED.length; leg++) {
      assertEquals(
          WANTED[leg] * WANTED[leg],
          FourMomenta.square(p, 4 * leg),
          1e-14 * p[4 * leg] * p[4 * leg]);
    }
    assertTrue(project(p, WRITTEN));
    assertArrayEquals(before, p, 1e-11 * total[0]);
  }

  @Test
  void failsBelowThreshold() {
    assertFalse(project(point(0, 1), new double[] {0, 0, 251, 251, 0, 0}));
  }

  @Test
  void resonancesKeepTheirMasses() {
    PartonProcess process = PartonProcess.parse("g g > t t~ g, (t > b w+, w+ > c s~)");
    Parameters heavy =
        Parameters.defaults().withMass(Particle.CHARM, 1.5).withMass(Particle.BOTTOM, 5);
    double[] p =
        Stream.of(new Rambo(process, heavy, 500, 3).point(0))
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    double[] before = p.clone();
    double[] masses = {0, 0, 4.7, 0, 0, 173, 0};
    List<Integer> resonances = List.of(0b11100, 0b11000);
    assertTrue(new MassShells(p, masses, resonances).project(2));
    for (int legs : resonances) {
      assertEquals(
          square(MassShells.sum(before, legs), 0), square(MassShells.sum(p, legs), 0), 1e-8);
    }
    for (int leg = 0; leg < masses.length; leg++) {
      assertEquals(masses[leg] * masses[leg], square(p, 4 * leg), 1e-8);
    }
    assertArrayEquals(MassShells.sum(before, 0b11), MassShells.sum(p, 0b1111100), 1e-10);
  }

  private static boolean project(double[] p, double[] masses) {
    return new MassShells(p, masses, List.of()).project(2);
  }
}
