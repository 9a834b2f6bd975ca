package org.fierz.kinematics.process;

import java.util.List;

/**
 * A decay in a process's chain.
 *
 * @param legs a bit for each leg that comes from it, through further decays too
 * @param helicities those of the parent that count; fewer than all if it is polarised
 * @since 0.2
 */
public record Decay(Particle parent, int legs, List<Integer> helicities) {
  /** Keeps a copy of the helicities. */
  public Decay {
    helicities = List.copyOf(helicities);
  }

  /** Whether only some of the parent's helicities count. */
  public boolean isPolarised() {
    return helicities.size() < parent.helicities().size();
  }
}
