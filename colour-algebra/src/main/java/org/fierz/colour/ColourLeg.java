package org.fierz.colour;

/**
 * One coloured leg of a {@link ColourContent}, taken as outgoing.
 *
 * @param index its number among the legs of its kind, from 0
 */
public record ColourLeg(Kind kind, int index) {
  /** The representations of SU(Nc) that a leg can be in. */
  public enum Kind {
    GLUON,
    QUARK,
    ANTIQUARK
  }

  public static ColourLeg gluon(int index) {
    return new ColourLeg(Kind.GLUON, index);
  }

  public static ColourLeg quark(int index) {
    return new ColourLeg(Kind.QUARK, index);
  }

  public static ColourLeg antiquark(int index) {
    return new ColourLeg(Kind.ANTIQUARK, index);
  }

  /** Returns the usual name of the leg's colour index: a0 for a gluon, i0 and j0 for quarks. */
  @Override
  public String toString() {
    return switch (kind) {
      case GLUON -> "a" + index;
      case QUARK -> "i" + index;
      case ANTIQUARK -> "j" + index;
    };
  }
}
