package org.fierz.formats.text;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a double with 17 significant digits, as C's {@code %.16e} does, without allocating. The
 * JDK's formatters take longer than a small matrix element, and the shortest-form writers of
 * libraries drop digits.
 */
public final class Scientific {
  /** The most bytes that a number takes. */
  public static final int MAX_LENGTH = 24;

  private static final int DECIMALS = 16;
  private static final long[] TENS =
      LongStream.iterate(1, ten -> 10 * ten).limit(DECIMALS + 1).toArray();

  /** The digits of 00 to 99. */
  private static final byte[] PAIRS = new byte[200];

  static {
    for (int i = 0; i < PAIRS.length; i++) {
      PAIRS[i] = (byte) ('0' + (i % 2 == 0 ? i / 20 : i / 2 % 10));
    }
  }

  private static final int LARGEST_POWER = 350;
  private static final @Nullable Power[] POWERS = new Power[2 * LARGEST_POWER + 1];

  /** A power of ten, rounded down to (high 2^63 + low) 2^exponent with high of 63 bits. */
  record Power(long high, long low, int exponent) {}

  private Scientific() {}

  /** The 17 digits of a number. */
  public static String format(double value) {
    byte[] text = new byte[MAX_LENGTH];
    return new String(text, 0, write(value, text, 0), StandardCharsets.US_ASCII);
  }

  /** Writes a finite number from {@code start} on, and returns where it ends. */
  public static int write(double value, byte[] text, int start) {
    return write(value, DECIMALS, text, start);
  }

  /** The same with 1 to 16 digits after the point. */
  public static int write(double value, int decimals, byte[] text, int start) {
    long one = TENS[decimals];
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("not a finite number: " + value);
    }
    int at = start;
    if (value < 0) {
      text[at++] = '-';
    }
    long digits = 0;
    int decade = 0;
    if (value != 0) {
      long bits = Double.doubleToRawLongBits(Math.abs(value));
      int biased = (int) (bits >>> 52);
      long mantissa = biased == 0 ? bits : (bits & ((1L << 52) - 1)) | (1L << 52);
      int shift = Long.numberOfLeadingZeros(mantissa) - 1;
      mantissa <<= shift;
      int exponent = Math.max(biased, 1) - 1075 - shift;
      // floor(log10(2^(exponent + 62))): the decade, or one below it.
      decade = ((exponent + 62) * 315_653) >> 20;
      digits = scaled(mantissa, exponent, decimals - decade);
      if (digits >= 10 * one) {
        decade++;
        digits = scaled(mantissa, exponent, decimals - decade);
      }
    }
    // All digits go one place to the right, and the first then makes way for the point.
    int high = Math.max(0, decimals - 7);
    int end = writeDigits((int) (digits / 100_000_000), high, text, at + 1);
    end = writeDigits((int) (digits % 100_000_000), decimals + 1 - high, text, end);
    text[at] = text[at + 1];
    text[at + 1] = '.';
    at = end;
    text[at] = 'e';
    text[at + 1] = (byte) (decade < 0 ? '-' : '+');
    return writeDigits(Math.abs(decade), Math.abs(decade) < 100 ? 2 : 3, text, at + 2);
  }

  private static int writeDigits(int number, int count, byte[] text, int start) {
    int rest = number;
    int at = start + count - 2;
    for (; at >= start; at -= 2) {
      int pair = 2 * (rest % 100);
      text[at] = PAIRS[pair];
      text[at + 1] = PAIRS[pair + 1];
      rest /= 100;
    }
    if (at + 1 == start) {
      text[start] = (byte) ('0' + rest);
    }
    return start + count;
  }

  /** mantissa 2^exponent 10^decades, rounded half to even; the mantissa has 63 bits. */
  private static long scaled(long mantissa, int exponent, int decades) {
    Power power = power(decades);
    // The product in three words of 63 bits: top, middle and bottom.
    long middle = lowWord(mantissa, power.high()) + highWord(mantissa, power.low());
    long top = highWord(mantissa, power.high()) + (middle >>> 63);
    boolean inexact = (middle << 1) != 0 || lowWord(mantissa, power.low()) != 0;
    int dropped = -(exponent + power.exponent() + 126);
    long whole = top >>> dropped;
    long rest = top & ((1L << dropped) - 1);
    long half = 1L << (dropped - 1);
    return rest > half || (rest == half && (inexact || (whole & 1) == 1)) ? whole + 1 : whole;
  }

  static long highWord(long a, long b) {
    return (Math.multiplyHigh(a, b) << 1) | ((a * b) >>> 63);
  }

  private static long lowWord(long a, long b) {
    return (a * b) & Long.MAX_VALUE;
  }

  /** Made on first use. Threads may race here, since a record's fields are final. */
  static Power power(int decades) {
    Power power = POWERS[decades + LARGEST_POWER];
    if (power == null) {
      BigInteger tens = BigInteger.TEN.pow(Math.abs(decades));
      int exponent = decades >= 0 ? tens.bitLength() - 126 : -tens.bitLength() - 125;
      BigInteger bits =
          decades >= 0
              ? tens.shiftRight(exponent)
              : BigInteger.ONE.shiftLeft(-exponent).divide(tens);
      power =
          new Power(bits.shiftRight(63).longValue(), bits.longValue() & Long.MAX_VALUE, exponent);
      POWERS[decades + LARGEST_POWER] = power;
    }
    return power;
  }
}
