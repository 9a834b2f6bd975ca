package org.fierz.formats.text;

import java.nio.charset.StandardCharsets;
import org.fierz.InvalidInputException;

/**
 * Real numbers as C and Fortran write them: {@code 1.5e3}, {@code -.144E+00}, {@code 1.0D-3}, and
 * {@code 0.1-100}, where Fortran drops the letter to make room for a third digit. This is the
 * inverse of {@link Scientific}, on the same powers of ten. A number's end is found in the pass
 * that reads it, since a second pass takes as long as a small matrix element. An instance is for
 * one thread.
 */
public final class FortranNumbers {
  private static final int MAX_LENGTH = 200;
  private static final long ROOM_FOR_A_DIGIT = Long.MAX_VALUE / 10 - 1;
  private static final long ROOM_FOR_EIGHT = Long.MAX_VALUE / 100_000_000 - 1;

  /** Within this many decades no result overflows or is subnormal. */
  private static final int NORMAL_DECADES = 270;

  private int end;

  /**
   * The finite number that the whole word spells.
   *
   * @throws InvalidInputException if it spells none; the caller adds the place
   */
  public static double parse(String word) {
    double value = parseOrNaN(word);
    if (Double.isNaN(value)) {
      throw new InvalidInputException(
          TextInput.quote(word) + " is not a finite number; write one like 172.5 or 1.2e-3");
    }
    return value;
  }

  /** The finite number that the whole word spells, or NaN. */
  public static double parseOrNaN(String word) {
    byte[] text = word.replace('\u2212', '-').getBytes(StandardCharsets.ISO_8859_1);
    FortranNumbers reader = new FortranNumbers();
    double value = reader.read(text, 0);
    return reader.end == text.length ? value : Double.NaN;
  }

  /** Where the last {@link #read} stopped. */
  public int end() {
    return end;
  }

  /** The finite number that starts here, or NaN. The caller judges what follows it. */
  public double read(byte[] text, int start) {
    int first = afterSign(text, start);
    int at = first;
    int point = -1;
    int dropped = 0;
    long digits = 0;
    for (; at < text.length; at++) {
      int digit = text[at] - '0';
      if (digit < 0 || digit > 9) {
        if (text[at] != '.' || point >= 0) {
          break;
        }
        point = at;
        while (at + Long.BYTES < text.length && digits < ROOM_FOR_EIGHT) {
          long eight = EightBytes.at(text, at + 1);
          if (!EightBytes.areDigits(eight)) {
            break;
          }
          digits = 100_000_000 * digits + EightBytes.value(eight);
          at += Long.BYTES;
        }
      } else if (digits < ROOM_FOR_A_DIGIT) {
        digits = 10 * digits + digit;
      } else {
        dropped++;
      }
    }
    end = at;
    if (at - first == (point < 0 ? 0 : 1)) {
      return Double.NaN;
    }
    int exponent = exponent(text, point >= 0);
    if (end - start > MAX_LENGTH) {
      return Double.NaN;
    }
    double size =
        digits == 0
            ? 0
            : nearest(digits, exponent + dropped - (point < 0 ? 0 : at - point - 1), dropped > 0);
    if (Double.isNaN(size)) {
      size =
          Double.parseDouble(
              new String(text, first, at - first, StandardCharsets.ISO_8859_1) + "e" + exponent);
    }
    // The signs of momenta are random, so a branch on them would often be mispredicted.
    return size == Double.POSITIVE_INFINITY ? Double.NaN : size * (1 - 2 * is(text[start], '-'));
  }

  /** Moves the end past an exponent, if one stands there. */
  private int exponent(byte[] text, boolean mayLackLetter) {
    int letter = end < text.length ? text[end] | ' ' : 0;
    int sign = letter == 'e' || letter == 'd' || letter == 'q' ? end + 1 : end;
    int first = afterSign(text, sign);
    int at = first;
    int size = 0;
    for (; at < text.length && text[at] >= '0' && text[at] <= '9'; at++) {
      size = Math.min(10 * size + text[at] - '0', 99_999);
    }
    if (at == first || (sign == end && !(mayLackLetter && at - first == 3))) {
      return 0;
    }
    end = at;
    return text[sign] == '-' ? -size : size;
  }

  private static int afterSign(byte[] text, int at) {
    return at < text.length ? at + is(text[at], '+') + is(text[at], '-') : at;
  }

  /** 1 or 0, without a branch. */
  private static int is(byte found, char wanted) {
    return (((found & 0xff) ^ wanted) - 1) >>> 31;
  }

  /** digits 10^decades, correctly rounded; NaN if 63 bits of the product cannot tell which way. */
  private static double nearest(long digits, int decades, boolean cut) {
    if (Math.abs(decades) > NORMAL_DECADES) {
      return Double.NaN;
    }
    Scientific.Power power = Scientific.power(decades);
    int shift = Long.numberOfLeadingZeros(digits) - 1;
    long top = Scientific.highWord(digits << shift, power.high());
    int spare = Long.SIZE - Long.numberOfLeadingZeros(top) - 53;
    long rest = top & ((1L << spare) - 1);
    long half = 1L << (spare - 1);
    // The power, the product and perhaps the digits were all rounded down.
    if (((half - rest) & Long.MAX_VALUE) <= 2 + (cut ? 1L << shift : 0)) {
      return Double.NaN;
    }
    long twos = 126L + power.exponent() - shift + spare;
    return ((top + half) >>> spare) * Double.longBitsToDouble((twos + Double.MAX_EXPONENT) << 52);
  }
}
