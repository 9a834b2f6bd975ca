package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;

/** The diagrams of some colour structures, taken apart in each of the ways worth comparing. */
public final class DiagramCuts {
  /** No further rule is tried once this many meetings have been looked at. */
  private static final long SEARCH_BUDGET = 400_000;

  /** The heap that the search holds for each meeting, as measured with a million or more. */
  private static final int MEETING_BYTES = 250;

  private static final int STRUCTURES_FOR_EACH_SAMPLE = 32;
  private static final int MOST_SAMPLES = 16;

  final Legs legs;
  final Shapes shapes;
  final boolean lightCone;
  final double u1Factor;
  final int flows;
  final List<List<Cut>> cutsByRule = new ArrayList<>();

  /**
   * Runs the recursions.
   *
   * @param lightCone whether gluons are in the light-cone gauge, and not in Feynman's
   * @param u1Factor the factor for each U(1) gluon
   */
  public DiagramCuts(Legs legs, List<ColourLines> structures, boolean lightCone, double u1Factor) {
    this(legs, structures, lightCone, u1Factor, SEARCH_BUDGET);
  }

  /** For one ordering without U(1) gluons. A run has thousands, so only one rule is tried. */
  public static DiagramCuts ofOrdering(Legs legs, List<List<Integer>> strings, boolean lightCone) {
    return new DiagramCuts(legs, List.of(ColourLines.of(legs, strings)), lightCone, 1, -1);
  }

  private DiagramCuts(
      Legs legs, List<ColourLines> structures, boolean lightCone, double u1Factor, long budget) {
    this.legs = legs;
    this.lightCone = lightCone;
    this.u1Factor = u1Factor;
    flows = structures.get(structures.size() - 1).flow() + 1;
    shapes = new Shapes(legs);
    List<Recursion> recursions = new ArrayList<>();
    long meetings = 0;
    for (ColourLines lines : structures) {
      Recursion recursion = new Recursion(legs, shapes, lines, lightCone, u1Factor);
      recursions.add(recursion);
      meetings += recursion.meetingCount();
    }
    for (MeetingRule rule : MeetingRule.candidates(legs)) {
      List<Cut> cuts = new ArrayList<>();
      for (Recursion recursion : recursions) {
        cuts.addAll(recursion.cuts(rule));
      }
      cutsByRule.add(cuts);
      if (cutsByRule.size() * meetings > budget) {
        break;
      }
    }
  }

  /**
   * About how many bytes the constructor takes, judged from a sample of the structures. That is
   * large only with many quark lines; a few structures count as nothing.
   */
  public static double bytes(Legs legs, List<ColourLines> structures, boolean lightCone) {
    int samples = Math.min(structures.size() / STRUCTURES_FOR_EACH_SAMPLE, MOST_SAMPLES);
    double meetings = 0;
    for (int i = 0; i < samples; i++) {
      ColourLines lines = structures.get((int) ((i + 0.5) * structures.size() / samples));
      int count = new Recursion(legs, new Shapes(legs), lines, lightCone, 1).meetingCount();
      meetings += (double) count * structures.size() / samples;
    }
    return MEETING_BYTES * meetings;
  }

  public Legs legs() {
    return legs;
  }

  public boolean isLightCone() {
    return lightCone;
  }
}
