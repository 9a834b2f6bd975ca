package org.fierz.formulas;

import static org.fierz.formulas.Minkowski.along;
import static org.fierz.formulas.Minkowski.contract;
import static org.fierz.formulas.Minkowski.dot;
import static org.fierz.formulas.Minkowski.raised;
import static org.fierz.formulas.Minkowski.wedge;

import java.util.ArrayList;
import java.util.List;
import org.fierz.formulas.Formula.Constants;
import org.fierz.formulas.Formula.Index;

/**
 * The vertices. A kernel's name has a letter for each of the three legs, and then the place of the
 * open one. It adds the source for that leg, from the two that follow it in cyclic order.
 *
 * <p>The header is: the coupling, a mask, and the lines of the two currents. An entry is: the
 * source and the two currents. The mask 0 adds to the zeros at slot 0 instead of to the source.
 */
final class VertexFormulas {
  /** What a leg is; the names are the letters. */
  private enum Leg {
    S(1),
    /** The half of a spinor that stands left of the matrix v0 + v.sigma. */
    A(2),
    /** The half of a spinor that stands right of it. */
    B(2),
    V(4),
    /** A vector that enters by its field strength. */
    G(4),
    T(6),
    /**
     * A gluon in the light-cone gauge. Since its v+ is zero, that place holds the one component of
     * the tensor that the four-gluon vertex then needs.
     */
    L(4),
    /** The same with real components, as it is if its legs are linearly polarised gluons. */
    R(4);

    final int components;

    Leg(int components) {
      this.components = components;
    }
  }

  /** The Lorentz structure, from the legs' components and their outgoing momenta. */
  private interface Structure {
    Linear of(List<List<Linear>> legs, List<List<Real>> momenta);
  }

  private enum Coupling {
    NONE,
    REAL,
    COMPLEX
  }

  private final List<Formula> formulas = new ArrayList<>();

  private VertexFormulas() {}

  static List<Formula> all() {
    VertexFormulas all = new VertexFormulas();
    for (String legs : List.of("RRR", "RLL", "LRL", "LLL")) {
      all.add(legs, Coupling.NONE, VertexFormulas::lightConeGluons, 2);
    }
    Structure quarkGluon = (f, p) -> sandwich(f.get(0), transverse(f.get(2)), f.get(1));
    all.add("ABR", Coupling.REAL, quarkGluon, 0, 1);
    all.add("ABL", Coupling.REAL, quarkGluon, 0, 1, 2);
    all.addComplex("ABV", (f, p) -> sandwich(f.get(0), f.get(2), f.get(1)));
    all.addComplex("AAS", VertexFormulas::yukawa);
    all.addComplex("BBS", VertexFormulas::yukawa);
    all.add("VVV", Coupling.COMPLEX, VertexFormulas::yangMills, 2);
    all.addComplex("VVT", (f, p) -> contract(f.get(0), f.get(1), f.get(2)));
    all.addComplex("VVS", (f, p) -> dot(f.get(0), f.get(1)).times(scalar(f, 2)));
    all.add(
        "SSS", Coupling.COMPLEX, (f, p) -> scalar(f, 0).times(scalar(f, 1)).times(scalar(f, 2)), 2);
    all.addComplex("GGS", (f, p) -> twice(fieldStrengths(f, p), f));
    all.addComplex("GTS", (f, p) -> twice(contract(raised(p.get(0)), f.get(0), f.get(1)), f));
    all.addComplex("TTS", (f, p) -> twice(tensors(f.get(0), f.get(1)), f));
    Formula clear = new Formula("CLEAR_HALF", "Zeroes the half of a spinor that no vertex gives.");
    clear.store(clear.slots(clear.entry()), List.of(Complex.ZERO, Complex.ZERO), false);
    all.formulas.add(clear);
    return all.formulas;
  }

  private static Linear scalar(List<List<Linear>> legs, int place) {
    return legs.get(place).get(0);
  }

  private static Linear twice(Linear pair, List<List<Linear>> legs) {
    return pair.times(scalar(legs, 2).times(Real.of(2)));
  }

  private static Linear yangMills(List<List<Linear>> legs, List<List<Real>> momenta) {
    Linear sum = Linear.ZERO;
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      List<Real> difference = new ArrayList<>();
      for (int mu = 0; mu < 4; mu++) {
        difference.add(momenta.get(i).get(mu).minus(momenta.get(j).get(mu)));
      }
      sum = sum.plus(dot(legs.get(i), legs.get(j)).times(along(difference, legs.get((i + 2) % 3))));
    }
    return sum;
  }

  private static List<Linear> transverse(List<Linear> gluon) {
    return List.of(gluon.get(0), gluon.get(1), gluon.get(2), Linear.ZERO);
  }

  private static Linear lightConeGluons(List<List<Linear>> legs, List<List<Real>> momenta) {
    Linear sum = yangMills(legs.stream().map(VertexFormulas::transverse).toList(), momenta);
    for (int i = 0; i < 3; i++) {
      Linear area = wedge(legs.get((i + 1) % 3), legs.get((i + 2) % 3), 1, 2);
      sum = sum.plus(legs.get(i).get(3).times(area));
    }
    return sum;
  }

  /** a (v0 + v.sigma) b. */
  private static Linear sandwich(List<Linear> a, List<Linear> v, List<Linear> b) {
    Linear iy = v.get(2).times(Complex.I);
    Linear first = a.get(0).times(v.get(0)).plus(a.get(1).times(v.get(1).plus(iy)));
    Linear second = a.get(0).times(v.get(1).minus(iy)).plus(a.get(1).times(v.get(3)));
    return first.times(b.get(0)).plus(second.times(b.get(1)));
  }

  private static Linear yukawa(List<List<Linear>> legs, List<List<Real>> unused) {
    return wedge(legs.get(0), legs.get(1), 0, 1).times(scalar(legs, 2));
  }

  /** Half of F1^mu^nu F2_mu_nu. */
  private static Linear fieldStrengths(List<List<Linear>> legs, List<List<Real>> momenta) {
    Linear product = along(momenta.get(0), raised(momenta.get(1)));
    return product
        .times(dot(legs.get(0), legs.get(1)))
        .minus(along(momenta.get(0), legs.get(1)).times(along(momenta.get(1), legs.get(0))));
  }

  /** Half of T1^mu^nu T2_mu_nu. */
  private static Linear tensors(List<Linear> first, List<Linear> second) {
    Linear sum = Linear.ZERO;
    for (int plane = 0; plane < first.size(); plane++) {
      Real raising = Real.of(1 / Minkowski.loweringPlane(plane));
      Linear raised = first.get(Minkowski.partnerPlane(plane)).times(raising);
      sum = sum.plus(raised.times(second.get(plane)));
    }
    return sum;
  }

  private void addComplex(String letters, Structure structure) {
    add(letters, Coupling.COMPLEX, structure, 0, 1, 2);
  }

  private void add(String letters, Coupling coupling, Structure structure, int... openPlaces) {
    for (int open : openPlaces) {
      formulas.add(formula(letters, coupling, structure, open));
    }
  }

  private static Formula formula(String letters, Coupling coupling, Structure structure, int open) {
    Formula f = new Formula(letters + "_" + open, "A vertex, open at place " + open + ".");
    Constants constants = new Constants(f.header());
    Index mask = f.header();
    Index source = f.entry();
    List<List<Linear>> legs = new ArrayList<>(List.of(List.of(), List.of(), List.of()));
    List<List<Real>> momenta = new ArrayList<>(List.of(List.of(), List.of(), List.of()));
    List<Real> rest = new ArrayList<>(List.of(Real.ZERO, Real.ZERO, Real.ZERO, Real.ZERO));
    for (int step = 1; step < 3; step++) {
      int place = (open + step) % 3;
      Leg leg = leg(letters, place);
      List<Complex> current = f.slots(f.entry()).numbers(leg.components, leg == Leg.R);
      legs.set(place, current.stream().map(Linear::known).toList());
      momenta.set(place, Minkowski.momentum(f.slots(f.header())));
      for (int mu = 0; mu < 4; mu++) {
        rest.set(mu, rest.get(mu).minus(momenta.get(place).get(mu)));
      }
    }
    Leg leg = leg(letters, open);
    List<Linear> unknowns = new ArrayList<>();
    while (unknowns.size() < leg.components) {
      unknowns.add(Linear.unknown());
    }
    legs.set(open, unknowns);
    momenta.set(open, rest);
    Complex factor =
        switch (coupling) {
          case NONE -> Complex.ONE;
          case REAL -> Complex.of(constants.real(0));
          case COMPLEX -> constants.complex(0);
        };
    List<Complex> sums = f.slots(source.masked(mask)).numbers(leg.components, leg == Leg.R);
    List<Complex> gradient = structure.of(legs, momenta).gradient(factor, unknowns);
    for (int i = 0; i < sums.size(); i++) {
      sums.set(i, sums.get(i).plus(gradient.get(i)));
    }
    f.store(f.slots(source), sums, leg == Leg.R);
    return f;
  }

  private static Leg leg(String letters, int place) {
    return Leg.valueOf(letters.substring(place, place + 1));
  }
}
