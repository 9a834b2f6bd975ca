package org.fierz.kinematics.internal.sum;

import org.fierz.kinematics.Method;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.Order;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.Wolfenstein;

/** What the fast method can do: QCD scattering with at most one photon, Z or W on a quark line. */
public final class FastCoverage {
  private FastCoverage() {}

  /** The method wanted, or the reference method if the other cannot do the process. */
  public static Method method(Method wanted, PartonProcess process, Parameters parameters) {
    return wanted == Method.FAST && covers(process, parameters) ? Method.FAST : Method.REFERENCE;
  }

  public static boolean covers(PartonProcess process, Parameters parameters) {
    long bosons = process.particles().stream().filter(Particle::isElectroweakBoson).count();
    long partons = process.particles().stream().filter(Particle::isColoured).count();
    if (process.incoming() != 2
        || bosons > 1
        || partons + bosons < process.legs()
        || !process.toString().matches("[a-z~+ -]*>[a-z~+ -]*")
        || parameters.complexMasses()
        || (bosons > 0 && !parameters.wolfenstein().equals(Wolfenstein.DIAGONAL))) {
      return false;
    }
    CurrentGraph graph = CurrentGraph.of(process, parameters);
    return graph.parts() == 1
        && graph.order(0, Order.QED) == bosons
        && graph.order(0, Order.HIG) == 0
        && graph.propagators().stream().allMatch(line -> graph.couplings().width(line) == 0);
  }
}
