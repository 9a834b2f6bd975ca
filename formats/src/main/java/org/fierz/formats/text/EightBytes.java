package org.fierz.formats.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes of a text at once, as a long whose lowest byte is the first. */
public final class EightBytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH = 0x0101010101010101L;

  private EightBytes() {}

  public static long at(byte[] text, int start) {
    return (long) LONGS.get(text, start);
  }

  /** The top bit of each byte that is this character. */
  public static long matches(long bytes, char wanted) {
    long difference = bytes ^ (wanted * EACH);
    return ~(((difference & (0x7f * EACH)) + 0x7f * EACH) | difference) & (EACH << 7);
  }

  static boolean areDigits(long bytes) {
    return (((bytes + 0x46 * EACH) | (bytes - '0' * EACH)) & (EACH << 7)) == 0;
  }

  /** The number that eight digits spell: they are joined in pairs, then in fours, and then all. */
  static long value(long digits) {
    long ones = digits - '0' * EACH;
    long pairs = (10 * ones + (ones >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (100 * pairs + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (10_000 * fours + (fours >>> 32)) & 0xffffffffL;
  }
}
