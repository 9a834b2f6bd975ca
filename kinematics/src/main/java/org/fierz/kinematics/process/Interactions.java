package org.fierz.kinematics.process;

import java.util.Set;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.Lorentz;
import org.fierz.kinematics.internal.model.Order;
import org.fierz.kinematics.internal.model.Vertex;

/**
 * What the diagrams of a process use of a model's parameters. Immutable.
 *
 * @since 0.2
 */
public final class Interactions {
  private final CurrentGraph graph;

  private Interactions(CurrentGraph graph) {
    this.graph = graph;
  }

  /**
   * Those of a process under these parameters.
   *
   * @throws org.fierz.InvalidInputException if the parameters leave it no diagram
   */
  public static Interactions of(PartonProcess process, Parameters parameters) {
    return new Interactions(CurrentGraph.of(process, parameters));
  }

  /** The particles that propagate inside some diagram, each with its antiparticle. */
  public Set<Particle> propagators() {
    return graph.propagators();
  }

  /** The width in this process's propagators, which a leg may switch off; NaN if it is unknown. */
  public double width(Particle particle) {
    return graph.couplings().width(particle);
  }

  /** Whether some vertex has the Higgs-gluon coupling, which needs the masses of h and t. */
  public boolean hasHiggsGluonCoupling() {
    return graph.vertices().stream().anyMatch(vertex -> vertex.order() == Order.HIG);
  }

  /** Whether some vertex has this fermion's Yukawa coupling. */
  public boolean hasYukawa(Particle fermion) {
    for (Vertex vertex : graph.vertices()) {
      if (vertex.lorentz() == Lorentz.FFS
          && (vertex.first().particle() == fermion || vertex.second().particle() == fermion)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a W couples to quarks, so that the CKM matrix enters. */
  public boolean hasCkmElement() {
    for (Vertex vertex : graph.vertices()) {
      Particle fermion = vertex.first().particle();
      if (fermion != null && fermion.isQuark() && vertex.changesFlavour()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the Ward identities of the external gluons and photons hold. A fixed width or a
   * selection of diagrams can break them, and the value then depends on the frame.
   */
  public boolean isGaugeInvariant() {
    return graph.isGaugeInvariant();
  }
}
