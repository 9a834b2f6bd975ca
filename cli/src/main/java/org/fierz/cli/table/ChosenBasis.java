package org.fierz.cli.table;

import java.util.Locale;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.ColourMatrix;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.kinematics.process.ColourLegs;

/** The bases that {@code --basis} names. */
enum ChosenBasis {
  FUNDAMENTAL,
  ADJOINT,
  COMPLETE;

  static ChosenBasis parse(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "fundamental", "fund" -> FUNDAMENTAL;
      case "adjoint", "ddm" -> ADJOINT;
      case "complete" -> COMPLETE;
      default ->
          throw new InvalidInputException(
              "unknown basis '" + name + "': use fundamental, adjoint or complete");
    };
  }

  /** The colour matrix of a tree-level basis, whose symmetry makes it quick. */
  ColourMatrix treeMatrix(ColourContent content) {
    return this == ADJOINT ? ColourMatrix.adjoint(content) : ColourMatrix.fundamental(content);
  }

  ColourBasis of(ColourLegs legs) {
    return of(legs.process().colourContent(), legs::indexName);
  }

  /** The same kind of basis, with one more gluon after the others. */
  ColourBasis withGluon(ColourLegs legs, String gluon) {
    ColourContent content = legs.process().colourContent();
    ColourLeg emitted = ColourLeg.gluon(content.gluons());
    return of(
        ColourContent.of(content.gluons() + 1, content.pairings()),
        leg -> leg.equals(emitted) ? gluon : legs.indexName(leg));
  }

  private ColourBasis of(ColourContent content, Function<ColourLeg, String> names) {
    return this == COMPLETE
        ? ColourBasis.complete(content, names)
        : ColourBasis.parse(treeMatrix(content).basis(names));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
