package org.fierz.colour;

import java.util.List;
import java.util.function.Function;
import org.fierz.colour.internal.LoopCounter;
import org.fierz.colour.internal.Overlap;
import org.fierz.colour.internal.Structure;

/**
 * A colour basis that is closed under relabelling its permuted gluons. An element is named by its
 * orbit and by the permutation that says which gluon stands in each slot.
 */
interface Basis {
  int orbits();

  int permutedGluons();

  /** Returns the number of gluons, from gluon 0 on, that come before the permuted ones. */
  int fixedGluons();

  /** Writes an element as a colour expression. */
  String describe(int orbit, int[] slots, Function<ColourLeg, String> names);

  /** Returns an element as a sum of traces or strings, up to a factor common to all elements. */
  List<Structure> expand(int orbit, int[] slots);

  /** Returns the function that gives the scalar product of one such sum with others, at TR = 1. */
  Function<List<Structure>, Overlap> projection(List<Structure> onto, LoopCounter counter);

  /** Returns the power of TR in a scalar product of two elements. */
  int powerOfTr();
}
