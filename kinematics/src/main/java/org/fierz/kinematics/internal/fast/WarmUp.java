package org.fierz.kinematics.internal.fast;

import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets one thread at a time run the vector kernels until the JIT has compiled them. Before that
 * they are a hundred times slower, and more threads would only take the processor from the
 * compiler.
 */
final class WarmUp {
  /** Multiplications a nanosecond that only compiled kernels reach. */
  private static final int COMPILED_RATE = 1;

  /** After this long the threads go ahead, however slow the machine. */
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  private static final ReentrantLock TURN = new ReentrantLock();
  private static volatile boolean over;
  private static long spent;

  private WarmUp() {}

  static boolean isOver() {
    return over;
  }

  /** Runs a pass of the vector kernels that does so many multiplications, when it is its turn. */
  static void run(Runnable pass, long multiplications) {
    TURN.lock();
    try {
      if (!over) {
        long start = System.nanoTime();
        pass.run();
        long nanos = System.nanoTime() - start;
        spent += nanos;
        over = multiplications > COMPILED_RATE * nanos || spent > PATIENCE_NANOS;
        return;
      }
    } finally {
      TURN.unlock();
    }
    pass.run();
  }
}
