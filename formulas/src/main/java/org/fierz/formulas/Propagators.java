package org.fierz.formulas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import org.fierz.formulas.Formula.Constants;
import org.fierz.formulas.Formula.Slots;

/**
 * The propagators, which turn sources into currents in place. The header is the line and the
 * constants: M Gamma, then the complex M, then the complex 1/M^2. An entry is a source.
 */
final class Propagators {
  /** What is the same for all sources of an instruction. */
  private record Line(List<Real> momentum, Real denominator, Constants constants) {
    Complex inverse(boolean width) {
      return new Complex(denominator, width ? constants.real(0) : Real.ZERO).inverse().held();
    }
  }

  private final List<Formula> formulas = new ArrayList<>();

  private Propagators() {}

  static List<Formula> all() {
    Propagators all = new Propagators();
    all.add("R", "a real gluon in the light-cone gauge", 3, Propagators::lightCone);
    all.add("L", "a gluon in the light-cone gauge", 3, Propagators::lightCone);
    all.add("V", "a vector, in Feynman's gauge or the unitary one", 4, Propagators::vector);
    all.add("S", "a scalar", 1, (line, s) -> List.of(s.get(0).times(line.inverse(true)).negate()));
    all.add("CONTACT", "an auxiliary scalar", 1, (line, s) -> List.of(s.get(0).negate()));
    all.add("T", "an auxiliary tensor", 6, (line, s) -> tensor(s));
    all.add("A", "half A of a massless spinor", 2, (line, s) -> weyl(line, s, true));
    all.add("B", "half B of a massless spinor", 2, (line, s) -> weyl(line, s, false));
    all.add("DIRAC", "a massive spinor", 4, (line, s) -> dirac(line, s, false));
    all.add("UNSTABLE", "a massive spinor with a width", 4, (line, s) -> dirac(line, s, true));
    all.formulas.add(polarised());
    return all.formulas;
  }

  private void add(
      String name, String what, int count, BiFunction<Line, List<Complex>, List<Complex>> rule) {
    Formula f = new Formula("PROPAGATE_" + name, "The propagator of " + what + ".");
    Slots line = f.slots(f.header());
    Constants constants = new Constants(f.header());
    Slots source = f.slots(f.entry());
    boolean real = name.equals("R");
    Line same = new Line(Minkowski.momentum(line), line.real(4), constants);
    f.store(source, rule.apply(same, source.numbers(count, real)), real);
    formulas.add(f);
  }

  private static Formula polarised() {
    Formula f =
        new Formula(
            "PROPAGATE_POLARISED",
            "The propagator of a polarised particle that decays. The header goes on with its states:"
                + " for each of two helicities, the one that meets the source and the other.");
    Slots slots = f.slots(f.header());
    Line line = new Line(Minkowski.momentum(slots), slots.real(4), new Constants(f.header()));
    List<Complex> states = f.slots(f.header()).numbers(16, false);
    Slots source = f.slots(f.entry());
    List<Complex> current = new ArrayList<>(Collections.nCopies(4, Complex.ZERO));
    for (int near = 0; near < states.size(); near += 8) {
      Complex overlap = Complex.ZERO;
      for (int i = 0; i < 4; i++) {
        overlap = overlap.plus(states.get(near + i).times(source.numbers(4, false).get(i)));
      }
      overlap = overlap.times(line.inverse(true));
      for (int i = 0; i < 4; i++) {
        current.set(i, current.get(i).minus(overlap.times(states.get(near + 4 + i))));
      }
    }
    f.store(source, current, false);
    return f;
  }

  /**
   * With r = pT/p+, the transverse part is a = (VT - r V+)/D, and the first component is 2 r.a - 2
   * V+/(p+)^2. The fourth stays as it is.
   */
  private static List<Complex> lightCone(Line line, List<Complex> s) {
    Real overHalfPlus = line.momentum.get(0).inverse();
    Real overDenominator = line.denominator.inverse();
    Real x = line.momentum.get(1).times(overHalfPlus).held();
    Real y = line.momentum.get(2).times(overHalfPlus).held();
    Complex ax = s.get(0).times(x).minus(s.get(1)).times(overDenominator).held();
    Complex ay = s.get(0).times(y).minus(s.get(2)).times(overDenominator).held();
    Complex first =
        ax.times(negated(x))
            .plus(ay.times(negated(y)))
            .minus(s.get(0).times(overHalfPlus.squared()));
    return List.of(first, ax, ay);
  }

  /** A negative that is computed before the loop. */
  private static Real negated(Real invariant) {
    return Real.of(invariant.negate().atom());
  }

  private static List<Complex> vector(Line line, List<Complex> s) {
    List<Real> upper = new ArrayList<>();
    Complex divergence = Complex.ZERO;
    for (int i = 0; i < 4; i++) {
      upper.add(line.momentum.get(Minkowski.partner(i)).times(1 / Minkowski.lowering(i)).held());
      divergence = divergence.plus(s.get(i).times(upper.get(i)));
    }
    divergence = divergence.times(line.constants.complex(3)).held();
    List<Complex> current = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Complex raised = s.get(Minkowski.partner(i)).times(Real.of(1 / Minkowski.lowering(i)));
      current.add(raised.minus(divergence.times(upper.get(i))).times(line.inverse(true)));
    }
    return current;
  }

  private static List<Complex> tensor(List<Complex> s) {
    List<Complex> current = new ArrayList<>();
    for (int plane = 0; plane < s.size(); plane++) {
      Real factor = Real.of(Atom.literal(-0.25 * Minkowski.loweringPlane(plane)));
      current.add(s.get(Minkowski.partnerPlane(plane)).times(factor));
    }
    return current;
  }

  /** The matrix p0 - p.sigma times a factor, acting on half B, or its transpose on half A. */
  private static List<Complex> slashed(Line line, Real factor, List<Complex> s, boolean halfA) {
    List<Real> p = line.momentum;
    Complex below = new Complex(p.get(1), halfA ? p.get(2).negate() : p.get(2)).times(factor);
    Real first = p.get(0).times(2).times(factor);
    Real last = p.get(3).times(2).times(factor);
    return List.of(
        s.get(0).times(first).plus(s.get(1).times(below.conjugate())),
        s.get(0).times(below).plus(s.get(1).times(last)));
  }

  /** For a barred spinor. An unbarred one has the opposite sign, which goes into its couplings. */
  private static List<Complex> weyl(Line line, List<Complex> s, boolean halfA) {
    return slashed(line, negated(line.denominator.inverse()), s, halfA);
  }

  private static List<Complex> dirac(Line line, List<Complex> s, boolean width) {
    Real factor = width ? Real.ONE : negated(line.denominator.inverse());
    Complex mass =
        width ? line.constants.complex(1) : Complex.of(line.constants.real(1).times(factor));
    List<Complex> a = slashed(line, factor, s.subList(0, 2), true);
    List<Complex> b = slashed(line, factor, s.subList(2, 4), false);
    List<Complex> current =
        List.of(
            a.get(0).plus(s.get(3).times(mass)),
            a.get(1).minus(s.get(2).times(mass)),
            b.get(0).minus(s.get(1).times(mass)),
            b.get(1).plus(s.get(0).times(mass)));
    Complex inverse = width ? line.inverse(true).negate() : Complex.ONE;
    return current.stream().map(part -> part.times(inverse)).toList();
  }
}
