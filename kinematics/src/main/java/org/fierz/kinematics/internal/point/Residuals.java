package org.fierz.kinematics.internal.point;

import static org.fierz.kinematics.process.PartonProcess.MAX_LEGS;

/**
 * How far one point misses its mass shells and momentum conservation, and the noise in its
 * components that this shows. It is working room for one thread, and serves any process.
 *
 * <p>The three-momenta are taken to hold the digits. Conservation is measured in k+ = E + pz and k-
 * = E - pz, of which the smaller comes from the mass shell: a boost along z loses nothing of it.
 */
public final class Residuals {
  static final double ROUNDING = Math.ulp(1.0);

  /** Residuals up to this are what a few steps of double arithmetic leave. */
  public static final double EXACT = 64 * ROUNDING;

  /** A leg with less than this of the energy may have an absolute error, and so shows no other. */
  private static final double SOFT = 0.05;

  /** The energies that go with the three-momenta. */
  final double[] energy = new double[MAX_LEGS];

  final double[] plus = new double[MAX_LEGS];
  final double[] minus = new double[MAX_LEGS];

  /** What goes out less what comes in, for k+, k-, px and py. */
  final double[] excess = new double[4];

  double totalPlus;
  double totalMinus;

  /** The relative error of each leg's components, once {@link #inferNoise} has been called. */
  final double[] noise = new double[MAX_LEGS];

  /** The relative error that all legs have. */
  double commonNoise;

  double worstNoise;

  /** The least error of a component, in GeV, if the point has a fixed number of decimals. */
  double leastError;

  final ShellFit fit = new ShellFit();
  private final double[] offShell = new double[MAX_LEGS];

  /** Room that holds no point yet. */
  public Residuals() {}

  /** The relative error of the noisiest leg of the point last repaired. */
  public double worstNoise() {
    return worstNoise;
  }

  /** Takes in a point, and says whether it is on shell and conserved but for rounding. */
  boolean measure(Shells shells, double[] p, int start) {
    boolean exact = true;
    double sumPlus = 0;
    double sumMinus = 0;
    double sumX = 0;
    double sumY = 0;
    for (int leg = 0; leg < shells.legs; leg++) {
      if (leg == shells.incoming) {
        totalPlus = sumPlus;
        totalMinus = sumMinus;
        sumPlus = -sumPlus;
        sumMinus = -sumMinus;
        sumX = -sumX;
        sumY = -sumY;
      }
      int at = start + 4 * leg;
      double x = p[at + 1];
      double y = p[at + 2];
      double z = p[at + 3];
      double transverse = shells.masses[leg] * shells.masses[leg] + x * x + y * y;
      double onShell = Math.sqrt(transverse + z * z);
      double large = onShell + Math.abs(z);
      double small = large > 0 ? transverse / large : 0;
      energy[leg] = onShell;
      plus[leg] = z >= 0 ? large : small;
      minus[leg] = z >= 0 ? small : large;
      offShell[leg] = Math.abs(p[at] - onShell);
      exact &= offShell[leg] <= EXACT * onShell;
      sumPlus += plus[leg];
      sumMinus += minus[leg];
      sumX += x;
      sumY += y;
    }
    excess[0] = sumPlus;
    excess[1] = sumMinus;
    excess[2] = sumX;
    excess[3] = sumY;
    return exact && isConserved(EXACT);
  }

  boolean isConserved(double tolerance) {
    return Math.abs(excess[0]) <= tolerance * totalPlus
        && Math.abs(excess[1]) <= tolerance * totalMinus
        && excess[2] * excess[2] + excess[3] * excess[3] <= tolerance * tolerance * scale();
  }

  /** The squared transverse mass of the whole point, which no product of two momenta exceeds. */
  double scale() {
    return totalPlus * totalMinus;
  }

  double totalEnergy() {
    return (totalPlus + totalMinus) / 2;
  }

  /** Sets the noise from the point last measured. */
  void inferNoise(Shells shells) {
    double size = Math.sqrt(scale());
    double common = Math.max(Math.abs(excess[0]) / totalPlus, Math.abs(excess[1]) / totalMinus);
    common = Math.max(common, Math.max(Math.abs(excess[2]), Math.abs(excess[3])) / size);
    for (int leg = 0; leg < shells.legs; leg++) {
      common = Math.max(common, offShell[leg] / Math.max(energy[leg], SOFT * size));
    }
    commonNoise = Math.max(Math.max(common, leastError / size), ROUNDING);
    worstNoise = commonNoise;
    for (int leg = 0; leg < shells.legs; leg++) {
      noise[leg] = Math.max(commonNoise, energy[leg] > 0 ? offShell[leg] / energy[leg] : 0);
      worstNoise = Math.max(worstNoise, noise[leg]);
    }
  }
}
