package org.fierz.colour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.colour.internal.LoopCounter;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.Structure;
import org.fierz.internal.Permutations;

/**
 * The scalar products of the elements of a basis, alone or with the colour charges of two legs
 * between them. Entries that differ by a relabelling of the gluons are computed once.
 */
final class Contractions implements ColourMatrix.Entries {
  /** Above what the bases with costly entries need; it bounds the memory for all others. */
  private static final int MAX_KEPT = 1 << 18;

  private final Basis basis;
  private final List<ColourLeg> charges;
  private final LoopCounter counter;
  private final int powerOfTr;
  private final Map<Overlap, Polynomial> polynomials = new HashMap<>();
  private final Map<Key, Polynomial> kept = new HashMap<>();

  private record Key(int orbit, int otherOrbit, int permutation, List<ColourLeg> charges) {}

  /** The charges are none, or the two legs of a correlator. */
  Contractions(ColourContent content, Basis basis, List<ColourLeg> charges) {
    this.basis = basis;
    this.charges = charges;
    int exchangedGluons = charges.isEmpty() ? 0 : 1;
    counter = new LoopCounter(content.gluons() + exchangedGluons, content.quarkLines());
    powerOfTr = basis.powerOfTr() + exchangedGluons;
  }

  /** Tells whether these are the scalar products alone. */
  boolean isPlain() {
    return charges.isEmpty();
  }

  @Override
  public synchronized Polynomial get(int orbit, int otherOrbit, int[] relabelling, int[] slots) {
    List<ColourLeg> legs = new ArrayList<>();
    for (ColourLeg leg : charges) {
      legs.add(relabel(leg, relabelling));
    }
    Key key = new Key(orbit, otherOrbit, Permutations.rank(slots), legs);
    Polynomial value = kept.get(key);
    if (value == null) {
      List<Structure> left = basis.expand(orbit, Permutations.identity(slots.length));
      List<Structure> right = basis.expand(otherOrbit, slots);
      Overlap overlap =
          legs.isEmpty()
              ? basis.overlap(left, right, counter)
              : basis.overlap(emit(left, legs.get(0)), emit(right, legs.get(1)), counter);
      value = polynomials.computeIfAbsent(overlap, found -> Polynomial.of(found, powerOfTr));
      if (kept.size() < MAX_KEPT) {
        kept.put(key, value);
      }
    }
    return value;
  }

  private ColourLeg relabel(ColourLeg leg, int[] relabelling) {
    int slot = leg.index() - basis.fixedGluons();
    return leg.kind() == ColourLeg.Kind.GLUON && slot >= 0 && slot < relabelling.length
        ? ColourLeg.gluon(basis.fixedGluons() + relabelling[slot])
        : leg;
  }

  /**
   * Acts with a leg's colour charge, whose index c becomes one more gluon. A quark gives t^c S, an
   * antiquark -S t^c, and a gluon turns t^a into [t^a, t^c]; these add up to zero.
   */
  private static List<Structure> emit(List<Structure> terms, ColourLeg leg) {
    List<Structure> emitted = new ArrayList<>();
    for (Structure term : terms) {
      switch (leg.kind()) {
        case QUARK -> emitted.add(term.insertAtQuark(leg.index()));
        case ANTIQUARK -> emitted.add(term.insertAtAntiquark(leg.index()).negate());
        case GLUON -> {
          emitted.add(term.insertBeside(leg.index(), true));
          emitted.add(term.insertBeside(leg.index(), false).negate());
        }
      }
    }
    return emitted;
  }
}
