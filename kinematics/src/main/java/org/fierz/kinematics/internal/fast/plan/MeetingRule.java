package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Spin;
import org.fierz.kinematics.process.Particle;

/**
 * Where to take diagrams apart. Give the legs weights with an odd sum; then every tree has exactly
 * one vertex whose three branches each weigh less than half. So the amplitude is a sum over such
 * vertices, and needs no current on more than about half the legs. Of the three currents, one is
 * kept and the other two are joined into a source.
 */
final class MeetingRule {
  private static final int GLUON_WEIGHT = 4;

  /** The weights to try for the other coloured legs, and for those without colour. */
  private static final int[] FIXED_WEIGHTS = {GLUON_WEIGHT, 2, 0};

  private static final int[] COLOURLESS_WEIGHTS = {2, 0};
  private static final int PREFERRED = 1 << 16;

  /** Which current is kept; between equals, the heaviest. */
  private enum Keep {
    HEAVIEST,
    GLUON,
    SPINOR,
    FIRST_LEG
  }

  private final int[] weights;
  private final int total;
  private final Keep keep;

  private MeetingRule(Legs legs, int fixedWeight, int colourlessWeight, Keep keep) {
    this.keep = keep;
    weights = new int[legs.count()];
    for (int leg = 0; leg < weights.length; leg++) {
      int coloured = leg < legs.firstPermuted() ? fixedWeight : GLUON_WEIGHT;
      weights[leg] = (legs.isColoured(leg) ? coloured : colourlessWeight) + (leg == 0 ? 1 : 0);
    }
    total = weight(legs.all());
  }

  /**
   * The rules worth comparing, the likeliest first. The search is most of a small plan's set-up, so
   * the weights and the choice of what to keep are varied in turn, and not in all combinations.
   */
  static List<MeetingRule> candidates(Legs legs) {
    boolean colourless = legs.firstGluon() > 2 * legs.quarkLines();
    List<MeetingRule> rules = new ArrayList<>();
    for (int i = 0; i < (colourless ? COLOURLESS_WEIGHTS.length : 1); i++) {
      for (Keep keep : Keep.values()) {
        boolean bySpin = keep == Keep.GLUON || keep == Keep.SPINOR;
        int weights = keep == Keep.HEAVIEST && legs.permuted() > 0 ? FIXED_WEIGHTS.length : 1;
        for (int j = 0; j < weights && (!bySpin || legs.quarkLines() > 0); j++) {
          MeetingRule rule = new MeetingRule(legs, FIXED_WEIGHTS[j], COLOURLESS_WEIGHTS[i], keep);
          if (rule.hasLightLegs()) {
            rules.add(rule);
          }
        }
      }
    }
    return rules;
  }

  private boolean hasLightLegs() {
    for (int weight : weights) {
      if (2 * weight > total) {
        return false;
      }
    }
    return true;
  }

  private int weight(int set) {
    int sum = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      sum += weights[Integer.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  boolean isLight(int set) {
    return 2 * weight(set) < total;
  }

  int priority(int set, Field field) {
    boolean preferred =
        switch (keep) {
          case HEAVIEST -> false;
          case GLUON -> field.particle() == Particle.GLUON;
          case SPINOR -> field.spin() == Spin.FERMION;
          case FIRST_LEG -> (set & 1) != 0;
        };
    return weight(set) + (preferred ? PREFERRED : 0);
  }
}
