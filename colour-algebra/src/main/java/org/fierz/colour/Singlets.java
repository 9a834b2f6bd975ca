package org.fierz.colour;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import org.fierz.InvalidInputException;

/**
 * Counts the colour singlets of some partons, which is the dimension of their colour space.
 *
 * <p>For n quark lines in U(Nc) they are u(n) in the Toeplitz determinant of Bessel functions, det
 * I_(i-j)(2t) = sum of u(n) t^2n / n!^2, of size Nc (Gessel). A gluon is such a line less its
 * trace.
 *
 * @since 0.3
 */
public final class Singlets {
  /** The most gluons and quark lines together. */
  public static final int MAX_PARTONS = 100;

  private final BigInteger[][] binomials;

  private Singlets(int terms) {
    binomials = new BigInteger[terms][];
    for (int n = 0; n < terms; n++) {
      binomials[n] = new BigInteger[n + 1];
      for (int k = 0; k <= n; k++) {
        binomials[n][k] = k == 0 || k == n ? ONE : binomials[n - 1][k - 1].add(binomials[n - 1][k]);
      }
    }
  }

  /** Returns the number for general Nc: the size of the complete basis. */
  public static BigInteger count(int gluons, int quarkLines) {
    return count(gluons, quarkLines, Integer.MAX_VALUE);
  }

  /**
   * Returns the number in SU(nc).
   *
   * @throws InvalidInputException for more than 100 gluons and quark lines together
   */
  public static BigInteger count(int gluons, int quarkLines, int nc) {
    if (nc < 2 || gluons < 0 || quarkLines < 0 || gluons > MAX_PARTONS - quarkLines) {
      throw new InvalidInputException(
          "singlets are counted for Nc from 2, and up to %d gluons and quark lines together"
              .formatted(MAX_PARTONS));
    }
    int partons = gluons + quarkLines;
    Singlets series = new Singlets(2 * partons + (nc < partons ? nc : 0) + 2);
    BigInteger[] unitary = nc < partons ? series.unitary(nc, partons) : factorials(partons);
    BigInteger count = ZERO;
    for (int traces = 0; traces <= gluons; traces++) {
      BigInteger term = series.binomials[gluons][traces].multiply(unitary[partons - traces]);
      count = traces % 2 == 0 ? count.add(term) : count.subtract(term);
    }
    return count;
  }

  private static BigInteger[] factorials(int last) {
    BigInteger[] factorials = new BigInteger[last + 1];
    Arrays.setAll(factorials, n -> n == 0 ? ONE : factorials[n - 1].multiply(integer(n)));
    return factorials;
  }

  /**
   * The determinants D(k) follow from the discrete Painleve equation, x(k+1) + x(k-1) = -k x(k) /
   * (t (1 - x(k)^2)), with D(k+1) D(k-1) = D(k)^2 (1 - x(k)^2). A series is held as the integers
   * beside t^n / n!, and each step loses the last of them.
   */
  private BigInteger[] unitary(int nc, int lines) {
    BigInteger[] ratio = bessel(0);
    BigInteger[] determinant = ratio;
    BigInteger[] earlier = constant(-1);
    // With this sign of x, the equation is unchanged and x(1) is positive.
    BigInteger[] x = quotient(bessel(1), ratio);
    for (int k = 1; k < nc; k++) {
      BigInteger[] rest = product(x, x);
      Arrays.setAll(rest, n -> n == 0 ? ONE : rest[n].negate());
      ratio = product(ratio, rest);
      determinant = product(determinant, ratio);
      BigInteger[] scaled = quotient(x, rest);
      BigInteger[] next = constant(0);
      for (int n = 0; n + k < next.length; n++) {
        next[n] = scaled[n + 1].multiply(integer(-k)).divide(integer(n + 1)).subtract(earlier[n]);
      }
      earlier = x;
      x = next;
    }
    BigInteger[] counts = new BigInteger[lines + 1];
    for (int n = 0; n <= lines; n++) {
      counts[n] = determinant[2 * n].divide(binomials[2 * n][n]);
    }
    return counts;
  }

  private BigInteger[] constant(int value) {
    BigInteger[] series = new BigInteger[binomials.length];
    Arrays.setAll(series, n -> integer(n == 0 ? value : 0));
    return series;
  }

  /** I_0(2t) or I_1(2t). */
  private BigInteger[] bessel(int order) {
    BigInteger[] series = new BigInteger[binomials.length];
    Arrays.setAll(series, n -> n % 2 == order ? binomials[n][n / 2] : ZERO);
    return series;
  }

  private BigInteger[] product(BigInteger[] a, BigInteger[] b) {
    BigInteger[] product = new BigInteger[a.length];
    Arrays.setAll(product, n -> convolution(a, b, n));
    return product;
  }

  /** The divisor starts with 1. */
  private BigInteger[] quotient(BigInteger[] a, BigInteger[] divisor) {
    BigInteger[] quotient = constant(0);
    for (int n = 0; n < a.length; n++) {
      quotient[n] = a[n].subtract(convolution(quotient, divisor, n));
    }
    return quotient;
  }

  private BigInteger convolution(BigInteger[] a, BigInteger[] b, int n) {
    BigInteger sum = ZERO;
    for (int k = 0; k <= n; k++) {
      sum = sum.add(a[k].multiply(b[n - k]).multiply(binomials[n][k]));
    }
    return sum;
  }

  private static BigInteger integer(int value) {
    return BigInteger.valueOf(value);
  }
}
