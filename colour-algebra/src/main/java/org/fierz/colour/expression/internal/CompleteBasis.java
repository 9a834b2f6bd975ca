package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.internal.Permutations;

/**
 * Every product of strings and of traces of two or more gluons. Such a product says what follows
 * each gluon and quark, so it is a permutation that leaves no gluon in its place.
 */
public final class CompleteBasis {
  /** Enough for 9 gluons, and for a quark line with 8. */
  private static final int MAX_SIZE = 150_000;

  private CompleteBasis() {}

  /** The elements for the given indices, fewest traces first, with the TR of the example. */
  public static List<NormalForm> of(Map<String, ColourLeg.Kind> kinds, NormalForm example) {
    List<Index> legs = new ArrayList<>();
    kinds.forEach(
        (name, kind) ->
            legs.add(
                new Index(
                    name,
                    switch (kind) {
                      case GLUON -> Index.Kind.GLUON;
                      case QUARK -> Index.Kind.ROW;
                      case ANTIQUARK -> Index.Kind.COLUMN;
                    })));
    legs.sort(null);
    int[] starts = places(legs, Index.Kind.ROW);
    int[] ends = places(legs, Index.Kind.COLUMN);
    if (starts.length != ends.length) {
      throw new InvalidInputException(
          "traces and strings need as many quarks as antiquarks; with eps, give a basis of your own");
    }
    int gluons = legs.size() - (legs.size() - starts.length) * 2;
    requireSmall(gluons, starts.length - gluons);
    List<int[]> keys = new ArrayList<>();
    List<Wiring> wirings = new ArrayList<>();
    int[] images = Permutations.identity(starts.length);
    do {
      if (IntStream.range(0, gluons).allMatch(gluon -> images[gluon] != gluon)) {
        short[] next = new short[legs.size()];
        for (int k = 0; k < starts.length; k++) {
          next[ends[k]] = (short) ends[k];
        }
        for (int k = 0; k < starts.length; k++) {
          next[starts[k]] = (short) ends[images[k]];
        }
        wirings.add(new Wiring(next));
        keys.add(words(images, gluons));
      }
    } while (Permutations.next(images));
    List<Index> shared = List.copyOf(legs);
    return IntStream.range(0, keys.size())
        .boxed()
        .sorted(Comparator.comparing(keys::get, Arrays::compare))
        .map(k -> example.product(shared, wirings.get(k)))
        .toList();
  }

  /** An element as it is written, with a trace for two gluons too. */
  public static String name(NormalForm element) {
    Tensor tensor = element.tensor();
    TensorProduct product =
        TensorProduct.of(tensor.legs(), tensor.terms().keySet().iterator().next());
    return new Printer(Notation.TEXT).print(product.printable());
  }

  /** The places of the gluons among the legs, and then those of the legs of one other kind. */
  static int[] places(List<Index> legs, Index.Kind kind) {
    return IntStream.concat(
            IntStream.range(0, legs.size()).filter(leg -> legs.get(leg).isGluon()),
            IntStream.range(0, legs.size()).filter(leg -> legs.get(leg).kind() == kind))
        .toArray();
  }

  /** The number of traces, and then the strings and the traces letter by letter. */
  private static int[] words(int[] images, int gluons) {
    int[] words = new int[1 + images.length];
    boolean[] used = new boolean[gluons];
    int length = 1;
    for (int k = 0; k < images.length; k++) {
      int start = (gluons + k) % images.length;
      if (start >= gluons || !used[start]) {
        words[0] += start < gluons ? 1 : 0;
        int leg = start;
        do {
          leg = images[leg];
          words[length++] = leg < gluons ? leg : leg - images.length;
          if (leg < gluons) {
            used[leg] = true;
          }
        } while (leg < gluons && leg != start);
      }
    }
    return words;
  }

  /** Counts by inclusion and exclusion of the gluons that stay in their place. */
  private static void requireSmall(int gluons, int lines) {
    double term = 1;
    for (int k = 2; k <= gluons + lines && term < 1e30; k++) {
      term *= k;
    }
    double size = term;
    for (int fixed = 1; fixed <= gluons && size < 1e30; fixed++) {
      term *= -(gluons - fixed + 1.0) / fixed / (gluons + lines - fixed + 1);
      size += term;
    }
    if (size > MAX_SIZE || size < 0.5) {
      throw new InvalidInputException(
          size < 0.5
              ? "one gluon cannot make a colour singlet"
              : String.format(
                  Locale.ROOT,
                  "the complete basis of %d gluons and %d quark lines has %s elements, and the"
                      + " limit is %,d: take fewer partons",
                  gluons,
                  lines,
                  size < 1e15 ? String.format(Locale.ROOT, "%,.0f", size) : "more than 1e15",
                  MAX_SIZE));
    }
  }
}
