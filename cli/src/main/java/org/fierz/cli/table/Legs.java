package org.fierz.cli.table;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.kinematics.process.PartonProcess;

/** Ties the legs of a process, numbered from 1 as users count them, to its colour legs. */
final class Legs {
  private final PartonProcess process;

  Legs(PartonProcess process) {
    this.process = process;
  }

  /** Returns the colour leg with the given number. */
  ColourLeg colourLeg(int number) {
    if (number < 1 || number > process.legs()) {
      throw new InvalidInputException(
          process + " has no leg " + number + ": its legs are 1 to " + process.legs());
    }
    int leg = number - 1;
    if (process.gluonLegs().contains(leg)) {
      return ColourLeg.gluon(process.gluonLegs().indexOf(leg));
    }
    if (process.quarkLegs().contains(leg)) {
      return ColourLeg.quark(process.quarkLegs().indexOf(leg));
    }
    if (process.antiquarkLegs().contains(leg)) {
      return ColourLeg.antiquark(process.antiquarkLegs().indexOf(leg));
    }
    throw new InvalidInputException(
        "leg "
            + number
            + " ("
            + process.particle(leg)
            + ") has no colour: name a quark or a gluon");
  }

  /** Names a colour index after its leg: a3 for a gluon at leg 3, i3 for a quark or antiquark. */
  String indexName(ColourLeg leg) {
    return switch (leg.kind()) {
      case GLUON -> "a" + (process.gluonLegs().get(leg.index()) + 1);
      case QUARK -> "i" + (process.quarkLegs().get(leg.index()) + 1);
      case ANTIQUARK -> "i" + (process.antiquarkLegs().get(leg.index()) + 1);
    };
  }

  /** Returns the number of each coloured leg, under the name that a table gives its index. */
  Map<String, Integer> numbers() {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (int leg = 0; leg < process.legs(); leg++) {
      if (!process.particle(leg).isElectroweakBoson()) {
        numbers.put(colourLeg(leg + 1).toString(), leg + 1);
      }
    }
    return numbers;
  }
}
