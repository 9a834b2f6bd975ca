package org.fierz.formulas;

import java.util.ArrayList;
import java.util.List;
import org.fierz.formulas.Atom.Step;
import org.jspecify.annotations.Nullable;

/**
 * A real expression, kept as a sum of signed products for as long as it is only added to. It then
 * becomes two chains of fused multiply-adds, one for each sign: the Vector API has no fused
 * subtraction.
 */
final class Real {
  /** A lone atom has the second factor {@link Atom#ONE}. */
  private record Product(boolean negative, Atom first, Atom second) {}

  static final Real ZERO = new Real(List.of());
  static final Real ONE = of(Atom.ONE);

  private final List<Product> terms;

  private Real(List<Product> terms) {
    this.terms = terms;
  }

  static Real of(Atom atom) {
    return new Real(List.of(new Product(false, atom, Atom.ONE)));
  }

  static Real of(double value) {
    return value < 0 ? of(-value).negate() : of(Atom.literal(value));
  }

  /** The third if the first is less than the second, and otherwise the fourth, lane by lane. */
  static Real ifLess(Real left, Real right, Real then, Real otherwise) {
    return of(Atom.of(Step.IF_LESS, left.atom(), right.atom(), then.atom(), otherwise.atom()));
  }

  static Real min(Real left, Real right) {
    return ifLess(left, right, left, right);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  Real plus(Real other) {
    List<Product> sum = new ArrayList<>(terms);
    sum.addAll(other.terms);
    return new Real(sum);
  }

  Real minus(Real other) {
    return plus(other.negate());
  }

  Real negate() {
    return new Real(
        terms.stream().map(term -> new Product(!term.negative, term.first, term.second)).toList());
  }

  Real times(double factor) {
    return times(of(factor));
  }

  Real times(Real other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Product left = single();
    Product right = other.single();
    if (left.first == Atom.ONE) {
      return left.negative ? other.negate() : other;
    }
    if (right.first == Atom.ONE) {
      return right.negative ? negate() : this;
    }
    return new Real(List.of(new Product(left.negative != right.negative, left.first, right.first)));
  }

  Real squared() {
    return times(this);
  }

  Real inverse() {
    return of(Atom.of(Step.DIVIDE, Atom.ONE, atom()));
  }

  Real abs() {
    return of(Atom.of(Step.ABS, single().first));
  }

  Real sqrt() {
    return of(Atom.of(Step.SQRT, atom()));
  }

  /** The same value, computed once however many sums it enters. */
  Real held() {
    return isZero() ? this : new Real(List.of(single()));
  }

  Atom atom() {
    if (isZero()) {
      return Atom.literal(0);
    }
    Product single = single();
    return single.negative ? Atom.of(Step.NEGATE, single.first) : single.first;
  }

  private Product single() {
    Atom positive = chain(false);
    Atom negative = chain(true);
    if (positive != null) {
      Atom value = negative == null ? positive : Atom.of(Step.SUBTRACT, positive, negative);
      return new Product(false, value, Atom.ONE);
    }
    return new Product(true, negative == null ? Atom.literal(0) : negative, Atom.ONE);
  }

  private @Nullable Atom chain(boolean negative) {
    Atom sum = null;
    for (Product term : terms) {
      if (term.negative == negative && term.second == Atom.ONE) {
        sum = sum == null ? term.first : Atom.of(Step.ADD, sum, term.first);
      }
    }
    for (Product term : terms) {
      if (term.negative == negative && term.second != Atom.ONE) {
        sum =
            sum == null
                ? Atom.of(Step.MULTIPLY, term.first, term.second)
                : Atom.of(Step.FMA, term.first, term.second, sum);
      }
    }
    return sum;
  }
}
