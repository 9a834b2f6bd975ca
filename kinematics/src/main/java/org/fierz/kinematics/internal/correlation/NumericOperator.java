package org.fierz.kinematics.internal.correlation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.colour.expression.ColourOperator.Joint;

/** An operator at one Nc, which acts on the products of traces and strings of a process. */
final class NumericOperator {
  /** Takes each term of a result. */
  interface Receiver {
    void accept(long product, double real, double imaginary);
  }

  /** For each charge, the points at which a line leaves and enters its leg. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this class.
  private record Factor(Joint joint, int[] leaving, int[] entering) {}

  private record Term(Complex coefficient, List<Factor> factors) {}

  private final List<Term> terms = new ArrayList<>();
  private final TreeProducts tree;
  private final int nc;

  /** The operator's legs are those of the process, from 1. */
  NumericOperator(ColourOperator operator, TreeProducts tree, int nc) {
    this.tree = tree;
    this.nc = nc;
    for (ColourOperator.Term term : operator.terms()) {
      Complex coefficient = value(term.coefficient().atNc(nc));
      List<Factor> factors = new ArrayList<>();
      for (ColourOperator.Factor factor : term.factors()) {
        List<Integer> legs = factor.legs().stream().map(leg -> Integer.parseInt(leg) - 1).toList();
        factors.add(
            0,
            new Factor(
                factor.joint(),
                legs.stream().mapToInt(tree::leaving).toArray(),
                legs.stream().mapToInt(tree::entering).toArray()));
        coefficient =
            factor.joint() == Joint.F ? coefficient.multiplyImaginary(-2) : coefficient.multiply(2);
      }
      terms.add(new Term(coefficient, factors));
    }
  }

  private Complex value(ColourExpression number) {
    try {
      return Complex.ofCartesian(
          number.realPart().valueAt(nc).doubleValue(),
          number.imaginaryPart().valueAt(nc).doubleValue());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          "the value of an operator needs numbers for its coefficients, and one is " + number, e);
    }
  }

  /** A product may come several times. */
  void act(long product, Receiver receiver) {
    for (Term term : terms) {
      Map<Long, Double> sum = Map.of(product, 1.0);
      for (Factor factor : term.factors) {
        Map<Long, Double> image = new HashMap<>();
        sum.forEach((each, weight) -> add(factor, each, weight, image));
        sum = image;
      }
      Complex c = term.coefficient;
      sum.forEach((each, weight) -> receiver.accept(each, weight * c.real(), weight * c.imag()));
    }
  }

  /**
   * But for the factors in the coefficient, delta is tr(a,b), and f and d are tr(a,b,c) -+
   * tr(c,b,a).
   */
  private void add(Factor factor, long product, double weight, Map<Long, Double> image) {
    int charges = factor.leaving.length;
    LineProducts emitted = LineProducts.of(product, tree.lines(), tree.gluons(), nc);
    for (int charge = charges - 1; charge >= 0; charge--) {
      emitted = emitted.emit(factor.leaving[charge], factor.entering[charge]);
    }
    for (int reversed = 0; reversed < charges - 1; reversed++) {
      LineProducts traced = emitted.open();
      for (int charge = 0; charge < charges; charge++) {
        traced = traced.contract(reversed == 0 ? tree.gluons() : traced.gluons - 1);
      }
      traced = traced.close(0);
      double sign = reversed == 1 && factor.joint == Joint.F ? -1 : 1;
      for (int term = 0; term < traced.size(); term++) {
        image.merge(traced.product(term), sign * weight * traced.weight(term), Double::sum);
      }
    }
  }
}
