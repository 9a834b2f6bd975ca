package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.fast.kernel.Kernels.PROPAGATOR_SLOTS;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Plan;

/** The momenta and denominators of a plan's propagators at one point. */
final class PropagatorMomenta {
  /** A denominator this small, relative to its terms, is zero but for rounding. */
  private static final double POLE = 1e-15;

  /** k+, k-, kx, ky, the sum of 2 p_i.p_j, and the sum of their moduli. */
  private static final int SUMS = 6;

  /** The propagators as the kernels store them, but for the factors of handedness. */
  final double[] values;

  private final LightCone k;
  private final int legs;

  /** Sets of legs, each of which is an earlier one and its own highest leg. */
  private final int[] sets;

  private final int[] parents;
  private final double[] sums;
  private final int[] sumOf;
  private final double[] massTerms;
  private final double[] momentumSigns;
  private final double[] numerators;

  PropagatorMomenta(Legs of, List<Plan.Propagator> propagators, LightCone momenta) {
    k = momenta;
    legs = of.count();
    values = new double[PROPAGATOR_SLOTS * propagators.size()];
    sumOf = new int[propagators.size()];
    massTerms = new double[sumOf.length];
    momentumSigns = new double[sumOf.length];
    numerators = new double[sumOf.length];
    List<Integer> chain = new ArrayList<>(List.of(0));
    int[] indexOfSet = new int[of.all() + 1];
    for (int i = 0; i < sumOf.length; i++) {
      Plan.Propagator propagator = propagators.get(i);
      // The side with fewer legs gives the momentum with less cancellation.
      boolean complement = 2 * Integer.bitCount(propagator.set()) > legs;
      int set = complement ? of.all() ^ propagator.set() : propagator.set();
      massTerms[i] = -propagator.mass() * propagator.mass();
      for (int leg = 0; leg < legs; leg++) {
        if ((set >> leg & 1) != 0) {
          massTerms[i] += of.mass(leg) * of.mass(leg);
          int start = set & ((2 << leg) - 1);
          if (indexOfSet[start] == 0) {
            indexOfSet[start] = chain.size();
            chain.add(start);
          }
        }
      }
      sumOf[i] = SUMS * indexOfSet[set];
      double sign = propagator.side() == 0 ? 1 : -propagator.side();
      momentumSigns[i] = complement ? -sign : sign;
      numerators[i] = propagator.side() == 0 ? 1 : sign * propagator.mass();
    }
    sets = new int[chain.size()];
    parents = new int[sets.length];
    for (int i = 0; i < sets.length; i++) {
      sets[i] = chain.get(i);
      parents[i] = SUMS * indexOfSet[sets[i] ^ Integer.highestOneBit(sets[i])];
    }
    sums = new double[SUMS * sets.length];
  }

  /** Follows the momenta. Returns false if a propagator is on its pole. */
  boolean update() {
    for (int i = 1; i < sets.length; i++) {
      int leg = 31 - Integer.numberOfLeadingZeros(sets[i]);
      int at = SUMS * i;
      int from = parents[i];
      double direction = k.direction[leg];
      sums[at] = sums[from] + direction * k.plus[leg];
      sums[at + 1] = sums[from + 1] + direction * k.minus[leg];
      sums[at + 2] = sums[from + 2] + direction * k.x[leg];
      sums[at + 3] = sums[from + 3] + direction * k.y[leg];
      double products = sums[from + 4];
      double moduli = sums[from + 5];
      for (int rest = sets[i] ^ (1 << leg); rest != 0; rest &= rest - 1) {
        double product = k.products[leg * legs + Integer.numberOfTrailingZeros(rest)];
        products += product;
        moduli += Math.abs(product);
      }
      sums[at + 4] = products;
      sums[at + 5] = moduli;
    }
    boolean regular = true;
    for (int i = 0; i < sumOf.length; i++) {
      int from = sumOf[i];
      double denominator = sums[from + 4] + massTerms[i];
      regular &= Math.abs(denominator) > POLE * sums[from + 5];
      double inverse = 1 / denominator;
      double scale = momentumSigns[i] * inverse;
      int at = PROPAGATOR_SLOTS * i;
      values[at] = sums[from] * scale;
      values[at + 1] = sums[from + 1] * scale;
      values[at + 2] = sums[from + 2] * scale;
      values[at + 3] = sums[from + 3] * scale;
      values[at + 4] = numerators[i] * inverse;
    }
    return regular;
  }
}
