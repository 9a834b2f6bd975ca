package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.fast.plan.LineTable.BUNDLE;
import static org.fierz.kinematics.internal.fast.plan.LineTable.WITH_BEAMS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.fierz.kinematics.internal.fast.plan.Form;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.LineTable;

/**
 * What a plan in Feynman gauge takes of one point, in double-double numbers. The states are those
 * of {@link ExternalStates}, but in the frame given: with 32 digits no better one is needed.
 */
final class PreciseLegs {
  private static final DD ROOT_TWO = DD.of(2).sqrt();

  private record Entry(DD re, DD im) {
    Entry plus(Entry z) {
      return new Entry(re.add(z.re), im.add(z.im));
    }

    Entry times(Entry z) {
      return new Entry(
          re.multiply(z.re).subtract(im.multiply(z.im)), re.multiply(z.im).add(im.multiply(z.re)));
    }

    Entry times(DD x) {
      return new Entry(re.multiply(x), im.multiply(x));
    }

    Entry times(double x) {
      return times(DD.of(x));
    }

    Entry conjugate() {
      return new Entry(re, im.negate());
    }
  }

  private record Spinor(Entry upper, Entry lower) {
    Spinor times(DD x) {
      return new Spinor(upper.times(x), lower.times(x));
    }

    /** The one that is orthogonal to this, and as long. */
    Spinor flipped() {
      return new Spinor(lower.conjugate().times(-1), upper.conjugate());
    }

    /** This times its Hermitian conjugate or another's, by rows. */
    List<Entry> outer(Spinor other) {
      return List.of(
          upper.times(other.upper.conjugate()),
          upper.times(other.lower.conjugate()),
          lower.times(other.upper.conjugate()),
          lower.times(other.lower.conjugate()));
    }
  }

  private final Legs legs;
  private final DD[][] momenta;

  /** For each leg of the process, its momentum as E, px, py, pz. */
  PreciseLegs(Legs legs, DD[][] momenta) {
    this.legs = legs;
    this.momenta = momenta;
  }

  /** The input of {@link LineTable}. */
  DD[] invariants() {
    DD[] invariants = new DD[LineTable.inputLength(legs)];
    Arrays.fill(invariants, DD.ZERO);
    for (int i = 0, pair = BUNDLE * legs.count(); i < legs.count(); i++) {
      DD[] p = momenta[i];
      invariants[BUNDLE * i] = p[0].subtract(p[3]).multiply(0.5);
      invariants[BUNDLE * i + 1] = p[1].negate();
      invariants[BUNDLE * i + 2] = p[2].negate();
      invariants[BUNDLE * i + 3] = p[0].add(p[3]).multiply(0.5);
      for (int j = 0; j < i; j++) {
        DD product = p[0].multiply(momenta[j][0]);
        for (int mu = 1; mu < 4; mu++) {
          product = product.subtract(p[mu].multiply(momenta[j][mu]));
        }
        invariants[j < legs.process().incoming() ? BUNDLE * i + WITH_BEAMS + j : pair++] =
            product.multiply(2);
      }
    }
    return invariants;
  }

  /** The slots of a leg's state, with the leg numbered as in the plan. */
  List<DD> state(int leg, Form form, int helicity) {
    DD[] p = momenta[legs.processLeg(leg)];
    double mass = legs.mass(leg);
    DD size = p[1].square().add(p[2].square()).add(p[3].square()).sqrt();
    DD sum = p[0].add(size);
    Spinor unit = direction(p, size);
    Spinor large = unit.times(sum.sqrt());
    Spinor small = unit.flipped().times(DD.of(mass).divide(sum.sqrt()));
    boolean isPlus = legs.isIncoming(leg) == (helicity > 0);
    List<Entry> numbers = new ArrayList<>();
    switch (form) {
      case HALF_A -> numbers.addAll(halfA(large));
      case HALF_B -> numbers.addAll(halfB(large));
      case DIRAC -> {
        Spinor signed = small.times(DD.of(helicity > 0 ? -1 : 1));
        numbers.addAll(halfA(isPlus ? large : signed));
        numbers.addAll(halfB(isPlus ? signed : large));
      }
      case VECTOR -> {
        List<Entry> matrix = new ArrayList<>();
        for (int k = 0; k < 4; k++) {
          matrix.add(
              helicity == 0
                  ? large
                      .outer(large)
                      .get(k)
                      .plus(small.outer(small).get(k).times(-1))
                      .times(DD.of(mass).reciprocal())
                  : unit.outer(unit.flipped()).get(k).times(ROOT_TWO));
        }
        Entry difference = matrix.get(1).plus(matrix.get(2).times(-1)).times(0.5);
        numbers.add(matrix.get(0));
        numbers.add(matrix.get(1).plus(matrix.get(2)).times(0.5));
        numbers.add(new Entry(difference.im.negate(), difference.re));
        numbers.add(matrix.get(3));
        numbers.replaceAll(z -> isPlus ? z : z.conjugate());
      }
      default -> numbers.add(new Entry(DD.ONE, DD.ZERO));
    }
    return numbers.stream().flatMap(z -> Stream.of(z.re, z.im)).toList();
  }

  /** The unit spinor along a momentum, whose larger component is real; at rest, along z. */
  private static Spinor direction(DD[] p, DD size) {
    DD larger = size.isZero() ? DD.ONE : size.add(p[3].abs());
    Entry real = new Entry(larger, DD.ZERO);
    Entry across = new Entry(p[1], p[2]);
    Spinor along = p[3].hi() >= 0 ? new Spinor(real, across) : new Spinor(across.conjugate(), real);
    return size.isZero()
        ? along
        : along.times(size.multiply(larger).multiply(2).sqrt().reciprocal());
  }

  private static List<Entry> halfA(Spinor s) {
    return List.of(s.lower.times(-1), s.upper);
  }

  private static List<Entry> halfB(Spinor s) {
    return halfA(s).stream().map(Entry::conjugate).toList();
  }
}
