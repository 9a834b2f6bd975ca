package org.fierz.kinematics.internal.fast.plan;

import java.util.Objects;
import java.util.Optional;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.process.Particle;

/**
 * What a cross section does to a timelike propagator near its peak, by changing D = p^2 - M^2. A
 * particle that {@code $} names is taken out while it is on shell. A peak that is too narrow for
 * doubles to resolve is made wider and lower, with the same area.
 *
 * @param slot that of D
 * @param low with {@code high}, the range of D that is taken out
 * @param peak M Gamma
 * @param widened M times the {@link #sampledWidth}
 */
public record PeakWindow(int slot, double low, double high, double peak, double widened) {
  /** The least width, over the mass, that leaves D seven digits on the peak. */
  private static final double NARROWEST = 1e-8;

  /** A widened peak ends so many of its widths out, which loses 6e-5 of its area. */
  private static final double SPAN = 1e4;

  /** A D at which the propagator is nothing, and whose square is finite. */
  private static final double FAR = 1e100;

  /** The width that a particle's peak has in a cross section. */
  public static double sampledWidth(double mass, double width) {
    return width > 0 ? Math.max(width, NARROWEST * mass) : 0;
  }

  /** For the line of a set of legs, if it needs one. */
  static Optional<PeakWindow> of(Legs legs, int set, Field field, int line) {
    Particle particle = Objects.requireNonNull(field.particle());
    double mass = legs.graph().couplings().parameters().mass(particle);
    double width = legs.graph().couplings().width(particle);
    int beams = (1 << legs.process().incoming()) - 1;
    int own = legs.processSet(set);
    int products = (own & beams) == 0 ? own : legs.all() ^ own;
    if (!(width > 0) || (products & beams) != 0) {
      return Optional.empty();
    }
    double threshold = 0;
    for (int leg = 0; leg < legs.count(); leg++) {
      threshold += (products >> legs.processLeg(leg) & 1) * legs.mass(leg);
    }
    double sampled = threshold < mass ? sampledWidth(mass, width) : width;
    double reach = legs.process().isKeptOffShell(own, particle) ? legs.reach() * sampled : 0;
    double below = Math.min(reach, mass);
    return reach == 0 && sampled == width
        ? Optional.empty()
        : Optional.of(
            new PeakWindow(
                line + LineTable.DENOMINATOR,
                below * (below - 2 * mass),
                reach * (reach + 2 * mass),
                mass * width,
                mass * sampled));
  }

  /** The D to take in place of the true one. */
  public double apply(double d) {
    if (d > low && d < high) {
      return FAR;
    }
    return widened > peak && Math.abs(d) < SPAN * widened
        ? Math.copySign(Math.sqrt((d * d + widened * widened) * peak / widened - peak * peak), d)
        : d;
  }
}
