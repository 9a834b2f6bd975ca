package org.fierz.cli.events;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
    assertTrue(MassShells.project(p, WANTED));
    assertArrayEquals(total, FourMomenta.sum(p, 0, 2), 1e-12 * total[0]);
    assertArrayEquals(total, FourMomenta.sum(p, 2, 6), 1e-12 * total[0]);
    for (int leg = 0; leg < WANTED.length; leg++) {
      assertEquals(
          WANTED[leg] * WANTED[leg],
          FourMomenta.square(p, 4 * leg),
          1e-14 * p[4 * leg] * p[4 * leg]);
    }
    assertTrue(MassShells.project(p, WRITTEN));
    assertArrayEquals(before, p, 1e-11 * total[0]);
  }

  @Test
  void failsBelowThreshold() {
    assertFalse(MassShells.project(point(0, 1), new double[] {0, 0, 251, 251, 0, 0}));
  }
}
