package org.fierz.formulas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.fierz.formulas.Formula.Constants;
import org.fierz.formulas.Formula.Index;
import org.fierz.formulas.Formula.Slots;

/**
 * The dot products of one current with consecutive sources, which are added to amplitudes. A name
 * says whether the source and the current are real (R) or complex (C), or Dirac spinors (D), and
 * how many components they have. A PAIR kernel keeps two currents in the registers, and so loads
 * each source half as often.
 *
 * <p>The header is: the first source, the slots between sources, the constants, and for each
 * current its slot and what to add to the entries. An entry is an amplitude, and the first constant
 * is its factor. If one side is gluons alone, the same product serves with that side reversed: a
 * MIRROR kernel has that amplitude as well, and its relative sign as the second constant.
 */
final class ClosingFormulas {
  private ClosingFormulas() {}

  static List<Formula> all() {
    List<Formula> formulas = new ArrayList<>();
    for (int currents = 1; currents <= 2; currents++) {
      for (String kind : List.of("RC4", "CR4", "CR3", "CC4", "CC3", "CC6")) {
        formulas.add(formula(kind, false, currents));
        formulas.add(formula(kind, true, currents));
      }
      for (String kind : List.of("CC1", "CC2", "DD4")) {
        formulas.add(formula(kind, false, currents));
      }
    }
    return formulas;
  }

  private static Formula formula(String kind, boolean mirror, int currents) {
    String name = (mirror ? "MIRROR_" : "CLOSE_") + kind + (currents == 1 ? "" : "_PAIR");
    Formula f = new Formula(name, "Adds to amplitudes.");
    int count = kind.charAt(2) - '0';
    List<Complex> source =
        f.slots(Formula.running(f.header(), f.header())).numbers(count, kind.charAt(0) == 'R');
    Constants constants = new Constants(f.header());
    List<Index> amplitudes = mirror ? List.of(f.entry(), f.entry()) : List.of(f.entry());
    for (int c = 0; c < currents; c++) {
      List<Complex> current = f.slots(f.header()).numbers(count, kind.charAt(1) == 'R');
      Index shift = f.header();
      if (kind.charAt(0) == 'D') {
        // The half of a source that would become A is the one that meets B.
        Collections.rotate(current, 2);
      }
      Complex product = Complex.ZERO;
      for (int i = 0; i < count; i++) {
        product = product.plus(source.get(i).times(current.get(i).times(constants.real(0))));
      }
      product = mirror ? product.held() : product;
      add(f, f.slots(amplitudes.get(0).plus(shift)), product);
      if (mirror) {
        add(f, f.slots(amplitudes.get(1).plus(shift)), product.times(constants.real(1)));
      }
    }
    return f;
  }

  private static void add(Formula f, Slots amplitude, Complex term) {
    f.store(amplitude, List.of(amplitude.numbers(1, false).get(0).plus(term)), false);
  }
}
