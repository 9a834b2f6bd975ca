package org.fierz.kinematics.internal.fast.kernel;

import static org.fierz.kinematics.internal.fast.kernel.Kernel.FROM;
import static org.fierz.kinematics.internal.fast.kernel.Kernel.HEADER;
import static org.fierz.kinematics.internal.fast.kernel.Kernel.NEXT;
import static org.fierz.kinematics.internal.fast.kernel.Kernel.TO;

import java.util.Arrays;

/**
 * Joins neighbouring instructions of one operation into a <em>packed</em> one, whose entries bring
 * their own headers. With many quark lines or few helicities most lists have one or two entries,
 * and starting an instruction takes longer than running it. Packing changes no bit of a result.
 */
final class Packing {
  /** About the half cycles that it takes to start an instruction. */
  private static final int START = 50;

  private Packing() {}

  /**
   * Packs a page. An operation is packed everywhere or nowhere, so that the JIT has only one of its
   * kernels to compile.
   */
  static int[] of(int[] code) {
    long[] gains = gains(code);
    int size = code.length;
    for (int at = code[0]; at < code.length; at = code[at + NEXT]) {
      if (gains[code[at]] > 0) {
        Operation operation = Kernels.operation(code[at]);
        size += HEADER + entries(code, at) * (operation.headerLength + operation.entryLength + 1);
      }
    }
    int[] page = Arrays.copyOf(code, size);
    int length = code.length;
    int link = 0;
    for (int at = code[0]; at < code.length; ) {
      int number = code[at];
      int written = gains[number] > 0 ? length : at;
      if (gains[number] > 0) {
        page[written] = Kernels.number(Kernels.operation(number), true);
        length += HEADER;
        page[written + FROM] = length;
        for (; at < code.length && code[at] == number; at = code[at + NEXT]) {
          length = copyEntries(code, at, page, length);
        }
        page[written + TO] = length;
      } else {
        at = code[at + NEXT];
      }
      page[link] = written;
      link = written + NEXT;
    }
    page[link] = length;
    return Arrays.copyOf(page, length);
  }

  /** For the number of each kernel, the half cycles that packing would save. */
  private static long[] gains(int[] code) {
    long[] gains = new long[Kernels.COUNT];
    for (int at = code[0], before = -1; at < code.length; before = code[at], at = code[at + NEXT]) {
      Operation operation = Kernels.operation(code[at]);
      if (operation.packedTime > 0) {
        gains[code[at]] += code[at] == before ? START : 0;
        gains[code[at]] -= (long) entries(code, at) * (operation.packedTime - operation.time);
      }
    }
    return gains;
  }

  static int entries(int[] code, int at) {
    return (code[at + TO] - code[at + FROM]) / Kernels.operation(code[at]).entryLength;
  }

  /** Returns the index that follows the copies. */
  private static int copyEntries(int[] code, int at, int[] page, int first) {
    Operation operation = Kernels.operation(code[at]);
    int to = first;
    for (int n = 0, from = code[at + FROM]; from < code[at + TO]; from += operation.entryLength) {
      System.arraycopy(code, at + HEADER, page, to, operation.headerLength);
      to += operation.headerLength;
      System.arraycopy(code, from, page, to, operation.entryLength);
      to += operation.entryLength;
      page[to++] = n++;
    }
    return to;
  }
}
