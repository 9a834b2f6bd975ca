package org.fierz.formats.slha;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fierz.kinematics.process.Interactions;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/**
 * What a reader of some values must know of their widths.
 *
 * @since 0.2
 */
public final class Widths {
  private Widths() {}

  /** Sentences on a top width beside a top leg, and on values that depend on the gauge. */
  public static List<String> remarks(List<PartonProcess> processes, Parameters parameters) {
    Set<String> remarks = new LinkedHashSet<>();
    for (PartonProcess process : processes) {
      Interactions interactions = Interactions.of(process, parameters);
      boolean expected = parameters.isWidthForced(Particle.TOP) && interactions.isGaugeInvariant();
      if (hasTopLeg(process) && !expected && hasWideTop(interactions)) {
        remarks.add("the top keeps its width, although a top is an external leg");
      }
      if (!interactions.isGaugeInvariant()) {
        remarks.add(
            "the value is not gauge invariant, and depends on the frame: "
                + cause(process, parameters));
      }
    }
    return List.copyOf(remarks);
  }

  private static boolean hasTopLeg(PartonProcess process) {
    return process.particles().contains(Particle.TOP)
        || process.particles().contains(Particle.ANTI_TOP);
  }

  private static boolean hasWideTop(Interactions interactions) {
    return interactions.propagators().contains(Particle.TOP)
        && interactions.width(Particle.TOP) != 0;
  }

  private static String cause(PartonProcess process, Parameters parameters) {
    Parameters narrow = parameters;
    for (Particle particle : List.of(Particle.TOP, Particle.W_PLUS, Particle.Z, Particle.HIGGS)) {
      narrow = narrow.withWidth(particle, 0);
    }
    if (!Interactions.of(process, narrow).isGaugeInvariant()) {
      return "the diagrams that are kept break a Ward identity"
          + (parameters.complexMasses() ? "" : ", which the complex-mass scheme cannot mend");
    }
    return parameters.complexMasses()
        ? "the width of an external particle breaks a Ward identity"
        : "a fixed width breaks a Ward identity, which the complex-mass scheme keeps";
  }
}
