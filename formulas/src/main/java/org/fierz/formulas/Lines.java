package org.fierz.formulas;

import static org.fierz.formulas.Real.ifLess;
import static org.fierz.formulas.Real.min;

import java.util.ArrayList;
import java.util.List;
import org.fierz.formulas.Formula.Constants;
import org.fierz.formulas.Formula.Slots;

/**
 * The momenta and denominators of internal lines, each formed in the way that cancels least.
 *
 * <p>A <em>bundle</em> of physical legs is seven slots: their momentum, the sum of 2 p_i.p_j over
 * their pairs, and the sums of 2 p_i.p with the first and with the second incoming leg. Only
 * outgoing legs are bundled together, so all these sums but the transverse ones have one sign. A
 * <em>line</em> is five slots: an outgoing momentum, and p^2 - M^2.
 */
final class Lines {
  private static final int BUNDLE = 7;
  private static final int PAIRS = 4;

  /** The momentum that passes between the beams, as one beam and its share of the legs give it. */
  private record Side(List<Real> momentum, Real plus, Real minus, Real denominator, Real size) {
    static Side of(Formula f, Real masses) {
      Slots beam = f.slots(f.entry());
      Slots legs = f.slots(f.entry());
      Real withBeam = f.slots(f.entry()).real(0);
      List<Real> momentum = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        momentum.add(legs.real(i).minus(beam.real(i)));
      }
      return new Side(
          momentum,
          legs.real(0).plus(beam.real(0)),
          legs.real(3).plus(beam.real(3)),
          legs.real(PAIRS).plus(masses).minus(withBeam),
          legs.real(PAIRS).plus(masses.abs()).plus(withBeam));
    }
  }

  private Lines() {}

  static List<Formula> all() {
    return List.of(sum(), bundle(), timelike(), spacelike());
  }

  private static Formula sum() {
    Formula f = new Formula("ADD", "An entry is a sum and its two terms.");
    Slots sum = f.slots(f.entry());
    f.store(sum, List.of(f.slots(f.entry()).real(0).plus(f.slots(f.entry()).real(0))));
    return f;
  }

  private static Formula bundle() {
    Formula f =
        new Formula(
            "BUNDLE", "An entry is a bundle, its first legs, its last leg, and their product.");
    Slots sum = f.slots(f.entry());
    Slots first = f.slots(f.entry());
    Slots last = f.slots(f.entry());
    Real product = f.slots(f.entry()).real(0);
    List<Real> values = new ArrayList<>();
    for (int i = 0; i < BUNDLE; i++) {
      values.add(first.real(i).plus(i == PAIRS ? product : last.real(i)));
    }
    f.store(sum, values);
    return f;
  }

  private static Formula timelike() {
    Formula f =
        new Formula(
            "TIMELIKE",
            "An entry is a line, its bundle, and constants: a sign, and the legs' m^2 less M^2.");
    Slots line = f.slots(f.entry());
    Slots bundle = f.slots(f.entry());
    Constants constants = new Constants(f.entry());
    List<Real> values = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      values.add(bundle.real(i).times(constants.real(0)));
    }
    values.add(bundle.real(PAIRS).plus(constants.real(1)));
    f.store(line, values);
    return f;
  }

  /**
   * Near a beam, the invariants of that side are exact. If both sides are heavy and little passes
   * between them, the components of the momentum are better.
   */
  private static Formula spacelike() {
    Formula f =
        new Formula(
            "SPACELIKE",
            "An entry is a line; constants: each side's m^2 less M^2, and M^2; and for each side"
                + " its beam, its bundle and their product. The line's own side comes first.");
    Slots line = f.slots(f.entry());
    Constants constants = new Constants(f.entry());
    Side own = Side.of(f, constants.real(0));
    Side other = Side.of(f, constants.real(1));
    Real ownArea = own.plus.times(own.minus);
    Real otherArea = other.plus.times(other.minus);
    List<Real> q = new ArrayList<>();
    q.add(ifLess(own.plus, other.plus, own.momentum.get(0), other.momentum.get(0).negate()));
    q.add(ifLess(ownArea, otherArea, own.momentum.get(1), other.momentum.get(1).negate()));
    q.add(ifLess(ownArea, otherArea, own.momentum.get(2), other.momentum.get(2).negate()));
    q.add(ifLess(own.minus, other.minus, own.momentum.get(3), other.momentum.get(3).negate()));
    Real direct =
        q.get(0)
            .times(q.get(3))
            .times(4)
            .minus(q.get(1).squared().plus(q.get(2).squared()).plus(constants.real(2)));
    Real directSize =
        min(own.plus, other.plus)
            .times(q.get(3).abs())
            .plus(min(own.minus, other.minus).times(q.get(0).abs()))
            .plus(min(ownArea, otherArea).sqrt().times(q.get(1).abs().plus(q.get(2).abs())))
            .times(4)
            .plus(constants.real(2));
    Real invariant = ifLess(own.size, other.size, own.denominator, other.denominator);
    q.add(ifLess(directSize, min(own.size, other.size), direct, invariant));
    f.store(line, q);
    return f;
  }
}
