package org.fierz.kinematics.internal.fast;

import java.util.concurrent.atomic.AtomicLong;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.ScalarKernels;
import org.fierz.kinematics.internal.fast.kernel.VectorSupport;

/**
 * Chooses between the scalar and the vector kernels, which give the same bits. Vector code is very
 * slow until it has been compiled, so a program starts with the scalar kernels and changes over for
 * good once it has asked for enough work to repay that wait.
 */
final class KernelChoice {
  static final Kernels SCALAR = new ScalarKernels();

  // In multiplications: the most for one request, and the sum after which more is surely to come.
  private static final long SMALL_REQUEST = 2_000_000_000;
  private static final long SMALL_TOTAL = 400_000_000;

  private static final AtomicLong DONE = new AtomicLong();

  private KernelChoice() {}

  static Kernels forWork(long multiplications) {
    if (DONE.get() > SMALL_TOTAL) {
      return fastest();
    }
    DONE.addAndGet(multiplications);
    return multiplications <= SMALL_REQUEST ? SCALAR : fastest();
  }

  static void changeOver() {
    DONE.addAndGet(SMALL_TOTAL + 1);
  }

  static Kernels fastest() {
    return VectorSupport.kernels().orElse(SCALAR);
  }
}
