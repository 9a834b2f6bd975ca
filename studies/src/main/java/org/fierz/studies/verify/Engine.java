package org.fierz.studies.verify;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Polynomial;
import org.fierz.kinematics.Correlator;

/** What the checks put to the test. */
interface Engine {
  /**
   * The colour-ordered amplitudes of the whole basis, flow after flow, each computed directly. They
   * share a phase that is arbitrary and may change from call to call.
   */
  Complex[] amplitudes(TrialPoint point, int[] helicities);

  /** The same with the polarisation of one leg replaced by its momentum over its energy. */
  Complex[] wardAmplitudes(TrialPoint point, int[] helicities, int leg);

  /** The squared matrix element at full colour, summed and averaged, with its couplings. */
  double squared(TrialPoint point);

  /** The values of these correlators, one after another, with the same sums and factors. */
  double[] correlated(TrialPoint point, List<Correlator> correlators);

  /** An entry of the colour row of a process of gluons only. */
  Polynomial colourEntry(int gluons, int permutation, Definition definition, ColourOrder order);
}
