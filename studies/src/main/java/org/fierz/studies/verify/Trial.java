package org.fierz.studies.verify;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.fierz.kinematics.process.PartonProcess;

/** One run of one check: what it is given, and the worst that it has found. */
final class Trial {
  static final String GLUONS = "g g > g g";

  final Engine engine;
  final RandomDraws sampler;
  final int maxLegs;

  private final IntSummaryStatistics legs = new IntSummaryStatistics();
  private double worstDeviation = -1;
  private String worstProcess = "";

  Trial(Engine engine, long seed, int maxLegs) {
    this.engine = engine;
    this.sampler = new RandomDraws(seed);
    this.maxLegs = maxLegs;
  }

  /** Points of these processes with more and more gluons added, up to the most legs allowed. */
  List<TrialPoint> points(String... processes) {
    return points(maxLegs, processes);
  }

  /** The same up to a given number of legs. Points are fewer where each has many orderings. */
  List<TrialPoint> points(int upToLegs, String... processes) {
    List<TrialPoint> points = new ArrayList<>();
    for (String text : processes) {
      PartonProcess smallest = PartonProcess.parse(text);
      for (int n = smallest.legs(); n <= upToLegs; n++) {
        PartonProcess process = TrialPoint.withGluons(smallest, n - smallest.legs());
        for (int i = 0; i < (n < 7 ? 4 : n < 9 ? 2 : 1); i++) {
          points.add(sampler.point(process));
        }
      }
    }
    return points;
  }

  void note(PartonProcess process, double deviation) {
    legs.accept(process.legs());
    // In this order NaN is above every number.
    if (Double.compare(deviation, worstDeviation) > 0) {
      worstDeviation = deviation;
      worstProcess = process.toString();
    }
  }

  Outcome outcome(Check check) {
    if (legs.getCount() == 0) {
      throw new IllegalStateException(check + " compared nothing");
    }
    return new Outcome(
        check, legs.getMin(), legs.getMax(), legs.getCount(), worstDeviation, worstProcess);
  }
}
