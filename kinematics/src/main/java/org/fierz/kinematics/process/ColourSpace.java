package org.fierz.kinematics.process;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourContent;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.ColourMatrix;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.Singlets;
import org.fierz.colour.expression.BasisKind;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.colour.expression.Eigenvalue;
import org.fierz.colour.expression.ExactMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The exact matrices of some legs in one colour basis. A leg is named by its number, from 1, or by
 * its index. For one thread.
 *
 * <pre>{@code
 * ColourSpace space = ColourSpace.of(PartonProcess.parse("g g > g g"), BasisKind.MULTIPLET).atNc(3);
 * space.eigenvalues(ColourOperator.parse("T1.T3"))
 * }</pre>
 *
 * @since 0.3
 */
public final class ColourSpace {
  /** The most rows of a matrix whose every entry takes work. */
  public static final int MAX_DENSE = 5040;

  /** A matrix, with the name of the basis element of each row and column. */
  public record Matrix(List<String> rows, List<String> columns, ExactMatrix entries) {}

  private final @Nullable ColourLegs process;

  /** Null for a basis of one's own. */
  private final @Nullable BasisKind kind;

  private final Map<String, ColourLeg.Kind> indices;
  private final BasisLegs legs;
  private final OptionalInt nc;
  private final Supplier<ColourBasis> maker;
  private @Nullable ColourBasis basis;

  private ColourSpace(
      @Nullable ColourLegs process,
      @Nullable BasisKind kind,
      Map<String, ColourLeg.Kind> indices,
      OptionalInt nc,
      Supplier<ColourBasis> maker) {
    this.process = process;
    this.kind = kind;
    this.indices = indices;
    this.nc = nc;
    this.maker = maker;
    legs = new BasisLegs(indices, process);
  }

  /** The space of a process, for general Nc. The basis is made when it is first needed. */
  public static ColourSpace of(PartonProcess process, BasisKind kind) {
    ColourLegs legs = new ColourLegs(process);
    Map<String, ColourLeg.Kind> indices = new LinkedHashMap<>();
    legs.all().values().forEach(leg -> indices.put(legs.indexName(leg), leg.kind()));
    return new ColourSpace(
        legs,
        kind,
        indices,
        OptionalInt.empty(),
        () ->
            kind == BasisKind.FUNDAMENTAL
                ? ColourBasis.parse(
                    ColourMatrix.fundamental(process.colourContent()).basis(legs::indexName))
                : ColourBasis.of(kind, indices));
  }

  /**
   * The span of a basis of one's own.
   *
   * @param process if there is one, each index must end in the number of its leg, and fit that leg
   */
  public static ColourSpace of(@Nullable PartonProcess process, ColourBasis basis) {
    ColourLegs legs = process == null ? null : new ColourLegs(process);
    return new ColourSpace(legs, null, basis.indices(), basis.nc(), () -> basis);
  }

  /** The same with numbers for entries. The multiplet basis drops its null states. */
  public ColourSpace atNc(int colours) {
    return new ColourSpace(
        process,
        kind,
        indices,
        OptionalInt.of(colours),
        () -> kind == BasisKind.MULTIPLET ? basis().atNc(colours) : basis());
  }

  public ColourBasis basis() {
    if (basis == null) {
      basis = maker.get();
    }
    return basis;
  }

  /** The basis with one more gluon as the next leg; after one's own, the complete one. */
  public ColourBasis basisWithGluon() {
    if (kind == null) {
      return basis().completeWithGluon(legs.newGluon());
    }
    Map<String, ColourLeg.Kind> more = new LinkedHashMap<>(indices);
    more.put(legs.newGluon(), ColourLeg.Kind.GLUON);
    return named(kind, more);
  }

  private ColourBasis named(BasisKind wanted, Map<String, ColourLeg.Kind> ordered) {
    ColourBasis general = ColourBasis.of(wanted, ordered);
    return wanted == BasisKind.MULTIPLET && nc.isPresent() ? general.atNc(nc.getAsInt()) : general;
  }

  /**
   * The index of a leg.
   *
   * @throws InvalidInputException if there is no such coloured leg
   */
  public String index(String leg) {
    return legs.index(leg);
  }

  /** The operator with indices for its legs, as {@link #basis} takes it. */
  public ColourOperator indexed(ColourOperator operator) {
    return operator.withLegs(legs::index);
  }

  /** A leg's number, as an Integer, or its index if the legs have no numbers. */
  public Object label(String leg) {
    return legs.label(index(leg));
  }

  /** The indices of every two legs. */
  public List<List<String>> pairs() {
    return legs.pairs();
  }

  /** The scalar products, cut at an order. */
  public Matrix colourMatrix(Definition definition, ColourOrder order) {
    if (kind == BasisKind.FUNDAMENTAL) {
      return named(tree(definition, order));
    }
    requireFund(definition, order);
    if (kind == BasisKind.ADJOINT) {
      ColourMatrix whole = tree(definition, ColourOrder.FULL);
      return square(names(whole), ExactMatrix.of(whole).cut(order));
    }
    ExactMatrix products = dense().colourMatrix();
    return square(kind == BasisKind.MULTIPLET ? products : products.cut(order));
  }

  /** The scalar products with T_i.T_j between, at an order as {@link ColourBasis#correlator}. */
  public Matrix correlator(String i, String j, Definition definition, ColourOrder order) {
    if (kind == BasisKind.FUNDAMENTAL || (kind == BasisKind.ADJOINT && order.isFull())) {
      return named(tree(definition, order).correlator(colourLeg(i), colourLeg(j)));
    }
    requireFund(definition, order);
    return square(dense().correlator(index(i), index(j), order));
  }

  /** The scalar products with an operator between. */
  public Matrix operator(ColourOperator operator) {
    ColourOperator indexed = indexed(operator);
    return square(dense().operator(indexed));
  }

  /** The matrix whose column k is the operator's result on element k. */
  public Matrix action(ColourOperator operator) {
    ColourOperator indexed = indexed(operator);
    return square(basis().action(indexed));
  }

  /** The emission of a gluon from a leg, into a basis such as {@link #basisWithGluon}. */
  public Matrix emission(String leg, ColourBasis into) {
    return matrix(names(into), names(basis()), basis().emission(index(leg), into));
  }

  /** A row for each element, with its coefficients in the complete basis. */
  public Matrix vectors() {
    ColourBasis complete = ColourBasis.of(BasisKind.COMPLETE, indices);
    return matrix(names(basis()), names(complete), basis().vectors(complete));
  }

  /** The eigenvalues of an operator's action. */
  public List<Eigenvalue> eigenvalues(ColourOperator operator) {
    ColourOperator indexed = indexed(operator);
    if (kind != BasisKind.MULTIPLET) {
      return basis().eigenvalues(indexed, nc);
    }
    // With its own legs coupled first, the operator mixes the fewest states.
    Map<String, ColourLeg.Kind> ordered = new LinkedHashMap<>();
    indexed.legs().forEach(index -> ordered.put(index, Objects.requireNonNull(indices.get(index))));
    ordered.putAll(indices);
    return named(kind, ordered).eigenvalues(indexed, nc);
  }

  private void requireFund(Definition definition, ColourOrder order) {
    if (definition != Definition.FUND && !order.isFull()) {
      throw new InvalidInputException(
          "the definition " + definition + " is for the fundamental basis; the others take fund");
    }
  }

  private ColourBasis dense() {
    if (basis().size() > MAX_DENSE) {
      throw new InvalidInputException(
          ("the basis has " + basis().size() + " elements, and the limit for scalar products is ")
              + (MAX_DENSE + "; exchange and emission go further"));
    }
    return basis();
  }

  /** The symmetry of a tree-level basis makes its matrices quick. */
  private ColourMatrix tree(Definition definition, ColourOrder order) {
    ColourContent content = Objects.requireNonNull(process).process().colourContent();
    if (kind == BasisKind.ADJOINT) {
      return ColourMatrix.adjoint(content);
    }
    return order.isFull()
        ? ColourMatrix.fundamental(content)
        : ColourMatrix.truncated(content, definition, order);
  }

  private ColourLeg colourLeg(String leg) {
    return Objects.requireNonNull(process).colourLeg((Integer) label(leg) - 1);
  }

  private Matrix named(ColourMatrix matrix) {
    return square(names(matrix), ExactMatrix.of(matrix));
  }

  private Matrix square(ExactMatrix entries) {
    return square(names(basis()), entries);
  }

  private Matrix square(List<String> names, ExactMatrix entries) {
    return matrix(names, names, entries);
  }

  private Matrix matrix(List<String> rows, List<String> columns, ExactMatrix entries) {
    return new Matrix(rows, columns, nc.isPresent() ? entries.atNc(nc.getAsInt()) : entries);
  }

  private List<String> names(ColourMatrix matrix) {
    return matrix.basis(Objects.requireNonNull(process)::indexName);
  }

  /** The names of the elements of a basis. */
  public static List<String> names(ColourBasis basis) {
    return IntStream.range(0, basis.size()).mapToObj(basis::name).toList();
  }

  /**
   * The number of colour singlets of the legs that a process names, at one Nc or for all large
   * ones. There may be up to 100 legs, and they need have no diagram.
   */
  public static BigInteger singlets(String process, Parameters parameters, OptionalInt nc) {
    List<ColourLeg.Kind> kinds = ProcessText.colours(process, parameters);
    int lines = Collections.frequency(kinds, ColourLeg.Kind.QUARK);
    if (lines != Collections.frequency(kinds, ColourLeg.Kind.ANTIQUARK)) {
      throw ProcessText.in(
          process, new InvalidInputException("the quarks do not match the antiquarks in number"));
    }
    return Singlets.count(kinds.size() - 2 * lines, lines, nc.orElse(Integer.MAX_VALUE));
  }
}
