package org.fierz.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fierz.internal.Permutations;

/** Colour contents for tests. */
final class Contents {
  private Contents() {}

  /** Returns the content with one quark line for each letter; equal letters are equal flavours. */
  static ColourContent of(int gluons, String flavours) {
    List<List<Integer>> pairings = new ArrayList<>();
    int[] p = Permutations.identity(flavours.length());
    do {
      if (IntStream.range(0, p.length).allMatch(i -> flavours.charAt(i) == flavours.charAt(p[i]))) {
        pairings.add(Arrays.stream(p).boxed().toList());
      }
    } while (Permutations.next(p));
    return ColourContent.of(gluons, pairings);
  }
}
