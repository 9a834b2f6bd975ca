package org.fierz.internal;

/** Permutations of 0..m-1, held as arrays of images and numbered in lexicographic order. */
public final class Permutations {
  /** The largest m whose factorial, and so every rank, fits in an {@code int}. */
  public static final int MAX_SIZE = 12;

  private Permutations() {}

  /** Returns m!, or throws {@link ArithmeticException} if m exceeds {@link #MAX_SIZE}. */
  public static int factorial(int m) {
    int product = 1;
    for (int i = 2; i <= m; i++) {
      product = Math.multiplyExact(product, i);
    }
    return product;
  }

  /** Returns the permutation of rank 0. */
  public static int[] identity(int m) {
    int[] permutation = new int[m];
    for (int i = 0; i < m; i++) {
      permutation[i] = i;
    }
    return permutation;
  }

  /** Returns the position in lexicographic order, counted from 0. */
  public static int rank(int[] permutation) {
    int m = permutation.length;
    int rank = 0;
    int unused = -1;
    for (int i = 0; i < m; i++) {
      int bit = 1 << permutation[i];
      rank = rank * (m - i) + Integer.bitCount(unused & (bit - 1));
      unused ^= bit;
    }
    return rank;
  }

  /** Returns the permutation of 0..m-1 that has the given rank. */
  public static int[] unrank(int m, int rank) {
    int[] permutation = new int[m];
    int rest = rank;
    for (int i = m - 1; i >= 0; i--) {
      permutation[i] = rest % (m - i);
      rest /= m - i;
      for (int j = i + 1; j < m; j++) {
        if (permutation[j] >= permutation[i]) {
          permutation[j]++;
        }
      }
    }
    return permutation;
  }

  /** Steps to the next permutation in place. At the last one, returns false and changes nothing. */
  public static boolean next(int[] permutation) {
    int pivot = permutation.length - 2;
    while (pivot >= 0 && permutation[pivot] >= permutation[pivot + 1]) {
      pivot--;
    }
    if (pivot < 0) {
      return false;
    }
    int successor = permutation.length - 1;
    while (permutation[successor] <= permutation[pivot]) {
      successor--;
    }
    swap(permutation, pivot, successor);
    for (int i = pivot + 1, j = permutation.length - 1; i < j; i++, j--) {
      swap(permutation, i, j);
    }
    return true;
  }

  /** Returns the number of cycles, fixed points included. */
  public static int cycles(int[] permutation) {
    int cycles = 0;
    long seen = 0;
    for (int start = 0; start < permutation.length; start++) {
      if ((seen >> start & 1) == 0) {
        cycles++;
        for (int i = start; (seen >> i & 1) == 0; i = permutation[i]) {
          seen |= 1L << i;
        }
      }
    }
    return cycles;
  }

  /** Returns the permutation that undoes the given one. */
  public static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  /** Returns the permutation that takes i to {@code outer[inner[i]]}. */
  public static int[] compose(int[] outer, int[] inner) {
    int[] product = new int[inner.length];
    for (int i = 0; i < inner.length; i++) {
      product[i] = outer[inner[i]];
    }
    return product;
  }

  private static void swap(int[] values, int i, int j) {
    int kept = values[i];
    values[i] = values[j];
    values[j] = kept;
  }
}
