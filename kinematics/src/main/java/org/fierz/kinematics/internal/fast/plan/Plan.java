package org.fierz.kinematics.internal.fast.plan;

import java.util.List;
import org.fierz.kinematics.internal.fast.kernel.Program;

/**
 * The programs for a process's amplitudes, and the slots that each lane must fill first.
 *
 * @param lines computes the momenta and denominators of the internal lines
 * @param currents computes the currents on up to about half the legs
 * @param amplitudes joins them, and adds the results to the amplitudes
 * @param invariants the first slot of the legs' momenta and their products; see {@link LineTable}
 * @param slots the size of the workspace
 */
public record Plan(
    Program lines,
    Program currents,
    Program amplitudes,
    int invariants,
    List<Leaf> leaves,
    List<Projector> projectors,
    List<PeakWindow> windows,
    int slots) {
  /** Where a leg's states go: one after another for its inner helicities. */
  public record Leaf(int leg, Form form, int slot) {}

  /**
   * Where the states go that make the propagator of a polarised particle that decays.
   *
   * @param decay its place among {@link Legs#polarisedDecays()}
   * @param fromProducts whether it acts on the side of the decay, or on that of the production
   */
  public record Projector(int decay, boolean fromProducts, int slot) {
    /** Two states of eight slots for each of two helicities. */
    public static final int SLOTS = 32;
  }

  /** The real multiplications for a lane. */
  public long multiplications() {
    return lines.multiplications() + currents.multiplications() + amplitudes.multiplications();
  }
}
