package org.fierz.kinematics.internal.fast;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.Form;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.model.Spin;

/**
 * The states that a sum runs through for each leg. Those of a massless fermion are the sectors of
 * the plan, and count as one here.
 *
 * <p>A gluon whose two states are both summed may as well be linearly polarised, and in the
 * light-cone gauge that makes its currents real. The "helicities" -1 and +1 then stand for the real
 * and the imaginary part of its polarisation.
 */
final class Spins {
  private final Legs legs;
  private final List<List<Integer>> helicities;
  private final List<List<Form>> forms = new ArrayList<>();
  private final int weight;

  private Spins(DiagramCuts diagrams, List<List<Integer>> helicities, int linearLegs, int weight) {
    legs = diagrams.legs();
    this.helicities = helicities;
    this.weight = weight;
    for (int leg = 0; leg < legs.count(); leg++) {
      List<Form> ofLeg = new ArrayList<>();
      if (legs.isWeyl(leg)) {
        for (int helicity : helicities.get(leg)) {
          ofLeg.add(half(legs.isIncoming(leg), helicity));
        }
      } else if (legs.isGluon(leg) && diagrams.isLightCone()) {
        ofLeg.add((linearLegs >> leg & 1) != 0 ? Form.REAL_GLUON : Form.GLUON);
      } else {
        Spin spin = legs.field(leg).spin();
        ofLeg.add(
            spin == Spin.VECTOR ? Form.VECTOR : spin == Spin.SCALAR ? Form.SCALAR : Form.DIRAC);
      }
      forms.add(ofLeg);
    }
  }

  /** The half of a spinor that is large for a helicity. */
  static Form half(boolean incoming, int helicity) {
    return incoming == (helicity > 0) ? Form.HALF_A : Form.HALF_B;
  }

  /** One term of the sum, with the helicities from {@code first} on in the process's order. */
  static Spins fixed(DiagramCuts diagrams, int[] helicities, int first) {
    List<List<Integer>> one = new ArrayList<>();
    for (int leg = 0; leg < diagrams.legs().count(); leg++) {
      one.add(List.of(helicities[first + diagrams.legs().processLeg(leg)]));
    }
    return new Spins(diagrams, one, 0, 1);
  }

  /** The whole sum, with every term a helicity and none left to parity. */
  static Spins circular(DiagramCuts diagrams) {
    Legs legs = diagrams.legs();
    List<List<Integer>> all = new ArrayList<>();
    for (int leg = 0; leg < legs.count(); leg++) {
      all.add(legs.process().helicities(legs.processLeg(leg)));
    }
    return new Spins(diagrams, all, 0, 1);
  }

  /** The whole sum. If flipping all helicities changes nothing, one of them is held fixed. */
  static Spins summed(DiagramCuts diagrams) {
    return summed(diagrams, List.of());
  }

  /** The same, where the {@code open} legs of the process must keep both their states. */
  static Spins summed(DiagramCuts diagrams, List<Integer> open) {
    Legs legs = diagrams.legs();
    List<List<Integer>> all = new ArrayList<>();
    int gluons = 0;
    boolean polarised = false;
    int held = -1;
    for (int leg = 0; leg < legs.count(); leg++) {
      all.add(legs.process().helicities(legs.processLeg(leg)));
      boolean two = all.get(leg).size() == 2;
      gluons |= legs.isGluon(leg) ? 1 << leg : 0;
      polarised |= legs.isGluon(leg) && !two;
      two &= !open.contains(legs.processLeg(leg));
      held = two && (held < 0 || worth(legs, leg) > worth(legs, held)) ? leg : held;
    }
    if (held < 0 || !legs.graph().conservesParity()) {
      return new Spins(diagrams, all, polarised || legs.quarkLines() == 0 ? 0 : gluons, 1);
    }
    all.set(held, List.of(1));
    return new Spins(diagrams, all, gluons & ~(1 << held), 2);
  }

  /** A fermion's currents are complex in any case, and a massless one shares the fewest. */
  private static int worth(Legs legs, int leg) {
    return legs.isWeyl(leg) ? 2 : legs.isFermion(leg) ? 1 : 0;
  }

  /** The legs that are half B for the helicities from {@code first} on, in the process's order. */
  static int sector(Legs legs, int[] helicities, int first) {
    int sector = 0;
    for (int leg = 0; leg < legs.firstGluon(); leg++) {
      int helicity = helicities[first + legs.processLeg(leg)];
      if (legs.isWeyl(leg) && half(legs.isIncoming(leg), helicity) == Form.HALF_B) {
        sector |= 1 << leg;
      }
    }
    return sector;
  }

  /**
   * Whether these helicities vanish at every point, although they have diagrams: massless vectors
   * with at most one fermion line need two outgoing legs of each helicity.
   */
  static boolean areTooUnbalanced(Legs legs, int[] helicities, int first) {
    int positive = 0;
    int fermions = 0;
    for (int leg = 0; leg < legs.count(); leg++) {
      if (legs.mass(leg) > 0) {
        return false;
      }
      positive += (helicities[first + legs.processLeg(leg)] > 0) != legs.isIncoming(leg) ? 1 : 0;
      fermions += legs.isFermion(leg) ? 1 : 0;
    }
    return fermions <= 2
        && Math.min(positive, legs.count() - positive) < 2
        && legs.isGaugeInvariant();
  }

  Legs legs() {
    return legs;
  }

  /** For each leg, how its states are stored. */
  List<List<Form>> forms() {
    return forms;
  }

  int count(int leg) {
    return legs.isWeyl(leg) ? 1 : helicities.get(leg).size();
  }

  int helicity(int leg, int state) {
    return helicities.get(leg).get(state);
  }

  /** How many terms of the sum each computed one stands for. */
  int weight() {
    return weight;
  }
}
