package org.fierz.kinematics.internal.fast.kernel;

import java.util.Optional;

/** Finds the kernels that this JVM and processor run best. */
public final class Machine {
  public static final Kernels SCALAR = new ScalarKernels();

  /** Loaded when first needed, since a short job does without. */
  private static final class Best {
    static final Kernels KERNELS =
        obstacle().isEmpty() ? load("VectorKernels", Kernels.class) : SCALAR;
  }

  /** Likewise. */
  private static final class Precise {
    static final Kernels KERNELS = new DoubleDoubleKernels();
  }

  private Machine() {}

  /** The kernels whose two lanes are the parts of one double-double number. */
  public static Kernels doubleDouble() {
    return Precise.KERNELS;
  }

  /** The vector kernels, unless there is an {@link #obstacle} or a vector holds one number. */
  public static Kernels best() {
    return Best.KERNELS.lanes() > 1 ? Best.KERNELS : SCALAR;
  }

  /** Why the vector kernels cannot be used; empty if they can. */
  public static Optional<String> obstacle() {
    if (!Arithmetic.HAS_FMA) {
      return Optional.of("the processor has no fused multiply-add (FMA), or -XX:-UseFMA hides it");
    }
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of("Java was started without --add-modules jdk.incubator.vector");
    }
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("emulated-client")
        || mode.contains("interpreted mode")
        || JvmFlags.is("TieredStopAtLevel", "2", "3")) {
      return Optional.of(
          "Java's optimising compiler is switched off, as by -XX:TieredStopAtLevel or -Xint");
    }
    return Optional.empty();
  }

  static <T> T load(String name, Class<T> type) {
    try {
      return Class.forName(Machine.class.getPackageName() + ".vector." + name)
          .asSubclass(type)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the vector kernels are missing from this build", e);
    }
  }
}
