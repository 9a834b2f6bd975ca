package org.fierz.bindings;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fierz.events.settings.SettingText;
import org.fierz.kinematics.Correlator;
import org.fierz.kinematics.process.PartonProcess;

/** What a BLHA label stands for, and where its numbers go in the result. Legs count from 0. */
enum AmplitudeType {
  /** One number, as in the accord: a caller need not have room for more. */
  TREE {
    @Override
    int size(int legs) {
      return 1;
    }

    @Override
    List<Correlator> correlators(PartonProcess process) {
      return List.of();
    }

    @Override
    void arrange(PartonProcess process, double[] momenta, DoubleBuffer values, double[] result) {
      result[0] = values.get();
    }
  },

  /** T_i.T_j for i before j, at [i + j(j - 1)/2]. */
  COLOUR_CORRELATED {
    @Override
    int size(int legs) {
      return legs * (legs - 1) / 2;
    }

    @Override
    List<Correlator> correlators(PartonProcess process) {
      return Correlator.allPairs(process);
    }

    @Override
    void arrange(PartonProcess process, double[] momenta, DoubleBuffer values, double[] result) {
      for (int i : coloured(process)) {
        for (int j : coloured(process)) {
          if (i < j) {
            result[i + j * (j - 1) / 2] = values.get();
          }
        }
      }
    }
  },

  /** T_i.T_j between the helicities - and + of gluon i, at [2i + 2nj] and the next place. */
  SPIN_CORRELATED {
    @Override
    int size(int legs) {
      return 2 * legs * legs;
    }

    @Override
    List<Correlator> correlators(PartonProcess process) {
      List<Correlator> correlators = new ArrayList<>();
      for (int i : process.gluonLegs()) {
        for (int j : coloured(process)) {
          correlators.add(Correlator.spinAndColour(i, i, j));
        }
      }
      return correlators;
    }

    @Override
    void arrange(PartonProcess process, double[] momenta, DoubleBuffer values, double[] result) {
      double[] tensor = new double[16];
      for (int i : process.gluonLegs()) {
        PlusPolarisation plus = PlusPolarisation.of(momenta, 4 * i);
        for (int j : coloured(process)) {
          values.get(tensor);
          plus.flip(tensor, i < 2, result, 2 * i + 2 * process.legs() * j);
        }
      }
    }
  };

  static AmplitudeType parse(String word) {
    return List.of(TREE, COLOUR_CORRELATED, SPIN_CORRELATED)
        .get(SettingText.choice(word, "Tree", "ccTree", "scTree"));
  }

  /** How many numbers the result has. */
  abstract int size(int legs);

  /** What must be evaluated. If it is nothing, that is the squared matrix element. */
  abstract List<Correlator> correlators(PartonProcess process);

  /** Puts the values of the correlators into a result that is all zero. */
  abstract void arrange(
      PartonProcess process, double[] momenta, DoubleBuffer values, double[] result);

  static int[] coloured(PartonProcess process) {
    return IntStream.range(0, process.legs())
        .filter(leg -> process.particle(leg).isColoured())
        .toArray();
  }
}
