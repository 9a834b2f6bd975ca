package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.model.Charges;
import org.fierz.kinematics.internal.model.Leg;

/**
 * Chooses a particle for each leg of a step in every way that conserves the charges, up to the
 * order within the initial and the final state.
 */
final class LegChoices {
  static final int MAX_CANDIDATES = 200_000;

  /** Beyond this the subprocesses take long to list, and the largest could not be evaluated. */
  private static final int MAX_COLOURED_LEGS = 12;

  private static final int FERMION_CODES = 17;

  private final StepText step;
  private final List<Charges> charges;

  /** For each charge and leg, the least and the most that this leg and the later ones can add. */
  private final int[][] least;

  private final int[][] most;

  LegChoices(StepText step, List<Charges> charges) {
    this.step = step;
    this.charges = charges;
    requireFewColouredLegs(step);
    int legs = step.legs().size();
    least = new int[charges.size()][legs + 1];
    most = new int[charges.size()][legs + 1];
    for (int charge = 0; charge < least.length; charge++) {
      for (int leg = legs - 1; leg >= 0; leg--) {
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        for (Leg choice : step.legs().get(leg)) {
          low = Math.min(low, charges.get(charge).of(outgoing(leg, choice)));
          high = Math.max(high, charges.get(charge).of(outgoing(leg, choice)));
        }
        least[charge][leg] = least[charge][leg + 1] + low;
        most[charge][leg] = most[charge][leg + 1] + high;
      }
    }
  }

  private static void requireFewColouredLegs(StepText step) {
    long coloured =
        step.legs().stream()
            .filter(choices -> choices.stream().anyMatch(leg -> leg.particle().isColoured()))
            .count();
    if (coloured > MAX_COLOURED_LEGS) {
      throw new InvalidInputException(
          "it has %d coloured legs, and the limit with labels is %d"
              .formatted(coloured, MAX_COLOURED_LEGS));
    }
  }

  private Particle outgoing(int leg, Leg choice) {
    return leg < step.incoming() ? choice.particle().antiparticle() : choice.particle();
  }

  /** The choices whose flavours so many electroweak vertices could balance. */
  List<List<Leg>> within(int weakVertices) {
    List<List<Leg>> partial = List.of(List.of());
    for (List<Leg> choices : step.legs()) {
      Map<String, List<Leg>> distinct = new LinkedHashMap<>();
      for (List<Leg> start : partial) {
        for (Leg choice : choices) {
          List<Leg> longer = new ArrayList<>(start);
          longer.add(choice);
          if (canBalance(longer, weakVertices)) {
            distinct.putIfAbsent(unordered(longer), longer);
          }
        }
        requireFew(distinct.size());
      }
      partial = new ArrayList<>(distinct.values());
    }
    return partial;
  }

  static void requireFew(long candidates) {
    if (candidates > MAX_CANDIDATES) {
      throw new InvalidInputException(
          "too many subprocesses (over "
              + MAX_CANDIDATES
              + " candidates); use fewer legs or labels with fewer particles");
    }
  }

  private boolean canBalance(List<Leg> legs, int weakVertices) {
    int[] excess = new int[FERMION_CODES];
    for (int leg = 0; leg < legs.size(); leg++) {
      int code = outgoing(leg, legs.get(leg)).pdgCode();
      if (Math.abs(code) < excess.length) {
        excess[Math.abs(code)] += Integer.signum(code);
      }
    }
    // Each later leg can balance one fermion, and a vertex with a W two.
    int slack = step.legs().size() - legs.size() + 2 * weakVertices;
    for (int count : excess) {
      slack -= Math.abs(count);
    }
    boolean balances = slack >= 0;
    for (int charge = 0; balances && charge < least.length; charge++) {
      int sum = 0;
      for (int leg = 0; leg < legs.size(); leg++) {
        sum += charges.get(charge).of(outgoing(leg, legs.get(leg)));
      }
      balances = sum + least[charge][legs.size()] <= 0 && sum + most[charge][legs.size()] >= 0;
    }
    return balances;
  }

  /** A key that forgets the order within the initial state and within the final state. */
  @SuppressWarnings("EnumOrdinal") // The key is never saved.
  private String unordered(List<Leg> legs) {
    char[] key = new char[legs.size()];
    for (int leg = 0; leg < key.length; leg++) {
      int name = 8 * legs.get(leg).particle().ordinal();
      for (int helicity : legs.get(leg).helicities()) {
        name += 1 << (helicity + 1);
      }
      key[leg] = (char) name;
    }
    int incoming = Math.min(step.incoming(), key.length);
    Arrays.sort(key, 0, incoming);
    Arrays.sort(key, incoming, key.length);
    return new String(key);
  }
}
