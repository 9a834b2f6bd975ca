package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.Singlets;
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
    List<Index> legs = legs(kinds).stream().sorted().toList();
    int[] starts = places(legs, Index.Kind.ROW);
    int[] ends = places(legs, Index.Kind.COLUMN);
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
    return IntStream.range(0, keys.size())
        .boxed()
        .sorted(Comparator.comparing(keys::get, Arrays::compare))
        .map(k -> example.product(legs, wirings.get(k)))
        .toList();
  }

  /**
   * The quark lines of some indices, which must be able to make a singlet of traces and strings.
   */
  public static int quarkLines(Map<String, ColourLeg.Kind> kinds) {
    if (Collections.frequency(kinds.values(), ColourLeg.Kind.QUARK)
        != Collections.frequency(kinds.values(), ColourLeg.Kind.ANTIQUARK)) {
      throw new InvalidInputException(
          "traces and strings need as many quarks as antiquarks; with eps, give a basis of your own");
    }
    if (kinds.size() == 1) {
      throw new InvalidInputException("one gluon cannot make a colour singlet");
    }
    return Collections.frequency(kinds.values(), ColourLeg.Kind.QUARK);
  }

  /** Such indices, in the map's order. */
  static List<Index> legs(Map<String, ColourLeg.Kind> kinds) {
    quarkLines(kinds);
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
    return legs;
  }

  /** An element as its lines of colour, where the gluon a3 has the row i3 and the column j3. */
  public static String flowName(NormalForm element) {
    List<Index> legs = element.tensor().legs();
    Wiring wiring = element.tensor().terms().keySet().iterator().next();
    StringJoiner lines = new StringJoiner("*").setEmptyValue("1");
    for (int leg = 0; leg < legs.size(); leg++) {
      if (legs.get(leg).kind() != Index.Kind.COLUMN) {
        lines.add("T(;" + end("i", leg, legs) + "," + end("j", wiring.next(leg), legs) + ")");
      }
    }
    return lines.toString();
  }

  private static String end(String letter, int place, List<Index> legs) {
    String name = legs.get(place).name();
    if (!legs.get(place).isGluon()) {
      return name;
    }
    String brief = letter + name.replaceFirst("^a(?=\\d)", "");
    return legs.stream().anyMatch(leg -> leg.name().equals(brief)) ? letter + "_" + name : brief;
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

  private static void requireSmall(int gluons, int lines) {
    double size =
        gluons + lines > Singlets.MAX_PARTONS
            ? Double.POSITIVE_INFINITY
            : Singlets.count(gluons, lines).doubleValue();
    if (size > MAX_SIZE) {
      throw new InvalidInputException(
          String.format(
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
