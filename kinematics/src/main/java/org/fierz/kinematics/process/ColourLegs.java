package org.fierz.kinematics.process;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;

/**
 * Ties the legs of a process, numbered from 0, to the legs of its colour content and to the names
 * of their indices. Messages and names count legs from 1.
 *
 * <pre>{@code
 * ColourLegs legs = new ColourLegs(process);
 * ColourBasis basis = ColourBasis.complete(process.colourContent(), legs::indexName);
 * ExactMatrix exchange = basis.exchange(legs.indexName(0), legs.indexName(2));
 * }</pre>
 *
 * @since 0.2
 */
public record ColourLegs(PartonProcess process) {
  /**
   * Returns what a leg is to the colour content.
   *
   * @throws InvalidInputException if there is no such leg, or it has no colour
   */
  public ColourLeg colourLeg(int leg) {
    if (leg < 0 || leg >= process.legs()) {
      throw new InvalidInputException(
          process + " has no leg " + (leg + 1L) + ": its legs are 1 to " + process.legs());
    }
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
            + (leg + 1)
            + " ("
            + process.particle(leg)
            + ") has no colour: name a quark or a gluon");
  }

  /**
   * Names a colour index after its leg: a3 for a gluon at the third, i3 for a quark or antiquark.
   */
  public String indexName(ColourLeg leg) {
    return switch (leg.kind()) {
      case GLUON -> "a" + (process.gluonLegs().get(leg.index()) + 1);
      case QUARK -> "i" + (process.quarkLegs().get(leg.index()) + 1);
      case ANTIQUARK -> "i" + (process.antiquarkLegs().get(leg.index()) + 1);
    };
  }

  /** Returns the same name for a leg of the process. */
  public String indexName(int leg) {
    return indexName(colourLeg(leg));
  }

  /** Returns the coloured legs in rising order, each with what it is to the colour content. */
  public Map<Integer, ColourLeg> all() {
    Map<Integer, ColourLeg> legs = new LinkedHashMap<>();
    for (int leg = 0; leg < process.legs(); leg++) {
      if (process.particle(leg).isColoured()) {
        legs.put(leg, colourLeg(leg));
      }
    }
    return legs;
  }
}
