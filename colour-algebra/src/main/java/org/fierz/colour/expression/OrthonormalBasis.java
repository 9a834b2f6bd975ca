package org.fierz.colour.expression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.fierz.InvalidInputException;

/**
 * An orthonormal basis at one Nc, in floating point: the eigenvectors of a colour matrix, without
 * the null vectors. Where an eigenvalue repeats, any rotation of its vectors would do as well.
 * Immutable, and threads can share it.
 *
 * @since 0.2
 */
public final class OrthonormalBasis {
  /** The most elements of the basis that it is made from: enough for 7 gluons. */
  public static final int MAX_SIZE = 2000;

  /** With elements of unit length, an eigenvalue this far below the largest is a rounded zero. */
  private static final double NULL = 1e-11;

  private final ColourBasis basis;
  private final int nc;

  /** V, with a row for each vector: its coefficients in the basis. */
  private final DMatrixRMaj vectors;

  /** V times the colour matrix: it takes coefficients in the basis to those in the vectors. */
  private final DMatrixRMaj duals;

  OrthonormalBasis(ColourBasis basis, int nc) {
    int size = basis.size();
    if (size > MAX_SIZE) {
      throw new InvalidInputException(
          "an orthonormal basis is made from up to "
              + MAX_SIZE
              + " elements, and this has "
              + size);
    }
    this.basis = basis;
    this.nc = nc;
    DMatrixRMaj products = numeric(basis.colourMatrix());
    double[] scales = new double[size];
    for (int k = 0; k < size; k++) {
      scales[k] = products.get(k, k) > 0 ? 1 / Math.sqrt(products.get(k, k)) : 0;
    }
    DMatrixRMaj cosines = products.copy();
    CommonOps_DDRM.multRows(scales, cosines);
    CommonOps_DDRM.multCols(cosines, scales);
    EigenDecomposition_F64<DMatrixRMaj> eigen = diagonalised(cosines);
    double[] values = eigenvalues(eigen);
    double least = NULL * Arrays.stream(values).max().orElse(0);
    List<Integer> kept =
        IntStream.range(0, size)
            .filter(k -> values[k] > least)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -values[k]))
            .toList();
    vectors = new DMatrixRMaj(kept.size(), size);
    for (int row = 0; row < kept.size(); row++) {
      double[] vector = eigen.getEigenVector(kept.get(row)).data;
      double first = Arrays.stream(vector).filter(x -> Math.abs(x) > 1e-8).findFirst().orElse(1);
      double factor = Math.signum(first) / Math.sqrt(values[kept.get(row)]);
      for (int k = 0; k < size; k++) {
        vectors.set(row, k, factor * scales[k] * vector[k]);
      }
    }
    duals = CommonOps_DDRM.mult(vectors, products, null);
  }

  /** Returns the number of vectors, which is the dimension of the space at this Nc. */
  public int size() {
    return vectors.numRows;
  }

  /** Returns a row for each vector, with its coefficients in the basis that it was made from. */
  public double[][] vectors() {
    return rows(vectors);
  }

  /**
   * Returns the symmetric matrix of T_i.T_j.
   *
   * @throws InvalidInputException if the exchange leads out of the basis, or is not real
   */
  public double[][] exchange(String i, String j) {
    return transform(basis.exchange(i, j), this);
  }

  /**
   * Returns the matrix of an operator.
   *
   * @throws InvalidInputException if it leads out of the basis, is not real, or has free symbols
   * @since 0.3
   */
  public double[][] operator(ColourOperator operator) {
    return transform(basis.action(operator), this);
  }

  /**
   * Returns each eigenvalue of a real, symmetric operator with its multiplicity, in rising order.
   *
   * @since 0.3
   */
  public SortedMap<Double, Integer> eigenvalues(ColourOperator operator) {
    DMatrixRMaj matrix = new DMatrixRMaj(operator(operator));
    double noise = NULL * CommonOps_DDRM.elementMaxAbs(matrix);
    if (!MatrixFeatures_DDRM.isIdentical(matrix, CommonOps_DDRM.transpose(matrix, null), noise)) {
      throw new InvalidInputException(
          operator + " is not Hermitian, so its eigenvalues need the exact basis");
    }
    double[] values = eigenvalues(diagonalised(matrix));
    Arrays.sort(values);
    SortedMap<Double, Integer> counts = new TreeMap<>();
    for (double value : values) {
      boolean isNew = counts.isEmpty() || value - counts.lastKey() > noise;
      counts.merge(
          isNew ? (Math.abs(value) > noise ? value : 0) : counts.lastKey(), 1, Integer::sum);
    }
    return counts;
  }

  private static EigenDecomposition_F64<DMatrixRMaj> diagonalised(DMatrixRMaj symmetric) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(symmetric.numRows, true, true);
    if (!eigen.decompose(symmetric)) {
      throw new IllegalStateException("the eigenvalues did not converge");
    }
    return eigen;
  }

  private static double[] eigenvalues(EigenDecomposition_F64<DMatrixRMaj> eigen) {
    return IntStream.range(0, eigen.getNumberOfEigenvalues())
        .mapToDouble(k -> eigen.getEigenvalue(k).real)
        .toArray();
  }

  /**
   * Returns the matrix of the emission of a gluon from leg i, as {@link ColourBasis#emission}.
   *
   * @param into a basis at the same Nc, with one more gluon
   */
  public double[][] emission(String i, OrthonormalBasis into) {
    if (into.nc != nc) {
      throw new InvalidInputException("Nc cannot be both " + nc + " and " + into.nc);
    }
    return transform(basis.emission(i, into.basis), into);
  }

  private double[][] transform(ExactMatrix operator, OrthonormalBasis into) {
    DMatrixRMaj images = CommonOps_DDRM.multTransB(numeric(operator), vectors, null);
    return rows(CommonOps_DDRM.mult(into.duals, images, null));
  }

  private DMatrixRMaj numeric(ExactMatrix exact) {
    DMatrixRMaj matrix = new DMatrixRMaj(exact.rows(), exact.columns());
    Map<ColourExpression, Double> known = new HashMap<>();
    for (int row = 0; row < exact.rows(); row++) {
      for (Map.Entry<Integer, ColourExpression> entry : exact.nonZero(row).entrySet()) {
        matrix.set(row, entry.getKey(), known.computeIfAbsent(entry.getValue(), this::number));
      }
    }
    return matrix;
  }

  private double number(ColourExpression entry) {
    ColourExpression value = entry.atNc(nc);
    if (!value.imaginaryPart().isZero()) {
      throw new InvalidInputException(
          "an orthonormal basis needs real matrices, and one has the entry "
              + value
              + "; multiply elements by I, as in I*f(a,b,c)");
    }
    return value.realPart().valueAt(nc).doubleValue();
  }

  private static double[][] rows(DMatrixRMaj matrix) {
    double[][] rows = new double[matrix.numRows][matrix.numCols];
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(matrix.data, row * matrix.numCols, rows[row], 0, matrix.numCols);
    }
    return rows;
  }
}
