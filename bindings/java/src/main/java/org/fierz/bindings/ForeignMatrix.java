package org.fierz.bindings;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.ColourMatrix;
import org.fierz.kinematics.process.PartonProcess;

/** A colour matrix of a process as whole arrays. */
public final class ForeignMatrix {
  private final PartonProcess process;
  private final ColourMatrix matrix;

  /**
   * Computes it.
   *
   * @param kind empty for the colour matrix itself, or "correlator"
   * @param legs those of the kind, from 0
   */
  public ForeignMatrix(String text, Settings settings, String basis, String kind, int[] legs) {
    process = settings.processForColour(text);
    boolean adjoint = Settings.choice(basis, "fundamental", "adjoint") == 1;
    if (!settings.highestOrder().isFull()) {
      if (adjoint || !kind.isEmpty()) {
        throw new InvalidInputException(
            "orders in 1/Nc are defined for the colour matrix of the fundamental basis alone");
      }
      matrix =
          ColourMatrix.truncated(
              process.colourContent(), settings.definition(), settings.highestOrder());
      return;
    }
    ColourMatrix whole =
        adjoint
            ? ColourMatrix.adjoint(process.colourContent())
            : ColourMatrix.fundamental(process.colourContent());
    Settings.choice(kind, "", "correlator");
    matrix = kind.isEmpty() ? whole : whole.correlator(colourLeg(legs[0]), colourLeg(legs[1]));
  }

  private List<Integer> legs(ColourLeg.Kind kind) {
    return switch (kind) {
      case GLUON -> process.gluonLegs();
      case QUARK -> process.quarkLegs();
      case ANTIQUARK -> process.antiquarkLegs();
    };
  }

  private ColourLeg colourLeg(int leg) {
    for (ColourLeg.Kind kind : ColourLeg.Kind.values()) {
      if (legs(kind).contains(leg)) {
        return new ColourLeg(kind, legs(kind).indexOf(leg));
      }
    }
    throw new InvalidInputException(process + " has no coloured leg " + leg + ", counted from 0");
  }

  /** The basis element of each row. */
  public List<String> rows() {
    return matrix.basis(
        leg ->
            (leg.kind() == ColourLeg.Kind.GLUON ? "a" : "i")
                + (legs(leg.kind()).get(leg.index()) + 1));
  }

  /** The basis element of each column. */
  public List<String> columns() {
    return rows();
  }

  /** Flat as [row][column]. */
  public PolynomialArray entries() {
    int size = matrix.size();
    return new PolynomialArray(size * size, i -> matrix.entry(i / size, i % size));
  }
}
