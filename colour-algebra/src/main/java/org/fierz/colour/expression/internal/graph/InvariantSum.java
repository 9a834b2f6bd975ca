package org.fierz.colour.expression.internal.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A sum of products of invariants, with integer coefficients over one denominator. Immutable. */
public final class InvariantSum {
  /** Powers of NA, NR and TR, times graphs by their sorted codes. CF is TR NA / NR. */
  public static final class Product {
    public final int na;
    public final int nr;
    public final int tr;
    public final List<String> graphs;
    private final int hash;

    Product(int na, int nr, int tr, List<String> graphs) {
      this.na = na;
      this.nr = nr;
      this.tr = tr;
      this.graphs = graphs;
      hash = ((graphs.hashCode() * 31 + na) * 31 + nr) * 31 + tr;
    }

    Product times(Product other) {
      List<String> both = graphs.isEmpty() ? other.graphs : graphs;
      if (!graphs.isEmpty() && !other.graphs.isEmpty()) {
        both = Stream.concat(graphs.stream(), other.graphs.stream()).sorted().toList();
      }
      return new Product(na + other.na, nr + other.nr, tr + other.tr, both);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Product that
          && na == that.na
          && nr == that.nr
          && tr == that.tr
          && graphs.equals(that.graphs);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  static final InvariantSum ONE = of(0, 0, 0);

  final Product[] products;
  final BigInteger[] numerators;
  final BigInteger denominator;

  /** The numerators again, which is right if the most bits that one has are fewer than 64. */
  private final long[] small;

  private final int bits;

  private InvariantSum(Product[] products, BigInteger[] numerators, BigInteger denominator) {
    this.products = products;
    this.numerators = numerators;
    this.denominator = denominator;
    small = new long[numerators.length];
    int most = 0;
    for (int k = 0; k < small.length; k++) {
      small[k] = numerators[k].longValue();
      most = Math.max(most, numerators[k].bitLength());
    }
    bits = most;
  }

  static InvariantSum of(Product product) {
    return new InvariantSum(
        new Product[] {product}, new BigInteger[] {BigInteger.ONE}, BigInteger.ONE);
  }

  static InvariantSum of(int na, int nr, int tr) {
    return of(new Product(na, nr, tr, List.of()));
  }

  /** One graph that is left as it is. */
  static InvariantSum of(String code) {
    return of(new Product(0, 0, 0, List.of(code)));
  }

  public void forEach(BiConsumer<Product, BigFraction> action) {
    for (int k = 0; k < products.length; k++) {
      action.accept(products[k], BigFraction.of(numerators[k], denominator));
    }
  }

  InvariantSum times(InvariantSum other) {
    if (this == ONE || other == ONE) {
      return this == ONE ? other : this;
    }
    if (other.products.length < products.length) {
      return other.times(this);
    }
    Builder sum = new Builder();
    for (int k = 0; k < products.length; k++) {
      Product[] shifted = other.products;
      if (!products[k].equals(ONE.products[0])) {
        shifted = Arrays.stream(shifted).map(products[k]::times).toArray(Product[]::new);
      }
      sum.add(
          numerators[k],
          denominator,
          new InvariantSum(shifted, other.numerators, other.denominator));
    }
    return sum.build();
  }

  /** A sum of products of integers. Most are of two small ones, and those add up in 128 bits. */
  private static final class Total {
    /** Leaves room for 2^24 products. */
    static final int SMALL_BITS = 102;

    private long high;
    private long low;
    private BigInteger rest = BigInteger.ZERO;

    void add(long a, long b) {
      long sum = low + a * b;
      high += Math.multiplyHigh(a, b) + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0);
      low = sum;
    }

    BigInteger value() {
      long carried = high - (low >> 63);
      BigInteger small = BigInteger.valueOf(low);
      return rest.add(carried == 0 ? small : BigInteger.valueOf(carried).shiftLeft(64).add(small));
    }
  }

  /** Adds a multiple of the numerators. */
  private void addTo(Map<Product, Total> totals, BigInteger factor) {
    int factorBits = factor.bitLength();
    boolean isSmall =
        Math.max(bits, factorBits) < Long.SIZE && bits + factorBits <= Total.SMALL_BITS;
    long smallFactor = factor.longValue();
    for (int k = 0; k < products.length && factor.signum() != 0; k++) {
      Total total = totals.computeIfAbsent(products[k], unused -> new Total());
      if (isSmall) {
        total.add(small[k], smallFactor);
      } else {
        total.rest = total.rest.add(numerators[k].multiply(factor));
      }
    }
  }

  /** Adds up multiples of sums. */
  static final class Builder {
    private record Multiple(BigInteger over, BigInteger under, InvariantSum sum) {}

    private final List<Multiple> multiples = new ArrayList<>();

    Builder add(long over, long under, InvariantSum sum) {
      return add(BigInteger.valueOf(over), BigInteger.valueOf(under), sum);
    }

    /** The denominator may be negative. */
    Builder add(BigInteger over, BigInteger under, InvariantSum sum) {
      if (sum.products.length > 0) {
        multiples.add(new Multiple(over, under.multiply(sum.denominator), sum));
      }
      return this;
    }

    InvariantSum build() {
      BigInteger common = BigInteger.ONE;
      for (Multiple multiple : multiples) {
        if (common.remainder(multiple.under).signum() != 0) {
          common = common.multiply(multiple.under.abs().divide(common.gcd(multiple.under)));
        }
      }
      // Many graphs share one value, which is then multiplied out once.
      IdentityHashMap<InvariantSum, BigInteger> factors = new IdentityHashMap<>(multiples.size());
      for (Multiple multiple : multiples) {
        factors.merge(
            multiple.sum, common.divide(multiple.under).multiply(multiple.over), BigInteger::add);
      }
      Map<Product, Total> totals = new HashMap<>();
      factors.forEach((sum, factor) -> sum.addTo(totals, factor));
      List<Product> kept = new ArrayList<>(totals.size());
      List<BigInteger> values = new ArrayList<>(totals.size());
      totals.forEach(
          (product, total) -> {
            BigInteger value = total.value();
            if (value.signum() != 0) {
              kept.add(product);
              values.add(value);
            }
          });
      BigInteger[] numerators = values.toArray(new BigInteger[0]);
      BigInteger divisor = common;
      for (int k = 0; k < numerators.length && divisor.bitLength() > 1; k++) {
        divisor = gcd(divisor, numerators[k]);
      }
      for (int k = 0; k < numerators.length && divisor.bitLength() > 1; k++) {
        numerators[k] = numerators[k].divide(divisor);
      }
      return new InvariantSum(kept.toArray(new Product[0]), numerators, common.divide(divisor));
    }

    private static BigInteger gcd(BigInteger a, BigInteger b) {
      return Math.max(a.bitLength(), b.bitLength()) < Long.SIZE - 1
          ? BigInteger.valueOf(ArithmeticUtils.gcd(a.longValue(), b.longValue() % a.longValue()))
          : a.gcd(b);
    }
  }
}
