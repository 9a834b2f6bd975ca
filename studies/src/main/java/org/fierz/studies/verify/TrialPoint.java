package org.fierz.studies.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** A process and its physical momenta. The parameters have the default masses. */
record TrialPoint(PartonProcess process, Parameters parameters, List<Momentum> momenta) {
  static final int INCOMING = 2;

  static TrialPoint of(PartonProcess process, double[][] physical) {
    return new TrialPoint(
        process,
        Parameters.defaults(),
        Arrays.stream(physical).map(p -> new Momentum(p[0], p[1], p[2], p[3])).toList());
  }

  TrialPoint with(Parameters others) {
    return new TrialPoint(process, others, momenta);
  }

  int legs() {
    return momenta.size();
  }

  double[][] physical() {
    return momenta.stream()
        .map(p -> new double[] {p.e(), p.x(), p.y(), p.z()})
        .toArray(double[][]::new);
  }

  double[] flat() {
    return Arrays.stream(physical()).flatMapToDouble(Arrays::stream).toArray();
  }

  /** The square of the sum of these legs' momenta, all taken as outgoing. */
  double invariant(int... legs) {
    Momentum sum = new Momentum(0, 0, 0, 0);
    for (int leg : legs) {
      sum = sum.plus(leg < INCOMING ? -1 : 1, momenta.get(leg));
    }
    return sum.dot(sum);
  }

  TrialPoint transform(UnaryOperator<Momentum> transformation) {
    return new TrialPoint(process, parameters, momenta.stream().map(transformation).toList());
  }

  /** The point at which each leg has the momentum that leg {@code source[leg]} has here. */
  TrialPoint relabel(int[] source) {
    return new TrialPoint(
        process, parameters, Arrays.stream(source).mapToObj(momenta::get).toList());
  }

  /**
   * Adds a gluon as the last leg, by the dipole map of Catani and Seymour: one massless outgoing
   * leg emits it and another takes the recoil.
   *
   * @param x the gluon's share of the emitter's momentum
   * @param y the invariant of the gluon and the emitter, over that of the dipole
   * @param direction any vector; its part transverse to the dipole sets the azimuth
   */
  TrialPoint emit(int emitter, int spectator, double x, double y, Momentum direction) {
    Momentum p = momenta.get(emitter);
    Momentum k = momenta.get(spectator);
    double pk = p.dot(k);
    Momentum transverse = direction.plus(-direction.dot(k) / pk, p).plus(-direction.dot(p) / pk, k);
    Momentum kt =
        transverse.times(Math.sqrt(-2 * pk * y * x * (1 - x) / transverse.dot(transverse)));
    List<Momentum> after = new ArrayList<>(momenta);
    after.set(emitter, p.times(1 - x).plus(y * x, k).plus(-1, kt));
    after.set(spectator, k.times(1 - y));
    after.add(p.times(x).plus(y * (1 - x), k).plus(1, kt));
    return new TrialPoint(withGluons(process, 1), parameters, after);
  }

  static PartonProcess withGluons(PartonProcess process, int gluons) {
    return gluons == 0 ? process : withGluons(process.withGluon(), gluons - 1);
  }
}
