package org.fierz.kinematics.internal.fast.kernel;

import org.jspecify.annotations.Nullable;

/**
 * A kernel for each operation, on a workspace of <em>slots</em> that hold one real number for each
 * lane. All sets of kernels round in the same order, so results do not depend on the lanes.
 */
public abstract class Kernels {
  /** The first slots of a workspace stay zero. */
  public static final int ZEROS = 12;

  private static final Operation[] OPERATIONS = Operation.values();

  /** The kernels' numbers are below this. */
  static final int COUNT = 2 * OPERATIONS.length;

  private final int lanes;
  private final int origin;
  private final @Nullable Kernel[] made = new Kernel[COUNT];

  protected Kernels(int lanes, int origin) {
    this.lanes = lanes;
    this.origin = origin;
  }

  public final int lanes() {
    return lanes;
  }

  /** The index of slot 0 in the workspace; slot s and lane l are at origin + s lanes + l. */
  public final int origin() {
    return origin;
  }

  /** The number of an operation's kernel, or of its {@link Packing packed} one. */
  @SuppressWarnings("EnumOrdinal") // Programs are never saved.
  static int number(Operation operation, boolean packed) {
    return 2 * operation.ordinal() + (packed ? 1 : 0);
  }

  /** The reverse of {@link #number}. */
  static Operation operation(int number) {
    return OPERATIONS[number / 2];
  }

  /** A {@link Kernel}; declaring that type would make the verifier load every one of them. */
  protected abstract Object create(int number);

  /** Kernels have no state, so threads that race here do no harm. */
  final Kernel get(int number) {
    Kernel kernel = made[number];
    if (kernel == null) {
      kernel = (Kernel) create(number);
      made[number] = kernel;
    }
    return kernel;
  }
}
