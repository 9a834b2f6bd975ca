package org.fierz.kinematics.internal.model;

import java.util.List;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * A particle that enters or leaves a {@link Step}.
 *
 * @param helicities those that are summed, ascending
 */
public record Leg(Particle particle, List<Integer> helicities, @Nullable Step decay) {
  public static Leg of(Particle particle) {
    return new Leg(particle, particle.helicities(), null);
  }

  public Leg withDecay(@Nullable Step step) {
    return new Leg(particle, helicities, step);
  }

  public boolean isPolarised() {
    return helicities.size() < particle.helicities().size();
  }

  /** The polarisation as it follows a name, or nothing. */
  String braces() {
    if (!isPolarised()) {
      return "";
    }
    StringBuilder text = new StringBuilder("{");
    for (int helicity : helicities) {
      text.append("L0R".charAt(helicity + 1));
    }
    return text.append('}').toString().replace("LR", "T");
  }

  /** Equal for legs that are identical particles with identical fates. */
  public String identity() {
    return decay == null ? toString() : this + "(" + decay.identity() + ")";
  }

  @Override
  public String toString() {
    return particle.symbol() + braces();
  }
}
