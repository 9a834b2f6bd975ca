package org.fierz.kinematics.internal.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The symmetries that a process's vertices, widths and selections leave. In doubt there is none.
 */
final class Symmetries {
  /** A width below this share of the mass, as the tau's is, breaks nothing that a double shows. */
  private static final double NEGLIGIBLE_WIDTH = 1e-11;

  private final PartonProcess process;
  private final Diagrams diagrams;
  private final Couplings couplings;
  private final Parameters parameters;
  private final Set<Vertex> vertices;
  private final Set<Particle> propagators = EnumSet.noneOf(Particle.class);

  Symmetries(PartonProcess process, Diagrams diagrams, Couplings couplings) {
    this.process = process;
    this.diagrams = diagrams;
    this.couplings = couplings;
    parameters = couplings.parameters();
    vertices = diagrams.lines().vertices();
    LegClasses classes = diagrams.classes();
    for (int key = 1; key < classes.whole(); key++) {
      if (!diagrams.currents().nodes(key).isEmpty()) {
        propagators.addAll(diagrams.propagators(classes.sample(key)));
      }
    }
  }

  Set<Particle> propagators() {
    return Collections.unmodifiableSet(propagators);
  }

  static boolean isChiral(Vertex vertex) {
    Particle boson = vertex.third().particle();
    return vertex.lorentz() == Lorentz.FFV && boson != Particle.GLUON && boson != Particle.PHOTON;
  }

  boolean conservesParity() {
    for (Vertex vertex : vertices) {
      if (isChiral(vertex) || (parameters.complexMasses() && vertex.order() != Order.QCD)) {
        return false;
      }
    }
    for (Particle particle : propagators) {
      if (couplings.width(particle) != 0) {
        return false;
      }
    }
    return !process.isPolarised();
  }

  boolean conservesColourCurrent() {
    boolean hasGluons = propagators.contains(Particle.GLUON) || isExternal(Particle.GLUON);
    return !hasGluons || conservesCurrentOf(Particle.GLUON);
  }

  boolean isGaugeInvariant() {
    return (!isExternal(Particle.GLUON) || conservesCurrentOf(Particle.GLUON))
        && (!isExternal(Particle.PHOTON) || conservesCurrentOf(Particle.PHOTON));
  }

  private boolean isExternal(Particle particle) {
    return process.particles().contains(particle)
        || process.particles().contains(particle.antiparticle());
  }

  private boolean conservesCurrentOf(Particle boson) {
    for (Particle particle : Particle.values()) {
      boolean couples = boson == Particle.GLUON ? particle.isColoured() : particle.charge() != 0;
      if (couples && (isSingledOut(particle) || hasHarmfulWidth(particle))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a selection keeps some of the lines of a particle, and drops others. */
  private boolean isSingledOut(Particle particle) {
    for (LegClasses.Stage stage : diagrams.classes().stages()) {
      Leg source = stage.source();
      if ((source != null && source.particle() == particle)
          || stage.selection().namedInS().contains(particle)
          || (stage.selection().forbidden().contains(particle) && isExternal(particle))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasHarmfulWidth(Particle particle) {
    if (!propagators.contains(particle)
        || couplings.width(particle) <= NEGLIGIBLE_WIDTH * parameters.mass(particle)) {
      return false;
    }
    if (parameters.complexMasses()) {
      return isExternal(particle);
    }
    // The real mass in a W's numerator does no harm between conserved currents.
    for (Particle leg : process.particles()) {
      if (!leg.isFermion() && parameters.mass(leg) != 0) {
        return true;
      }
    }
    for (Vertex vertex : vertices) {
      if (vertex.lorentz() == Lorentz.FFV
          && vertex.changesFlavour()
          && (isMassive(vertex.first()) || isMassive(vertex.second()))) {
        return true;
      }
    }
    return particle.isFermion();
  }

  private boolean isMassive(Field field) {
    return parameters.mass(Vertices.particle(field)) != 0;
  }

  boolean isWeyl(Particle particle) {
    if (!particle.isFermion()) {
      return false;
    }
    Set<Particle> line = EnumSet.of(particle, particle.antiparticle());
    for (int size = 0; size < line.size(); ) {
      size = line.size();
      for (Vertex vertex : vertices) {
        if (line.contains(vertex.first().particle()) || line.contains(vertex.second().particle())) {
          if (vertex.lorentz() == Lorentz.FFS) {
            return false;
          }
          for (Field end : List.of(vertex.first(), vertex.second())) {
            line.add(Vertices.particle(end));
            line.add(Vertices.particle(end.anti()));
          }
        }
      }
    }
    for (Particle flavour : line) {
      if (parameters.mass(flavour) != 0) {
        return false;
      }
    }
    return true;
  }
}
