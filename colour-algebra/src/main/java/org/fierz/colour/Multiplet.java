package org.fierz.colour;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An irreducible representation of SU(Nc) for general Nc, as two Young diagrams: a traceless tensor
 * whose quark indices have the symmetry of the one, and its antiquark indices that of the other. So
 * the adjoint is [1|1], and the decuplet of two gluons [2|1,1].
 *
 * @param quarks the lengths of the rows of the first diagram, longest first
 * @param antiquarks those of the second
 * @since 0.3
 */
public record Multiplet(List<Integer> quarks, List<Integer> antiquarks) {
  public static final Multiplet SINGLET = new Multiplet(List.of(), List.of());

  /** Copies the lists. */
  public Multiplet {
    quarks = List.copyOf(quarks);
    antiquarks = List.copyOf(antiquarks);
  }

  public Multiplet conjugate() {
    return new Multiplet(antiquarks, quarks);
  }

  /**
   * Returns the dimension, which holds where Nc is at least the number of rows of both diagrams.
   */
  public Polynomial dimension() {
    Polynomial product = Polynomial.of(BigFraction.of(1, hooks(quarks) * hooks(antiquarks)));
    for (Map.Entry<Integer, Integer> factor : linearFactors().entrySet()) {
      Polynomial linear = Polynomial.NC.add(Polynomial.of(factor.getKey()));
      product = product.multiply(linear.pow(factor.getValue()));
    }
    return product;
  }

  /** Returns the dimension as a product, such as {@code Nc^2*(Nc - 1)*(Nc + 3)/4}. */
  public String factoredDimension() {
    StringJoiner product = new StringJoiner("*").setEmptyValue("1");
    linearFactors()
        .forEach(
            (shift, power) ->
                product.add(
                    (shift == 0 ? "Nc" : (shift < 0 ? "(Nc - " : "(Nc + ") + Math.abs(shift) + ")")
                        + (power == 1 ? "" : "^" + power)));
    long hooks = hooks(quarks) * hooks(antiquarks);
    return hooks == 1 ? product.toString() : product + "/" + hooks;
  }

  /** The power of each Nc + k in Weyl's formula. */
  private SortedMap<Integer, Integer> linearFactors() {
    SortedMap<Integer, Integer> powers =
        new TreeMap<>((a, b) -> a * a == b * b ? a - b : a * a - b * b);
    for (Multiplet side : List.of(this, conjugate())) {
      for (int row = 0; row < side.quarks.size(); row++) {
        for (int column = 0; column < side.quarks.get(row); column++) {
          powers.merge(column - row - side.antiquarks.size(), 1, Integer::sum);
        }
      }
    }
    for (int i = 0; i < quarks.size(); i++) {
      for (int j = 0; j < antiquarks.size(); j++) {
        powers.merge(quarks.get(i) + antiquarks.get(j) - 1 - i - j, 1, Integer::sum);
        powers.merge(-1 - i - j, -1, Integer::sum);
      }
    }
    powers.values().removeIf(power -> power == 0);
    return powers;
  }

  private static long hooks(List<Integer> rows) {
    long product = 1;
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row); column++) {
        int bottom = row;
        while (bottom + 1 < rows.size() && rows.get(bottom + 1) > column) {
          bottom++;
        }
        product = Math.multiplyExact(product, rows.get(row) - column + bottom - row);
      }
    }
    return product;
  }

  /** The rows of the two diagrams, as in {@code [2|1,1]}. */
  @Override
  public String toString() {
    return "[" + text(quarks) + "|" + text(antiquarks) + "]";
  }

  private static String text(List<Integer> rows) {
    return rows.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
