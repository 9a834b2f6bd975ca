package org.fierz.kinematics.internal.point;

import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/** The masses of a process's legs, and which of them come in. */
final class Shells {
  final int legs;
  final int incoming;
  final double[] masses;

  Shells(PartonProcess process, Parameters parameters) {
    legs = process.legs();
    incoming = process.incoming();
    masses = new double[legs];
    for (int leg = 0; leg < legs; leg++) {
      masses[leg] = parameters.mass(process.particle(leg));
    }
  }

  /** The factor that makes a leg's momentum outgoing. */
  double sign(int leg) {
    return leg < incoming ? -1 : 1;
  }
}
