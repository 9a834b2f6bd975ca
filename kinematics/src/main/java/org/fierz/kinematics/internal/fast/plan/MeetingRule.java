package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;

/**
 * Where to take diagrams apart. Give the legs weights with an odd sum; then every tree has exactly
 * one vertex whose three branches each weigh less than half. So the amplitude is a sum over such
 * vertices, and needs no current on more than about half the legs. Of the three currents, one is
 * kept and the other two are joined into a source.
 */
final class MeetingRule {
  private static final int GLUON_WEIGHT = 4;
  private static final int[] FIXED_WEIGHTS = {4, 2, 6, 0, 8, 12};
  private static final int PREFERRED = 1 << 16;

  /** Which current is kept; between equals, the heaviest. */
  private enum Keep {
    HEAVIEST,
    SPINOR,
    FIRST_LEG
  }

  private final Legs legs;
  private final int fixedWeight;
  private final Keep keep;

  private MeetingRule(Legs legs, int fixedWeight, Keep keep) {
    this.legs = legs;
    this.fixedWeight = fixedWeight;
    this.keep = keep;
  }

  /** The rules worth comparing, the likeliest first. */
  static List<MeetingRule> candidates(Legs legs) {
    List<MeetingRule> rules = new ArrayList<>();
    for (int fixedWeight : FIXED_WEIGHTS) {
      for (Keep keep : Keep.values()) {
        MeetingRule rule = new MeetingRule(legs, fixedWeight, keep);
        boolean distinct =
            (keep != Keep.SPINOR || legs.quarkLines() > 0)
                && (fixedWeight == GLUON_WEIGHT || legs.permuted() > 0);
        if (distinct && rule.isLight(1) && rule.isLight(1 << (legs.count() - 1))) {
          rules.add(rule);
        }
      }
    }
    return rules;
  }

  private int weight(int set) {
    int gluons = Integer.bitCount(set >> legs.firstPermuted());
    return GLUON_WEIGHT * gluons + fixedWeight * (Integer.bitCount(set) - gluons) + (set & 1);
  }

  boolean isLight(int set) {
    return 2 * weight(set) < weight(legs.all());
  }

  int priority(int set, Kind kind) {
    boolean preferred =
        switch (keep) {
          case HEAVIEST -> false;
          case SPINOR -> kind.isSpinor();
          case FIRST_LEG -> (set & 1) != 0;
        };
    return weight(set) + (preferred ? PREFERRED : 0);
  }
}
