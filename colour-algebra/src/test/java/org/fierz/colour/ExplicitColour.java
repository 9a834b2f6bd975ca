package org.fierz.colour;

import java.util.ArrayList;
import java.util.List;

/**
 * Basis elements as explicit tensors, from the generalised Gell-Mann matrices. Each generator is
 * real or imaginary, so its real matrix is kept; the factors i cancel against the conjugate.
 */
final class ExplicitColour {
  private final int nc;
  private final List<double[][]> generators = new ArrayList<>();

  ExplicitColour(int nc) {
    this.nc = nc;
    for (int i = 1; i < nc; i++) {
      double[][] diagonal = new double[nc][nc];
      double norm = 1 / Math.sqrt(2.0 * i * (i + 1));
      diagonal[i][i] = -i * norm;
      for (int j = 0; j < i; j++) {
        diagonal[j][j] = norm;
        for (int sign : new int[] {1, -1}) {
          double[][] offDiagonal = new double[nc][nc];
          offDiagonal[i][j] = 0.5;
          offDiagonal[j][i] = 0.5 * sign;
          generators.add(offDiagonal);
        }
      }
      generators.add(diagonal);
    }
  }

  /** Returns every component of a flow with the given gluons in its slots. */
  double[] tensor(Flow flow, int[] slots) {
    int lines = flow.connection().size();
    int gluons = lines == 0 ? slots.length + 1 : slots.length;
    int quarkStates = (int) Math.pow(nc, 2 * lines);
    double[] tensor = new double[(int) Math.pow(generators.size(), gluons) * quarkStates];
    for (int state = 0; state < tensor.length / quarkStates; state++) {
      int[] colours = digits(state, generators.size(), gluons);
      if (lines == 0) {
        double[][] rest = string(colours, slots, 0, slots.length);
        double[][] closed = multiply(generators.get(colours[gluons - 1]), rest);
        for (int i = 0; i < nc; i++) {
          tensor[state] += closed[i][i];
        }
        continue;
      }
      List<double[][]> strings = new ArrayList<>();
      int slot = 0;
      for (int count : flow.gluonCounts()) {
        strings.add(string(colours, slots, slot, slot + count));
        slot += count;
      }
      for (int quarks = 0; quarks < quarkStates; quarks++) {
        int[] ends = digits(quarks, nc, 2 * lines);
        double product = 1;
        for (int i = 0; i < lines; i++) {
          product *= strings.get(i)[ends[i]][ends[lines + flow.connection().get(i)]];
        }
        tensor[state * quarkStates + quarks] = product;
      }
    }
    return tensor;
  }

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int i = 0; i < left.length; i++) {
      sum += left[i] * right[i];
    }
    return sum;
  }

  private double[][] string(int[] colours, int[] slots, int from, int to) {
    double[][] product = new double[nc][nc];
    for (int i = 0; i < nc; i++) {
      product[i][i] = 1;
    }
    for (int slot = from; slot < to; slot++) {
      product = multiply(product, generators.get(colours[slots[slot]]));
    }
    return product;
  }

  private double[][] multiply(double[][] left, double[][] right) {
    double[][] product = new double[nc][nc];
    for (int i = 0; i < nc; i++) {
      for (int j = 0; j < nc; j++) {
        for (int k = 0; k < nc; k++) {
          product[i][j] += left[i][k] * right[k][j];
        }
      }
    }
    return product;
  }

  private static int[] digits(int number, int base, int length) {
    int[] digits = new int[length];
    for (int i = 0, rest = number; i < length; i++, rest /= base) {
      digits[i] = rest % base;
    }
    return digits;
  }
}
