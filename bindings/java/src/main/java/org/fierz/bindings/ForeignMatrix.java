package org.fierz.bindings;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.ColourMatrix;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ExactMatrix;
import org.fierz.colour.expression.OrthonormalBasis;
import org.fierz.events.settings.SettingText;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.process.ColourLegs;

/** The matrices of a process in one kind of colour basis, as whole arrays. Legs count from 0. */
public final class ForeignMatrix {
  /** The most rows and columns of an array. */
  private static final int MAX_SIZE = 5040;

  /**
   * An exact matrix with the basis element of each row and column.
   *
   * @param entries flat as [row][column]
   */
  public record Exact(List<String> rows, List<String> columns, PolynomialArray entries) {}

  private enum Kind {
    FUNDAMENTAL,
    ADJOINT,
    COMPLETE
  }

  private final Settings settings;
  private final ColourLegs legs;
  private final ColourContent content;
  private final Kind kind;

  /** For the basis of that name. */
  public ForeignMatrix(String process, Settings settings, String basis) {
    this.settings = settings;
    legs = new ColourLegs(settings.processForColour(process));
    content = legs.process().colourContent();
    kind = SettingText.named(basis, Kind.class);
  }

  /** The scalar products, cut at the settings' order. */
  public Exact products() {
    if (kind == Kind.FUNDAMENTAL && !settings.highestOrder().isFull()) {
      return exact(ColourMatrix.truncated(content, settings.definition(), settings.highestOrder()));
    }
    if (kind != Kind.COMPLETE) {
      return exact(treeMatrix(content));
    }
    ColourBasis basis = basis();
    return exact(basis, basis, basis.colourMatrix());
  }

  /** The scalar products with T_i.T_j between. */
  public Exact correlator(int i, int j) {
    if (kind != Kind.COMPLETE) {
      return exact(treeMatrix(content).correlator(colourLeg(i), colourLeg(j)));
    }
    ColourBasis basis = basis();
    return exact(basis, basis, basis.correlator(index(i), index(j)));
  }

  /** The action of T_i.T_j. */
  public Exact exchange(int i, int j) {
    ColourBasis basis = basis();
    return exact(basis, basis, basis.exchange(index(i), index(j)));
  }

  /** The map into the basis with one more gluon. */
  public Exact emission(int leg) {
    ColourBasis basis = basis();
    ColourBasis into = basisWithGluon();
    return exact(into, basis, basis.emission(index(leg), into));
  }

  /** A row for each orthonormal vector, with its coefficients in the basis. */
  public double[][] orthonormalVectors(int nc) {
    return basis().orthonormal(nc).vectors();
  }

  /** {@link #exchange} between orthonormal vectors. */
  public double[][] orthonormalExchange(int nc, int i, int j) {
    return basis().orthonormal(nc).exchange(index(i), index(j));
  }

  /** {@link #emission} between orthonormal vectors. */
  public double[][] orthonormalEmission(int nc, int leg) {
    OrthonormalBasis into = basisWithGluon().orthonormal(nc);
    return basis().orthonormal(nc).emission(index(leg), into);
  }

  private ColourBasis basis() {
    return basis(content, legs::indexName);
  }

  private ColourBasis basisWithGluon() {
    ColourLeg emitted = ColourLeg.gluon(content.gluons());
    String gluon = "a" + (legs.process().legs() + 1);
    return basis(
        ColourContent.of(content.gluons() + 1, content.pairings()),
        leg -> leg.equals(emitted) ? gluon : legs.indexName(leg));
  }

  private ColourBasis basis(ColourContent partons, Function<ColourLeg, String> names) {
    requireFullColour();
    ColourBasis basis =
        kind == Kind.COMPLETE
            ? ColourBasis.complete(partons, names)
            : ColourBasis.parse(treeMatrix(partons).basis(names));
    requireSmall(basis.size());
    return basis;
  }

  private ColourMatrix treeMatrix(ColourContent partons) {
    requireFullColour();
    return kind == Kind.ADJOINT ? ColourMatrix.adjoint(partons) : ColourMatrix.fundamental(partons);
  }

  private void requireFullColour() {
    if (!settings.highestOrder().isFull()) {
      throw new InvalidInputException(
          "orders in 1/Nc are defined for the colour matrix of the fundamental basis alone");
    }
  }

  private static void requireSmall(int size) {
    if (size > MAX_SIZE) {
      throw new InvalidInputException(
          "the basis has %d elements, and an array at most %d rows; `fierz matrix --sparse` and"
                  .formatted(size, MAX_SIZE)
              + " row tables go further");
    }
  }

  private ColourLeg colourLeg(int leg) {
    ColourLeg found = legs.all().get(leg);
    if (found == null) {
      throw new InvalidInputException(
          legs.process() + " has no coloured leg " + leg + ", counted from 0");
    }
    return found;
  }

  private String index(int leg) {
    return legs.indexName(colourLeg(leg));
  }

  private Exact exact(ColourMatrix matrix) {
    int size = matrix.size();
    requireSmall(size);
    List<String> names = matrix.basis(legs::indexName);
    return new Exact(
        names, names, new PolynomialArray(size * size, i -> matrix.entry(i / size, i % size)));
  }

  private static Exact exact(ColourBasis rows, ColourBasis columns, ExactMatrix matrix) {
    int width = matrix.columns();
    PolynomialArray entries =
        new PolynomialArray(
            matrix.rows() * width, i -> ForeignColour.real(matrix.entry(i / width, i % width)));
    return new Exact(names(rows), names(columns), entries);
  }

  private static List<String> names(ColourBasis basis) {
    return IntStream.range(0, basis.size()).mapToObj(basis::name).toList();
  }
}
