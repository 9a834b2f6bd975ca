package org.fierz.bindings;

import java.util.List;
import java.util.OptionalInt;
import org.fierz.InvalidInputException;
import org.fierz.colour.expression.BasisKind;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.colour.expression.Eigenvalue;
import org.fierz.colour.expression.ExactMatrix;
import org.fierz.colour.expression.OrthonormalBasis;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.process.ColourSpace;
import org.jspecify.annotations.Nullable;

/** The matrices of a {@link ColourSpace} as whole arrays. Legs are named as they are there. */
public final class ForeignMatrix {
  /**
   * An exact matrix with the basis element of each row and column.
   *
   * @param entries flat as [row][column]
   */
  public record Exact(List<String> rows, List<String> columns, DistinctEntries entries) {}

  private final Settings settings;
  private final ColourSpace space;

  private ForeignMatrix(ColourSpace general, Settings settings, int nc) {
    this.settings = settings;
    space = nc == 0 ? general : general.atNc(nc);
  }

  /** For the basis of that name. An Nc of 0 stands for any. */
  public static ForeignMatrix named(String process, Settings settings, String basis, int nc) {
    BasisKind kind = BasisKind.parse(basis);
    return new ForeignMatrix(
        ColourSpace.of(settings.processForColour(process), kind), settings, nc);
  }

  /** For a basis of one's own. */
  public static ForeignMatrix own(
      @Nullable String process,
      Settings settings,
      ColourExpression[] elements,
      String[] names,
      int nc) {
    ColourBasis basis = ColourBasis.of(List.of(elements), List.of(names));
    boolean isReduced =
        nc != 0 && settings.highestOrder().isFull() && basis.size() <= ColourBasis.MAX_SIZE_AT_NC;
    ColourSpace space =
        ColourSpace.of(
            process == null ? null : settings.processForColour(process),
            isReduced ? basis.atNc(nc) : basis);
    return new ForeignMatrix(space, settings, nc);
  }

  /** The number of colour singlets, in digits. An Nc of 0 stands for any. */
  public static String count(String process, Settings settings, int nc) {
    OptionalInt colours = nc == 0 ? OptionalInt.empty() : OptionalInt.of(nc);
    return ColourSpace.singlets(process, settings.parameters(), colours).toString();
  }

  /** The scalar products, cut at the settings' order. */
  public Exact products() {
    return exact(space.colourMatrix(settings.definition(), settings.highestOrder()));
  }

  /** The same with T_i.T_j between. */
  public Exact correlator(String i, String j) {
    return exact(space.correlator(i, j, settings.definition(), settings.highestOrder()));
  }

  /** The scalar products with an operator between. */
  public Exact operator(String operator) {
    return exact(whole().operator(ColourOperator.parse(operator)));
  }

  public Exact action(String operator) {
    return exact(whole().action(ColourOperator.parse(operator)));
  }

  /** The map into the basis with one more gluon. */
  public Exact emission(String leg) {
    String index = whole().index(leg);
    ColourBasis into = space.basisWithGluon();
    requireSmall(into.size());
    return exact(space.emission(index, into));
  }

  /** Each element in the complete basis. */
  public Exact vectors() {
    return exact(whole().vectors());
  }

  /** Those of an operator's action, or without one those of the colour matrix. */
  public List<Eigenvalue> eigenvalues(@Nullable String operator) {
    return operator != null
        ? space.eigenvalues(ColourOperator.parse(operator))
        : space
            .colourMatrix(settings.definition(), settings.highestOrder())
            .entries()
            .eigenvalues();
  }

  /** A row for each orthonormal vector, with its coefficients in the basis. */
  public double[][] orthonormalVectors(int nc) {
    return space.basis().orthonormal(nc).vectors();
  }

  /** {@link #action} between orthonormal vectors. */
  public double[][] orthonormalAction(int nc, String operator) {
    ColourOperator indexed = space.indexed(ColourOperator.parse(operator));
    return space.basis().orthonormal(nc).operator(indexed);
  }

  /** {@link #emission} between orthonormal vectors. */
  public double[][] orthonormalEmission(int nc, String leg) {
    OrthonormalBasis into = space.basisWithGluon().orthonormal(nc);
    return space.basis().orthonormal(nc).emission(space.index(leg), into);
  }

  private ColourSpace whole() {
    if (!settings.highestOrder().isFull()) {
      throw new InvalidInputException(
          "orders in 1/Nc are defined for the colour matrix and for correlators alone");
    }
    requireSmall(space.basis().size());
    return space;
  }

  private static void requireSmall(int size) {
    if (size > ColourSpace.MAX_DENSE) {
      throw new InvalidInputException(
          "the basis has %d elements, and an array at most %d rows; `fierz matrix --sparse` and"
                  .formatted(size, ColourSpace.MAX_DENSE)
              + " row tables go further");
    }
  }

  private static Exact exact(ColourSpace.Matrix matrix) {
    ExactMatrix entries = matrix.entries();
    int width = entries.columns();
    requireSmall(width);
    return new Exact(
        matrix.rows(),
        matrix.columns(),
        new DistinctEntries(entries.rows() * width, i -> entries.entry(i / width, i % width)));
  }
}
