package org.fierz.colour;

import java.util.List;
import java.util.function.Function;
import org.fierz.colour.internal.LoopCounter;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.Structure;

/** Traces, or products of strings, with one orbit for each flow. */
final class FundamentalBasis implements Basis {
  private final ColourContent content;
  private final List<Flow> flows;

  FundamentalBasis(ColourContent content, List<Flow> flows) {
    this.content = content;
    this.flows = flows;
  }

  @Override
  public int orbits() {
    return flows.size();
  }

  @Override
  public int permutedGluons() {
    return content.permutedGluons();
  }

  @Override
  public int fixedGluons() {
    return content.gluons() - content.permutedGluons();
  }

  @Override
  public String describe(int orbit, int[] slots, Function<ColourLeg, String> names) {
    return flows.get(orbit).describe(slots, names);
  }

  @Override
  public List<Structure> expand(int orbit, int[] slots) {
    int[] gluons = new int[content.gluons()];
    for (int slot = 0; slot < slots.length; slot++) {
      gluons[fixedGluons() + slot] = fixedGluons() + slots[slot];
    }
    Flow flow = flows.get(orbit);
    return List.of(
        new Structure(
            ColourContent.toArray(flow.connection()),
            ColourContent.toArray(flow.gluonCounts()),
            gluons));
  }

  @Override
  public Function<List<Structure>, Overlap> projection(List<Structure> onto, LoopCounter counter) {
    return other -> counter.overlap(onto, other);
  }

  @Override
  public int powerOfTr() {
    return content.gluons();
  }
}
