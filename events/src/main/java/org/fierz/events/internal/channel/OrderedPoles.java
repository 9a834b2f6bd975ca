package org.fierz.events.internal.channel;

import java.util.ArrayList;
import java.util.List;
import org.fierz.events.internal.cuts.Thresholds;
import org.fierz.events.internal.phasespace.Poles;
import org.fierz.events.internal.phasespace.Resonance;
import org.fierz.kinematics.process.Particle;

/** The propagators of one ordering: those of the process that can carry its colour lines. */
final class OrderedPoles implements Poles {
  private final Family family;
  private final Thresholds thresholds;
  private final List<int[]> lines;

  OrderedPoles(Family family, Ordering ordering) {
    this.family = family;
    thresholds = family.thresholds;
    lines = ordering.lines();
  }

  /** The particles that join a set of legs to the others. */
  List<Particle> propagators(int set) {
    int crossing = Ordering.crossing(lines, set);
    List<Particle> found = new ArrayList<>(0);
    for (Particle particle : crossing > 2 ? List.<Particle>of() : family.propagators(set)) {
      if (Ordering.carries(particle, crossing)) {
        found.add(particle);
      }
    }
    return found;
  }

  @Override
  public boolean joins(int set) {
    return Ordering.crossing(lines, set) <= 2
        && (family.propagators(set).isEmpty()
            ? family.process.joins(set)
            : !propagators(set).isEmpty());
  }

  @Override
  public List<Resonance> resonances(int set) {
    List<Resonance> found = new ArrayList<>(0);
    for (Particle particle : family.resonances.getOrDefault(set, List.of())) {
      if (Ordering.carries(particle, Ordering.crossing(lines, set))) {
        found.add(new Resonance(family.parameters.mass(particle), family.sampled.width(particle)));
      }
    }
    return found;
  }

  @Override
  public double leastMass(int set) {
    return thresholds.leastMass(set);
  }

  @Override
  public double greatestMass(int set) {
    return thresholds.greatestMass(set);
  }

  @Override
  public double leastPt(int set) {
    return thresholds.leastPt(set);
  }

  /** Only beside a light leg by itself can a propagator come much nearer than the cuts' scale. */
  @Override
  public double leastTransfer(int set) {
    double lightest =
        propagators(set | 2).stream().mapToDouble(family.parameters::mass).min().orElse(0);
    double least = lightest * lightest + thresholds.leastTransfer(1, set);
    boolean alone = isLight(set) || isLight(family.finals() ^ set);
    return Math.max(least, Math.pow(alone ? thresholds.resolution() : softScale(), 2));
  }

  private boolean isLight(int set) {
    return Integer.bitCount(set) == 1
        && family.masses[Integer.numberOfTrailingZeros(set)] <= softScale();
  }

  @Override
  public double softScale() {
    return thresholds.softScale();
  }
}
