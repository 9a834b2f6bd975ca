package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** All the terms of the amplitudes, for one way to take the diagrams apart. */
public final class Closings {
  final Chiralities chiralities;

  /** In groups that have one source. */
  final List<List<Closing>> bySource = new ArrayList<>();

  /** The currents other than external legs, each after those that it is made of. */
  final List<ChiralShape> currents = new ArrayList<>();

  private final List<Integer> sectors;

  Closings(Chiralities chiralities, List<Closing> all) {
    this.chiralities = chiralities;
    TreeSet<Integer> found = new TreeSet<>();
    boolean[] needed = new boolean[chiralities.count()];
    int[] groupNumber = new int[chiralities.count()];
    for (Closing closing : all) {
      found.add(closing.sector());
      if (groupNumber[closing.source().id] == 0) {
        bySource.add(new ArrayList<>());
        groupNumber[closing.source().id] = bySource.size();
        addOperands(closing.source(), needed);
      }
      bySource.get(groupNumber[closing.source().id] - 1).add(closing);
      addCurrent(closing.current(), needed);
    }
    sectors = List.copyOf(found);
  }

  private void addOperands(ChiralShape source, boolean[] needed) {
    for (Term term : source.terms) {
      addCurrent(term.first().current(), needed);
      addCurrent(term.second().current(), needed);
    }
  }

  private void addCurrent(ChiralShape current, boolean[] needed) {
    if (!needed[current.id] && !current.terms.isEmpty()) {
      needed[current.id] = true;
      addOperands(current, needed);
      currents.add(current);
    }
  }

  /** The sectors that have a diagram, ascending: each is the set of the legs that are half B. */
  public List<Integer> sectors() {
    return sectors;
  }

  public Legs legs() {
    return chiralities.diagrams().legs;
  }

  public boolean isLightCone() {
    return chiralities.diagrams().lightCone;
  }

  public int flows() {
    return chiralities.diagrams().flows;
  }

  /** The amplitudes for one choice of the inner helicities. */
  public double amplitudes() {
    int moving = legs().moving();
    return Words.count(moving, moving) * flows() * legs().graph().parts() * sectors.size();
  }
}
