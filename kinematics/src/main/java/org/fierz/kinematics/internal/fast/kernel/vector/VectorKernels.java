package org.fierz.kinematics.internal.fast.kernel.vector;

import org.fierz.kinematics.internal.fast.kernel.Kernels;

/**
 * The kernels on the widest vectors that the processor has.
 *
 * <p>The bodies are written out in full, and no vector is passed to a method of ours: once a
 * compilation grows large the JIT stops inlining such helpers, and then it boxes every vector.
 */
public final class VectorKernels implements Kernels {
  @Override
  public int lanes() {
    return Lanes.L;
  }

  @Override
  public int origin() {
    return Lanes.ORIGIN;
  }

  @Override
  public void gluonFieldSource(double[] w, int source, int[] code, int from, int to) {
    Vertices.gluonFieldSource(w, source, code, from, to);
  }

  @Override
  public void gluonStrengthSource(double[] w, int source, int[] code, int from, int to) {
    Vertices.gluonStrengthSource(w, source, code, from, to);
  }

  @Override
  public void quarkPairSource(double[] w, int source, int[] code, int from, int to) {
    Vertices.quarkPairSource(w, source, code, from, to);
  }

  @Override
  public void quarkSource(double[] w, int source, int handedness, int[] code, int from, int to) {
    Vertices.quarkSource(w, source, handedness, code, from, to);
  }

  @Override
  public void gluonPropagator(double[] w, int current, int propagator) {
    Propagators.gluonPropagator(w, current, propagator);
  }

  @Override
  public void weylPropagator(double[] w, int current, int propagator) {
    Propagators.weylPropagator(w, current, propagator);
  }

  @Override
  public void diracPropagator(double[] w, int current, int propagator) {
    Propagators.diracPropagator(w, current, propagator);
  }

  @Override
  public void contractGluon(
      double[] w,
      int current,
      int sources,
      int sign,
      int mirrorSign,
      int[] code,
      int from,
      int to) {
    Contractions.contractGluon(w, current, sources, sign, mirrorSign, code, from, to);
  }

  @Override
  public void contractFour(
      double[] w, int current, int sources, int sign, int[] code, int from, int to) {
    Contractions.contractFour(w, current, sources, sign, code, from, to);
  }

  @Override
  public void contractTwo(
      double[] w, int current, int sources, int sign, int[] code, int from, int to) {
    Contractions.contractTwo(w, current, sources, sign, code, from, to);
  }

  @Override
  public void rotateTwo(double[] w, int width, double[] m, int at, int[] code, int from) {
    ColourSums.rotateTwo(w, width, m, at, code, from);
  }

  @Override
  public void rotateThree(double[] w, int width, double[] m, int at, int[] code, int from) {
    ColourSums.rotateThree(w, width, m, at, code, from);
  }

  @Override
  public void rotateFour(double[] w, int width, double[] m, int at, int[] code, int from) {
    ColourSums.rotateFour(w, width, m, at, code, from);
  }

  @Override
  public void quadraticForm(double[] w, int orders, double[] k, int tiles, int[] code, int from) {
    ColourSums.quadraticForm(w, orders, k, tiles, code, from);
  }
}
