package org.fierz.kinematics.internal.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.model.Couplings;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Spin;
import org.fierz.kinematics.internal.reference.OpenLine.Wave;
import org.fierz.kinematics.process.Decay;

/**
 * Applies the Feynman rules to diagrams, for one assignment of wavefunctions to their legs. A part
 * that several diagrams share is evaluated once, but diagrams are never added into currents.
 */
final class DiagramValues {
  private final Couplings couplings;
  private final List<Decay> decays;
  private final List<OpenLine> legs;
  private final Invariants invariants;
  private final Map<Diagram, OpenLine> propagated = new HashMap<>();

  DiagramValues(CurrentGraph graph, List<OpenLine> legs, Invariants invariants) {
    couplings = graph.couplings();
    decays = graph.process().decays();
    this.legs = legs;
    this.invariants = invariants;
  }

  /** The diagram's wavefunctions without the propagator of its open line. */
  OpenLine amputated(Diagram diagram) {
    OpenLine a = withPropagator(diagram.parts.get(0));
    OpenLine b = withPropagator(diagram.parts.get(1));
    VertexRule rule = diagram.rule;
    if (rule == null) {
      return fourGluons(a, b, withPropagator(diagram.parts.get(2)));
    }
    Complex4 p = invariants.momentum(a.legs());
    Complex4 q = invariants.momentum(b.legs());
    List<Wave> waves = new ArrayList<>(a.waves().size() * b.waves().size());
    for (Wave x : a.waves()) {
      for (Wave y : b.waves()) {
        waves.add(new Wave(x.helicity() + y.helicity(), rule.apply(x.value(), p, y.value(), q)));
      }
    }
    return new OpenLine(a.legs() | b.legs(), waves);
  }

  private OpenLine withPropagator(Diagram diagram) {
    if (diagram.parts.isEmpty()) {
      return legs.get(diagram.leg);
    }
    OpenLine line = propagated.get(diagram);
    if (line == null) {
      line = propagate(diagram.field(), amputated(diagram));
      propagated.put(diagram, line);
    }
    return line;
  }

  private OpenLine propagate(Field field, OpenLine line) {
    UnaryOperator<Wavefunction> propagator = propagator(field, line.legs());
    List<Wave> waves = new ArrayList<>();
    for (Wave wave : line.waves()) {
      Wavefunction value = propagator.apply(wave.value());
      if (!value.isZero()) {
        waves.add(new Wave(wave.helicity(), value));
      }
    }
    return new OpenLine(line.legs(), waves);
  }

  private UnaryOperator<Wavefunction> propagator(Field field, int set) {
    if (field.particle() == null) {
      Complex factor = field.spin() == Spin.TENSOR ? Complex.I.divide(2) : Complex.I;
      return contact -> contact.times(factor);
    }
    Complex pole = couplings.pole(field);
    Complex denominator = Complex.ofCartesian(invariants.offShell(set, pole.real()), -pole.imag());
    for (Decay decay : decays) {
      boolean fromProducts = decay.legs() == set;
      if (decay.isPolarised() && (fromProducts || (decay.legs() ^ set) == (1 << legs.size()) - 1)) {
        HelicityStates states =
            HelicityStates.of(invariants.momentum(decay.legs()), invariants.offShell(set, 0));
        return FeynmanRules.polarisedPropagator(decay, states, fromProducts, denominator);
      }
    }
    return FeynmanRules.propagator(
        field, invariants.momentum(set), couplings.mass(field), denominator);
  }

  private static OpenLine fourGluons(OpenLine a, OpenLine b, OpenLine c) {
    List<Wave> waves = new ArrayList<>();
    for (Wave x : a.waves()) {
      for (Wave y : b.waves()) {
        for (Wave z : c.waves()) {
          Complex4 value =
              FeynmanRules.fourGluons(
                  (Complex4) x.value(), (Complex4) y.value(), (Complex4) z.value());
          waves.add(new Wave(x.helicity() + y.helicity() + z.helicity(), value));
        }
      }
    }
    return new OpenLine(a.legs() | b.legs() | c.legs(), waves);
  }
}
