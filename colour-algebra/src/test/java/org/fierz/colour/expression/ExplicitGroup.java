package org.fierz.colour.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fierz.colour.expression.Diagram.Atom;

/**
 * Evaluates tensors with the generalised Gell-Mann matrices, and knows nothing of the Fierz
 * identity. Each open index is summed with a fixed random vector, so one number tests a tensor.
 */
final class ExplicitGroup {
  record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);
    static final Complex ONE = new Complex(1, 0);

    Complex plus(Complex z) {
      return new Complex(re + z.re, im + z.im);
    }

    Complex times(Complex z) {
      return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }
  }

  /** A non-zero element of a generator. */
  private record Element(int gluon, int row, int column, Complex value) {}

  /** Components, keyed by four bits for each index in the mask. */
  private record Sparse(long mask, Map<Long, Complex> values) {}

  private final int nc;
  private final double tr;
  private final List<String> open;
  private final List<Element> elements = new ArrayList<>();
  private final List<Complex> probes = new ArrayList<>();
  private final List<String> summed = new ArrayList<>();

  ExplicitGroup(int nc, double tr, List<String> open) {
    this.nc = nc;
    this.tr = tr;
    this.open = open;
    Random random = new Random(nc);
    while (probes.size() < 16 * open.size()) {
      probes.add(new Complex(random.nextGaussian(), random.nextGaussian()));
    }
    double norm = Math.sqrt(tr / 2);
    int gluon = 0;
    for (int k = 1; k < nc; k++) {
      for (int j = 0; j < k; j++) {
        elements.add(new Element(gluon, j, k, new Complex(norm, 0)));
        elements.add(new Element(gluon++, k, j, new Complex(norm, 0)));
        elements.add(new Element(gluon, j, k, new Complex(0, -norm)));
        elements.add(new Element(gluon++, k, j, new Complex(0, norm)));
      }
      double diagonal = Math.sqrt(tr / (k * (k + 1)));
      for (int j = 0; j <= k; j++) {
        elements.add(new Element(gluon, j, j, new Complex(j < k ? diagonal : -k * diagonal, 0)));
      }
      gluon++;
    }
  }

  /** For closed products of T and f in another group or representation. */
  static ExplicitGroup of(Group group, int n, Group.Representation quarks) {
    List<Element> defining = new ExplicitGroup(n, 0.5, List.of()).elements;
    List<Element> found = new ArrayList<>();
    int gluons = 0;
    // The part of each generator of SU(n) that keeps the metric, made orthonormal.
    List<Complex[]> kept = new ArrayList<>();
    for (int a = 0; a < n * n - 1; a++) {
      Complex[] t = new Complex[n * n];
      Arrays.fill(t, Complex.ZERO);
      for (Element e : defining) {
        if (e.gluon == a) {
          t[e.row * n + e.column] = t[e.row * n + e.column].plus(e.value);
          int flip = group == Group.SP ? 1 : 0;
          int mirror = (e.column ^ flip) * n + (e.row ^ flip);
          int sign = group == Group.SU ? 0 : flip * (e.row + e.column) % 2 == 0 ? -1 : 1;
          t[mirror] = t[mirror].plus(e.value.times(new Complex(sign, 0)));
        }
      }
      for (Complex[] earlier : kept) {
        Complex overlap = new Complex(-2 * dot(earlier, t), 0);
        Arrays.setAll(t, k -> t[k].plus(earlier[k].times(overlap)));
      }
      if (dot(t, t) > 1e-9) {
        Complex scale = new Complex(Math.sqrt(0.5 / dot(t, t)), 0);
        Arrays.setAll(t, k -> t[k].times(scale));
        kept.add(t);
      }
    }
    int sign = quarks == Group.Representation.SYMMETRIC ? 1 : -1;
    List<int[]> states = new ArrayList<>();
    for (int k = 0; k < n * n; k++) {
      if (quarks == Group.Representation.FUNDAMENTAL ? k < n : k / n < k % n + (sign + 1) / 2) {
        states.add(new int[] {k % n, k / n});
      }
    }
    double trace = 0;
    for (Complex[] t : kept) {
      for (int k = 0; k < states.size() * states.size(); k++) {
        int[] r = states.get(k / states.size());
        int[] c = states.get(k % states.size());
        Complex value = t[r[0] * n + c[0]];
        if (quarks != Group.Representation.FUNDAMENTAL) {
          value = Complex.ZERO;
          double norm = Math.sqrt((r[0] == r[1] ? 0.5 : 1) * (c[0] == c[1] ? 0.5 : 1));
          for (int turn = 0; turn < 4; turn++) {
            int x = turn % 2;
            int y = turn / 2;
            double weight = r[1 - x] != c[1 - y] ? 0 : x == y ? norm : sign * norm;
            value = value.plus(t[r[x] * n + c[y]].times(new Complex(weight, 0)));
          }
        }
        if (Math.hypot(value.re, value.im) > 1e-12) {
          found.add(new Element(gluons, k / states.size(), k % states.size(), value));
          trace += value.re * value.re + value.im * value.im;
        }
      }
      gluons++;
    }
    ExplicitGroup explicit = new ExplicitGroup(states.size(), trace / gluons, List.of());
    explicit.elements.clear();
    explicit.elements.addAll(found);
    return explicit;
  }

  private static double dot(Complex[] x, Complex[] y) {
    return IntStream.range(0, x.length)
        .mapToDouble(k -> x[k].re * y[k].re + x[k].im * y[k].im)
        .sum();
  }

  /** Checks that a reduced expression is the product of the factors. */
  void assertValue(List<List<Atom>> factors, ColourExpression reduced) {
    Complex sum = Complex.ZERO;
    for (Map.Entry<String, ColourExpression> term : reduced.terms().entrySet()) {
      Complex coefficient =
          new Complex(
              term.getValue().realPart().valueAt(nc).doubleValue(),
              term.getValue().imaginaryPart().valueAt(nc).doubleValue());
      sum = sum.plus(coefficient.times(value(Diagram.atoms(term.getKey()))));
    }
    Complex expected = value(factors);
    double tolerance = 1e-10 * (1 + Math.hypot(expected.re(), expected.im()));
    assertEquals(expected.re(), sum.re(), tolerance, "SU(" + nc + ")");
    assertEquals(expected.im(), sum.im(), tolerance, "SU(" + nc + ")");
  }

  /** The product of sums of tensors. */
  Complex value(List<List<Atom>> factors) {
    summed.clear();
    List<Sparse> tensors = new ArrayList<>();
    for (List<Atom> factor : factors) {
      Map<Long, Complex> sum = new HashMap<>();
      factor.forEach(atom -> add(atom, sum));
      long mask = 0;
      for (String name : indices(factor.get(0))) {
        mask ^= open.contains(name) ? 0 : 15L << shift(name);
      }
      sum.values().removeIf(value -> Math.hypot(value.re, value.im) < 1e-15);
      tensors.add(new Sparse(mask, sum));
    }
    Sparse product = new Sparse(0, Map.of(0L, Complex.ONE));
    while (!tensors.isEmpty()) {
      long mask = product.mask;
      tensors.sort(Comparator.comparingInt(tensor -> Long.bitCount(tensor.mask ^ mask)));
      product = contract(product, tensors.remove(0));
    }
    return product.values.getOrDefault(0L, Complex.ZERO);
  }

  private void add(Atom atom, Map<Long, Complex> sum) {
    Complex scalar = new Complex(atom.re(), atom.im());
    List<String> gluons = atom.gluons();
    switch (atom.head()) {
      case "delta" -> {
        for (int a = 0; a < nc * nc - 1; a++) {
          addComponent(gluons, List.of(a, a), scalar, sum);
        }
      }
      case "eps", "epsbar" -> {
        for (int i = 0; i < 3; i++) {
          addComponent(gluons, List.of(i, (i + 1) % 3, (i + 2) % 3), scalar, sum);
          Complex negative = scalar.times(new Complex(-1, 0));
          addComponent(gluons, List.of(i, (i + 2) % 3, (i + 1) % 3), negative, sum);
        }
      }
      case "f", "d" -> {
        // [t^a, t^b] = i f^abc t^c, and {t^a, t^b} holds d^abc t^c.
        boolean isF = atom.head().equals("f");
        Complex weight = scalar.times(isF ? new Complex(0, -1 / tr) : new Complex(1 / tr, 0));
        addChain(gluons, weight, true, sum);
        List<String> swapped = List.of(gluons.get(1), gluons.get(0), gluons.get(2));
        addChain(swapped, weight.times(new Complex(isF ? -1 : 1, 0)), true, sum);
      }
      default -> addChain(indices(atom), scalar, atom.ends().isEmpty(), sum);
    }
  }

  private void addChain(List<String> names, Complex weight, boolean trace, Map<Long, Complex> sum) {
    int length = trace ? names.size() : names.size() - 2;
    for (int start = 0; start < nc; start++) {
      // Paths through the matrices: the summed gluons so far, then the current column.
      Map<List<Integer>, Complex> paths = Map.of(List.of(start), weight);
      for (String name : names.subList(0, length)) {
        paths = extend(paths, name);
      }
      List<String> left = new ArrayList<>(names.subList(0, length));
      left.removeAll(open);
      left.addAll(names.subList(length, names.size()));
      for (Map.Entry<List<Integer>, Complex> path : paths.entrySet()) {
        List<Integer> values = new ArrayList<>(path.getKey());
        values.add(values.size() - 1, start);
        if (!trace || values.get(values.size() - 1) == start) {
          addComponent(left, values, path.getValue(), sum);
        }
      }
    }
  }

  private Map<List<Integer>, Complex> extend(Map<List<Integer>, Complex> paths, String gluon) {
    Map<List<Integer>, Complex> longer = new HashMap<>();
    for (Map.Entry<List<Integer>, Complex> path : paths.entrySet()) {
      int last = path.getKey().size() - 1;
      for (Element element : elements) {
        if (element.row == path.getKey().get(last)) {
          List<Integer> key = new ArrayList<>(path.getKey().subList(0, last));
          Complex value = path.getValue().times(element.value);
          if (open.contains(gluon)) {
            value = value.times(probe(gluon, element.gluon));
          } else {
            key.add(element.gluon);
          }
          key.add(element.column);
          longer.merge(key, value, Complex::plus);
        }
      }
    }
    return longer;
  }

  private void addComponent(
      List<String> names, List<Integer> values, Complex component, Map<Long, Complex> sum) {
    long key = 0;
    Complex value = component;
    for (int k = 0; k < names.size(); k++) {
      if (open.contains(names.get(k))) {
        value = value.times(probe(names.get(k), values.get(k)));
      } else if (values.get(k).equals(values.get(names.indexOf(names.get(k))))) {
        key ^= (long) values.get(k) << shift(names.get(k));
      } else {
        return;
      }
    }
    sum.merge(key, value, Complex::plus);
  }

  private static Sparse contract(Sparse left, Sparse right) {
    long shared = left.mask & right.mask;
    Map<Long, List<Long>> partners = new HashMap<>();
    right.values.forEach(
        (key, value) -> partners.computeIfAbsent(key & shared, k -> new ArrayList<>()).add(key));
    Map<Long, Complex> product = new HashMap<>();
    left.values.forEach(
        (key, value) -> {
          for (long other : partners.getOrDefault(key & shared, List.of())) {
            product.merge(key ^ other, value.times(right.values.get(other)), Complex::plus);
          }
        });
    return new Sparse(left.mask ^ right.mask, product);
  }

  private Complex probe(String name, int component) {
    return probes.get(16 * open.indexOf(name) + component);
  }

  private int shift(String name) {
    if (!summed.contains(name)) {
      summed.add(name);
    }
    return 4 * summed.indexOf(name);
  }

  private static List<String> indices(Atom atom) {
    List<String> indices = new ArrayList<>(atom.gluons());
    indices.addAll(atom.ends());
    return indices;
  }
}
