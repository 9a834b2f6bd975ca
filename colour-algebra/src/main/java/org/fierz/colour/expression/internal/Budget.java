package org.fierz.colour.expression.internal;

import org.fierz.InvalidInputException;

/**
 * The work and memory that one reduction may use. A short text can ask for any amount of either, so
 * both are counted as the algebra goes.
 */
final class Budget {
  /** The rest of the heap is for the syntax tree, the output and the garbage collector. */
  private final long room = Runtime.getRuntime().maxMemory() / 5 * 2;

  private long steps;
  private long held;

  /** Counts steps: one is a term rewritten, or a product of two small integers. */
  void spend(long count) {
    steps += count;
    if (steps > Limits.STEPS) {
      throw Limits.exceeded(Limits.STEPS, "steps");
    }
  }

  /** Counts memory that stays in use until it is released. */
  void hold(long bytes) {
    requireRoom(bytes);
    held += bytes;
  }

  void release(long bytes) {
    held -= bytes;
  }

  void requireRoom(long bytes) {
    if (held + bytes > room) {
      throw new InvalidInputException(
          "the expression is too large for a Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; split it into smaller ones, or allow a larger heap (-Xmx)");
    }
  }
}
