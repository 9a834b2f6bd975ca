package org.fierz.formulas;

import java.util.ArrayList;
import java.util.List;
import org.fierz.formulas.Atom.Step;

/**
 * What one kernel does. An instruction has a header of whole numbers and a list of entries; the
 * kernel repeats its formula for each entry, and first computes what depends on the header alone.
 */
final class Formula {
  /** A whole number of an instruction, as Java source. */
  record Index(String source, boolean invariant) {
    Index plus(Index other) {
      return new Index(source + " + " + other.source, invariant && other.invariant);
    }

    Index masked(Index mask) {
      return new Index(source + " & " + mask.source, invariant && mask.invariant);
    }
  }

  /** The slots from one that an instruction names. */
  record Slots(String name, Index first) {
    Real real(int offset) {
      return Real.of(Atom.read(Step.LOAD, name, offset, first.invariant));
    }

    /** Consecutive numbers; a real one takes one slot and a complex one two. */
    List<Complex> numbers(int count, boolean real) {
      List<Complex> numbers = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        numbers.add(real ? Complex.of(real(i)) : new Complex(real(2 * i), real(2 * i + 1)));
      }
      return numbers;
    }
  }

  /** The constants of a program from one that an instruction names. */
  record Constants(Index first) {
    Real real(int offset) {
      return Real.of(Atom.read(Step.CONSTANT, first.source + " + " + offset, 0, first.invariant));
    }

    Complex complex(int offset) {
      return new Complex(real(offset), real(offset + 1));
    }
  }

  /** One slot that is written. */
  record Store(Slots to, int offset, Atom value) {}

  /** What the caller of a program adds to slots, so that one program serves many columns. */
  static final Index SHIFT = new Index("shift", true);

  final String name;
  final String description;
  final List<Slots> slots = new ArrayList<>();

  /** In each group, all values are computed before any is written. */
  final List<List<Store>> stores = new ArrayList<>();

  /** Sums over the entries, each of which has added itself to the variable {@code total<i>}. */
  final List<Store> totals = new ArrayList<>();

  int headerLength;
  int entryLength;

  Formula(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Whether it has a header, and treats each entry apart from the others. */
  boolean isPackable() {
    return headerLength > 0 && totals.isEmpty();
  }

  /** The next number of the header. */
  Index header() {
    return new Index("h" + headerLength++, true);
  }

  /** The next number of an entry. */
  Index entry() {
    return new Index("c[i + " + entryLength++ + "]", false);
  }

  /** A number of the matching entry in another list, which lies {@code distance} further on. */
  static Index beside(Index distance, int place) {
    return new Index("c[i + " + distance.source + " + " + place + "]", false);
  }

  /** A number that grows by {@code stride} from each entry to the next. */
  static Index running(Index first, Index stride) {
    return new Index(first.source + " + n * " + stride.source, false);
  }

  Slots slots(Index first) {
    slots.add(new Slots("s" + slots.size(), first));
    return slots.get(slots.size() - 1);
  }

  /** Writes real numbers to consecutive slots. */
  void store(Slots to, List<Real> values) {
    List<Store> group = new ArrayList<>();
    for (Real value : values) {
      group.add(new Store(to, group.size(), value.atom()));
    }
    stores.add(group);
  }

  /** Writes numbers as {@link Slots#numbers} reads them. */
  void store(Slots to, List<Complex> values, boolean real) {
    List<Real> parts = new ArrayList<>();
    for (Complex value : values) {
      parts.addAll(real ? List.of(value.re()) : List.of(value.re(), value.im()));
    }
    store(to, parts);
  }

  /** Sets a slot that the header names to the sum of a term over all entries. */
  void total(Slots to, int offset, Real term) {
    Real before = Real.of(Atom.read(Step.TOTAL, "total" + totals.size(), 0, false));
    totals.add(new Store(to, offset, before.plus(term).atom()));
  }
}
