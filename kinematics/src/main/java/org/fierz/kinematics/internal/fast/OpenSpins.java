package org.fierz.kinematics.internal.fast;

import static org.fierz.kinematics.internal.sum.PointAmplitudes.PANEL;

import java.util.List;
import org.fierz.kinematics.internal.fast.plan.Form;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.sum.PointAmplitudes;

/**
 * The gluons and photons whose polarisation stays open. Each gets the two linear polarisations e_0
 * and e_1, where (e_0 + i e_1) / sqrt(2) is that of an incoming helicity + in {@link Frame}.
 */
final class OpenSpins {
  private static final double ROOT_HALF = Math.sqrt(0.5);

  private final Legs legs;
  private final int[] processLegs;
  private final int[] strides;

  /** 0 if the plan has linear states; else the sign of i e_1 in the state of helicity -. */
  private final int[] turns;

  OpenSpins(Sharing sharing, List<Integer> open) {
    Spins spins = sharing.lanes().spins();
    legs = spins.legs();
    processLegs = open.stream().mapToInt(Integer::intValue).toArray();
    strides = new int[processLegs.length];
    turns = new int[processLegs.length];
    int rowsOfChoice = 2 * sharing.outline().closings().sectors().size();
    for (int i = 0; i < processLegs.length; i++) {
      int leg = legs.leg(processLegs[i]);
      strides[i] = rowsOfChoice * sharing.lanes().stride(leg);
      boolean linear = spins.forms().get(leg).contains(Form.REAL_GLUON);
      turns[i] = linear ? 0 : legs.isIncoming(leg) ? -1 : 1;
    }
  }

  /** Turns a point's amplitudes to the linear polarisations, and sets those. */
  void makeLinear(double[] momenta, int point, int elements, PointAmplitudes room) {
    for (int i = 0; i < processLegs.length; i++) {
      int leg = processLegs[i];
      room.strides[leg] = strides[i];
      setPolarisations(momenta, 4 * (point * legs.count() + leg), room.polarisations, 8 * leg);
      for (int element = 0; turns[i] != 0 && element < elements; element += PANEL) {
        int first = room.placeOfElement(element);
        int end = room.placeOfElement(element + PANEL);
        rotate(room.values, first, end, strides[i] * PANEL, turns[i] * ROOT_HALF);
      }
    }
  }

  /** From M(-) and M(+), M_0 is their sum over sqrt(2), and M_1 their difference over i sqrt(2). */
  private static void rotate(double[] values, int first, int end, int step, double turn) {
    for (int block = first; block < end; block += 2 * step) {
      for (int row = block; row < block + step; row += 2 * PANEL) {
        for (int minus = row, plus = row + step; minus < row + PANEL; minus++, plus++) {
          double re = values[minus] - values[plus];
          double im = values[minus + PANEL] - values[plus + PANEL];
          values[minus] = ROOT_HALF * (values[minus] + values[plus]);
          values[minus + PANEL] = ROOT_HALF * (values[minus + PANEL] + values[plus + PANEL]);
          values[plus] = turn * im;
          values[plus + PANEL] = -turn * re;
        }
      }
    }
  }

  /** The phases are those of the frame's spinors, whose larger component is real. */
  private static void setPolarisations(double[] momenta, int first, double[] e, int at) {
    double x = momenta[first + 1];
    double y = momenta[first + 2];
    double z = momenta[first + 3];
    double length = Math.sqrt(x * x + y * y + z * z);
    double scale = 1 / (length * (length + Math.abs(z)));
    double sign = z >= 0 ? 1 : -1;
    e[at + 1] = sign * (1 - x * x * scale);
    e[at + 2] = -sign * x * y * scale;
    e[at + 3] = -x / length;
    e[at + 5] = -x * y * scale;
    e[at + 6] = 1 - y * y * scale;
    e[at + 7] = -sign * y / length;
  }
}
