package org.fierz.kinematics.internal.fast;

import java.util.concurrent.atomic.AtomicLong;
import org.fierz.kinematics.internal.fast.kernel.Kernels;
import org.fierz.kinematics.internal.fast.kernel.ScalarKernels;
import org.fierz.kinematics.internal.fast.kernel.VectorSupport;

/**
 * Chooses between the scalar and the vector kernels, which give the same bits. Vector code is very
 * slow until it has been compiled, so a program starts with the scalar kernels and changes over for
 * good once it has asked for more work than they finish in about that time.
 */
final class KernelChoice {
  static final Kernels SCALAR = new ScalarKernels();

  private static final AtomicLong SCALAR_MULTIPLICATIONS_LEFT = new AtomicLong(1_000_000_000);

  private KernelChoice() {}

  static Kernels forWork(long multiplications) {
    boolean small =
        SCALAR_MULTIPLICATIONS_LEFT.get() >= 0
            && SCALAR_MULTIPLICATIONS_LEFT.addAndGet(-multiplications) >= 0;
    return small ? SCALAR : fastest();
  }

  static Kernels fastest() {
    return VectorSupport.kernels().orElse(SCALAR);
  }
}
