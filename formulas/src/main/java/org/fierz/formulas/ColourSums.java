package org.fierz.formulas;

import java.util.ArrayList;
import java.util.List;
import org.fierz.formulas.Formula.Constants;
import org.fierz.formulas.Formula.Index;
import org.fierz.formulas.Formula.Slots;
import org.fierz.formulas.Formula.Store;

/** The steps of the Fourier transform, and the quadratic form that follows it. */
final class ColourSums {
  /** The side of a square of products; nine sums and their factors fit sixteen registers. */
  private static final int TILE = 3;

  private ColourSums() {}

  static List<Formula> all() {
    return List.of(rotation(2), rotation(3), rotation(4), rotation(5), products(), weighing());
  }

  private static Formula rotation(int size) {
    Formula f =
        new Formula(
            "ROTATE_" + size,
            "Multiplies the shifted complex numbers of an entry by the matrix in the header.");
    Constants matrix = new Constants(f.header());
    List<Slots> rows = new ArrayList<>();
    while (rows.size() < size) {
      rows.add(f.slots(f.entry().plus(Formula.SHIFT)));
    }
    for (int part = 0; part < 2; part++) {
      List<Store> group = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        Real sum = Real.ZERO;
        for (int j = 0; j < size; j++) {
          sum = sum.plus(matrix.real(i * size + j).times(rows.get(j).real(part)));
        }
        group.add(new Store(rows.get(i), part, sum.atom()));
      }
      f.stores.add(group);
    }
    return f;
  }

  private static Formula products() {
    Formula f =
        new Formula(
            "PRODUCTS",
            "Sums Re x_i conj(y_j) over entries of three shifted x. The header is the first of the"
                + " nine sums, and the distance to the list of the y.");
    Slots sums = f.slots(f.header());
    Index distance = f.header();
    List<Slots> xs = new ArrayList<>();
    List<Slots> ys = new ArrayList<>();
    for (int i = 0; i < TILE; i++) {
      xs.add(f.slots(f.entry().plus(Formula.SHIFT)));
      ys.add(f.slots(Formula.beside(distance, i).plus(Formula.SHIFT)));
    }
    for (int i = 0; i < TILE; i++) {
      for (int j = 0; j < TILE; j++) {
        Slots x = xs.get(i);
        Slots y = ys.get(j);
        f.total(sums, i * TILE + j, x.real(0).times(y.real(0)).plus(x.real(1).times(y.real(1))));
      }
    }
    return f;
  }

  private static Formula weighing() {
    Formula f =
        new Formula(
            "WEIGH",
            "Adds nine sums, times nine constants, to a result. The header is the first sum and the"
                + " first constant; an entry is a result and where its constants are from there.");
    Slots sums = f.slots(f.header());
    Index first = f.header();
    Slots result = f.slots(f.entry());
    Constants weights = new Constants(first.plus(f.entry()));
    Real total = result.real(0);
    for (int i = 0; i < TILE; i++) {
      Real row = Real.ZERO;
      for (int j = i * TILE; j < (i + 1) * TILE; j++) {
        row = row.plus(sums.real(j).times(weights.real(j)));
      }
      total = total.plus(row.held());
    }
    f.store(result, List.of(total));
    return f;
  }
}
