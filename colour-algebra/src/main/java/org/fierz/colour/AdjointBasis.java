package org.fierz.colour;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.fierz.colour.internal.LoopCounter;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.Structure;
import org.fierz.colour.internal.UnitaryProjection;

/**
 * The (n-2)! chains f(a0, ., x1) f(x1, ., x2) ... f(., ., a(n-1)) of Del Duca, Dixon and Maltoni. A
 * chain is (-i)^(n-2) / TR times the trace of nested commutators, Tr([..[[t0, t], t]..] t(n-1)).
 */
final class AdjointBasis implements Basis {
  private final int gluons;

  AdjointBasis(int gluons) {
    this.gluons = gluons;
  }

  @Override
  public int orbits() {
    return 1;
  }

  @Override
  public int permutedGluons() {
    return gluons - 2;
  }

  @Override
  public int fixedGluons() {
    return 1;
  }

  @Override
  public String describe(int orbit, int[] slots, Function<ColourLeg, String> names) {
    StringJoiner chain = new StringJoiner("*");
    String from = names.apply(ColourLeg.gluon(0));
    for (int slot = 0; slot < slots.length; slot++) {
      String to =
          slot == slots.length - 1 ? names.apply(ColourLeg.gluon(gluons - 1)) : "x" + (slot + 1);
      chain.add("f(" + from + "," + names.apply(ColourLeg.gluon(1 + slots[slot])) + "," + to + ")");
      from = to;
    }
    return chain.toString();
  }

  /**
   * Each commutator puts its gluon on the right of those before it, or with a minus on the left.
   */
  @Override
  public List<Structure> expand(int orbit, int[] slots) {
    List<Structure> traces = new ArrayList<>();
    for (int onLeft = 0; onLeft < 1 << slots.length; onLeft++) {
      int[] trace = new int[gluons];
      int first = Integer.bitCount(onLeft);
      int last = first;
      for (int slot = 0; slot < slots.length; slot++) {
        trace[(onLeft >> slot & 1) == 1 ? --first : ++last] = 1 + slots[slot];
      }
      trace[gluons - 1] = gluons - 1;
      Structure term = Structure.trace(trace);
      traces.add(Integer.bitCount(onLeft) % 2 == 0 ? term : term.negate());
    }
    return traces;
  }

  /** A gluon that ends on an f has no U(1) part, so the traces are contracted in U(Nc). */
  @Override
  public Function<List<Structure>, Overlap> projection(List<Structure> onto, LoopCounter counter) {
    return new UnitaryProjection(onto)::overlap;
  }

  @Override
  public int powerOfTr() {
    return gluons - 2;
  }
}
