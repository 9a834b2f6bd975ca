package org.fierz.kinematics.internal.fast.kernel;

import static org.fierz.kinematics.internal.fast.kernel.Kernel.FROM;
import static org.fierz.kinematics.internal.fast.kernel.Kernel.HEADER;
import static org.fierz.kinematics.internal.fast.kernel.Kernel.NEXT;
import static org.fierz.kinematics.internal.fast.kernel.Kernel.TO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes a {@link Program}. Its code is in pages, so that a long one is never copied as a whole. A
 * page starts with the index of its first instruction.
 *
 * <p>Instructions come in <em>blocks</em>. Those of a block run in the order of their ranks, and
 * for equal ranks as they were written. That lets a writer bring like instructions together.
 */
public final class ProgramWriter {
  private static final int PAGE = 1 << 20;
  private static final int NONE = -1;

  private final List<int[]> pages = new ArrayList<>();
  private int[] code = new int[256];
  private int length = 1;

  /** Where the index of the next instruction goes. */
  private int link;

  /** The instruction that {@link #add} extends, if any. */
  private int open = NONE;

  /** The instructions of the block, each as its rank and then its index. */
  private long[] block = new long[64];

  private int blockSize;
  private int rank;

  private double[] constants = new double[64];
  private int constantCount;
  private long multiplications;

  /** Starts an instruction whose entries follow, or goes on with the last one if it is the same. */
  public ProgramWriter begin(Operation operation, int... header) {
    boolean same =
        open != NONE
            && code[open] == Kernels.number(operation, false)
            && Arrays.equals(code, open + HEADER, code[open + FROM], header, 0, header.length);
    if (!same) {
      int list = length + HEADER + header.length;
      open = write(operation, list, list, header);
    }
    return this;
  }

  /** Appends a number to the entries of the open instruction, or else to a list for later ones. */
  public ProgramWriter add(int number) {
    if (length == code.length) {
      code = Arrays.copyOf(code, Math.addExact(length, length / 2));
    }
    code[length++] = number;
    if (open != NONE) {
      code[open + TO] = length;
    }
    return this;
  }

  /** Ends the open instruction, and returns the index that the next {@link #add} will write. */
  public int mark() {
    open = NONE;
    return length;
  }

  /** Writes an instruction whose entries are a list between two {@link #mark marks}. */
  public void use(int from, int to, Operation operation, int... header) {
    write(operation, from, to, header);
  }

  private int write(Operation operation, int from, int to, int[] header) {
    if (header.length != operation.headerLength) {
      throw new IllegalArgumentException(operation + " has another header");
    }
    int at = mark();
    if (blockSize == block.length) {
      block = Arrays.copyOf(block, 2 * blockSize);
    }
    block[blockSize++] = (long) rank << Integer.SIZE | at;
    add(Kernels.number(operation, false)).add(0).add(from).add(to);
    for (int number : header) {
      add(number);
    }
    return at;
  }

  /** Sets the rank of the instructions that follow in this block, which starts at rank 0. */
  public void rank(int rank) {
    if (rank != this.rank) {
      this.rank = rank;
      mark();
    }
  }

  /** Ends the block. No later instruction may use its lists. */
  public void endBlock() {
    linkBlock();
    if (length > PAGE) {
      turnPage();
    }
  }

  private void linkBlock() {
    Arrays.sort(block, 0, blockSize);
    for (int i = 0; i < blockSize; i++) {
      code[link] = (int) block[i];
      link = (int) block[i] + NEXT;
    }
    blockSize = 0;
    rank = 0;
    mark();
  }

  private void turnPage() {
    code[link] = length;
    for (int at = code[0]; at < length; at = code[at + NEXT]) {
      multiplications +=
          (long) Packing.entries(code, at) * Kernels.operation(code[at]).multiplications;
    }
    pages.add(Arrays.copyOf(code, length));
    length = 1;
    link = 0;
  }

  /** Stores constants and returns the index of the first. */
  public int constants(double... values) {
    int first = constantCount;
    constantCount = Math.addExact(first, values.length);
    if (constantCount > constants.length) {
      constants = Arrays.copyOf(constants, Math.addExact(constantCount, constantCount / 2));
    }
    System.arraycopy(values, 0, constants, first, values.length);
    return first;
  }

  public Program finish() {
    linkBlock();
    turnPage();
    // The memory of a long program is estimated from its lists as they were written.
    if (pages.size() == 1) {
      pages.set(0, Packing.of(pages.get(0)));
    }
    return new Program(
        pages.toArray(new int[0][]), Arrays.copyOf(constants, constantCount), multiplications);
  }
}
