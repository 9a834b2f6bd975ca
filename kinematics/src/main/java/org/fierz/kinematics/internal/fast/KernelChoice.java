package org.fierz.kinematics.internal.fast;

import java.util.concurrent.atomic.AtomicLong;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.Machine;

/**
 * Chooses between the scalar and the vector kernels, which give the same bits. Vector code is very
 * slow until it has been compiled, so a program starts with the scalar kernels and changes over for
 * good once it has asked for enough work to repay that wait.
 */
public final class KernelChoice {
  // In multiplications: the most for one request, and the sum after which more is surely to come.
  private static final long SMALL_REQUEST = 1_000_000_000;
  private static final long SMALL_TOTAL = 200_000_000;

  private static final AtomicLong DONE = new AtomicLong();

  private KernelChoice() {}

  static Kernels forWork(long multiplications) {
    if (DONE.get() > SMALL_TOTAL) {
      return Machine.best();
    }
    DONE.addAndGet(multiplications);
    return multiplications <= SMALL_REQUEST ? Machine.SCALAR : Machine.best();
  }

  /** For a program that knows that enough work is to come. */
  public static void changeOver() {
    DONE.addAndGet(SMALL_TOTAL + 1);
  }
}
