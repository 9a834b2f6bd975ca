package org.fierz.colour;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fierz.colour.internal.LoopCounter;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.Structure;
import org.fierz.internal.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * The scalar products of the elements of a basis, alone or with the colour charges of two legs
 * between them. Entries that differ by a relabelling of the gluons are computed once.
 */
final class Contractions implements ColourMatrix.Entries {
  /** Above what the bases with costly entries need; it bounds the memory for all others. */
  private static final int MAX_KEPT = 1 << 18;

  private final Basis basis;
  private final @Nullable ColourLeg rowCharge;
  private final @Nullable ColourLeg columnCharge;
  private final @Nullable Cut cut;
  private final LoopCounter counter;
  private final int powerOfTr;
  private final Map<Overlap, Polynomial> polynomials = new HashMap<>();
  private final Map<Row, Function<List<Structure>, Overlap>> projections = new HashMap<>();
  private final Map<Polynomial, Polynomial> sums = new HashMap<>();
  private final Map<Key, Polynomial> kept = new HashMap<>();

  private record Row(int orbit, @Nullable ColourLeg charge) {}

  private record Key(Row row, int otherOrbit, int permutation, @Nullable ColourLeg charge) {}

  /**
   * Where the overlaps with the exchanged gluon are cut.
   *
   * @param flows that of each orbit, for its factors (-1/Nc)^u
   */
  record Cut(Expansion expansion, ColourOrder order, List<Flow> flows) {}

  /** The charges are none, or the two legs of a correlator. */
  Contractions(ColourContent content, Basis basis, List<ColourLeg> charges, @Nullable Cut cut) {
    this.cut = cut;
    this.basis = basis;
    rowCharge = charges.isEmpty() ? null : charges.get(0);
    columnCharge = charges.isEmpty() ? null : charges.get(1);
    int exchangedGluons = charges.isEmpty() ? 0 : 1;
    counter = new LoopCounter(content.gluons() + exchangedGluons, content.quarkLines());
    powerOfTr = basis.powerOfTr() + exchangedGluons;
  }

  @Override
  public synchronized Polynomial get(int orbit, int otherOrbit, int[] relabelling, int[] slots) {
    Row row = new Row(orbit, relabel(rowCharge, relabelling));
    ColourLeg charge = relabel(columnCharge, relabelling);
    Key key = new Key(row, otherOrbit, Permutations.rank(slots), charge);
    Polynomial value = kept.get(key);
    if (value == null) {
      List<Structure> ket = emit(basis.expand(otherOrbit, slots), charge);
      value =
          cut != null
              ? truncated(cut, row, otherOrbit, ket)
              : polynomials.computeIfAbsent(
                  projections.computeIfAbsent(row, this::project).apply(ket),
                  found -> Polynomial.of(found, powerOfTr));
      if (kept.size() < MAX_KEPT) {
        kept.put(key, value);
      }
    }
    return value;
  }

  private Polynomial truncated(Cut cut, Row row, int otherOrbit, List<Structure> ket) {
    int u = cut.flows.get(row.orbit).u1Gluons() + cut.flows.get(otherOrbit).u1Gluons();
    Polynomial sum = Polynomial.ZERO;
    for (Structure left : bra(row)) {
      for (Structure right : ket) {
        int sign = left.sign() * right.sign();
        Overlap overlap = counter.overlap(left, sign < 0 ? right.negate() : right);
        Polynomial term = cut.expansion.entry(overlap, u, cut.order);
        sum = sign < 0 ? sum.subtract(term) : sum.add(term);
      }
    }
    return sums.computeIfAbsent(sum, same -> same);
  }

  private List<Structure> bra(Row row) {
    int[] slots = Permutations.identity(basis.permutedGluons());
    return emit(basis.expand(row.orbit(), slots), row.charge());
  }

  private Function<List<Structure>, Overlap> project(Row row) {
    return basis.projection(bra(row), counter);
  }

  private @Nullable ColourLeg relabel(@Nullable ColourLeg leg, int[] relabelling) {
    if (leg == null) {
      return null;
    }
    int slot = leg.index() - basis.fixedGluons();
    return leg.kind() == ColourLeg.Kind.GLUON && slot >= 0 && slot < relabelling.length
        ? ColourLeg.gluon(basis.fixedGluons() + relabelling[slot])
        : leg;
  }

  /**
   * Acts with a leg's colour charge, whose index c becomes one more gluon. A quark gives t^c S, an
   * antiquark -S t^c, and a gluon turns t^a into [t^a, t^c]; these add up to zero.
   */
  private static List<Structure> emit(List<Structure> terms, @Nullable ColourLeg leg) {
    if (leg == null) {
      return terms;
    }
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
