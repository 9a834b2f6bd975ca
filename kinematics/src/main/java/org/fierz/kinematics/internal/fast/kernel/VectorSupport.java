package org.fierz.kinematics.internal.fast.kernel;

import java.util.Optional;

/** Finds the vector kernels, which need {@code --add-modules jdk.incubator.vector}. */
public final class VectorSupport {
  private static final Optional<Kernels> KERNELS = load();

  private VectorSupport() {}

  /** Empty if the module is absent, or if this processor's vectors hold only one number. */
  public static Optional<Kernels> kernels() {
    return KERNELS;
  }

  private static Optional<Kernels> load() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.empty();
    }
    try {
      Kernels kernels =
          Class.forName(VectorSupport.class.getPackageName() + ".vector.VectorKernels")
              .asSubclass(Kernels.class)
              .getConstructor()
              .newInstance();
      return kernels.lanes() > 1 ? Optional.of(kernels) : Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the vector kernels are missing from this build", e);
    }
  }
}
