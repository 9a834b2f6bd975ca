package org.fierz.colour.expression.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * A linear operator on expressions with the same indices. It acts on each product of traces and
 * strings once, however many expressions have that term. For one thread.
 */
public final class LinearMap implements UnaryOperator<NormalForm> {
  private final UnaryOperator<NormalForm> operator;
  private final Map<Wiring, Tensor> images = new HashMap<>();

  public LinearMap(UnaryOperator<NormalForm> operator) {
    this.operator = operator;
  }

  @Override
  public NormalForm apply(NormalForm form) {
    Tensor tensor = form.tensor();
    if (tensor.terms().size() < 2 || form.hasEpsilon()) {
      return operator.apply(form);
    }
    Budget budget = new Budget();
    List<Index> legs = tensor.legs();
    Map<Wiring, Scalar> sum = new LinkedHashMap<>();
    for (Map.Entry<Wiring, Scalar> term : tensor.terms().entrySet()) {
      Tensor image =
          images.computeIfAbsent(
              term.getKey(),
              wiring -> operator.apply(form.product(tensor.legs(), wiring)).tensor());
      legs = image.terms().isEmpty() ? legs : image.legs();
      image
          .terms()
          .forEach(
              (wiring, value) ->
                  sum.merge(
                      wiring, value.times(term.getValue(), budget), (a, b) -> a.plus(b, budget)));
    }
    return form.sum(legs, sum);
  }
}
