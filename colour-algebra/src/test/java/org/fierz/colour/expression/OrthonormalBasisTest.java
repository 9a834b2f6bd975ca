package org.fierz.colour.expression;

import static org.fierz.colour.expression.ColourBasisTest.complete;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrthonormalBasisTest {
  /** The sizes count the singlets in a product of representations. */
  @ParameterizedTest
  @CsvSource({"4,0,2,3", "4,0,3,8", "4,0,4,9", "5,0,3,32", "6,0,3,145", "0,3,2,5", "2,2,3,13"})
  void theNullVectorsAreLeftOut(int gluons, int lines, int nc, int size) {
    ColourBasis basis = complete(gluons, lines);
    OrthonormalBasis orthonormal = basis.orthonormal(nc);
    assertEquals(size, orthonormal.size());
    DMatrixRMaj products = new DMatrixRMaj(basis.size(), basis.size());
    ExactMatrix exact = basis.atNc(nc).colourMatrix();
    for (int i = 0; i < products.getNumElements(); i++) {
      ColourExpression entry = exact.entry(i / basis.size(), i % basis.size());
      products.set(i, entry.realPart().coefficient(0).doubleValue());
    }
    DMatrixRMaj vectors = new DMatrixRMaj(orthonormal.vectors());
    DMatrixRMaj overlaps =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(vectors, products, null), vectors, null);
    assertTrue(MatrixFeatures_DDRM.isIdentity(overlaps, 1e-11));
  }

  /** On a multiplet R of two legs, T_1.T_2 is (C_R - C_1 - C_2) / 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | 2 | i0 | j0 | 3 | -4/3 1/6
          0 | 2 | i0 | i1 | 3 | -2/3 1/3
          2 | 1 | i0 | a0 | 3 | -3/2 -1/2 1/2
          2 | 1 | a0 | a1 | 3 | -3 -3/2 -3/2
          4 | 0 | a0 | a1 | 2 | -2 -1 1
          4 | 0 | a0 | a2 | 3 | -3 -3/2 -3/2 -3/2 -3/2 0 0 1
          4 | 0 | a1 | a2 | 4 | -4 -2 -2 -2 -2 -1 0 0 1
          """)
  void twoToTwoScatteringHasTheKnownEigenvalues(
      int gluons, int lines, String i, String j, int nc, String known) {
    DMatrixRMaj exchange = new DMatrixRMaj(complete(gluons, lines).orthonormal(nc).exchange(i, j));
    assertTrue(MatrixFeatures_DDRM.isSymmetric(exchange, 1e-13));
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(exchange.numRows, false, true);
    assertTrue(eigen.decompose(exchange));
    double[] values = new double[exchange.numRows];
    Arrays.setAll(values, k -> eigen.getEigenvalue(k).real);
    Arrays.sort(values);
    assertArrayEquals(
        Arrays.stream(known.split(" "))
            .mapToDouble(x -> BigFraction.parse(x).doubleValue())
            .toArray(),
        values,
        1e-13);
  }

  @Test
  void twoEmissionsMakeAnExchange() {
    ColourBasis basis = complete(4, 0);
    OrthonormalBasis four = basis.orthonormal(3);
    OrthonormalBasis five = basis.completeWithGluon("c").orthonormal(3);
    DMatrixRMaj product =
        CommonOps_DDRM.multTransA(
            new DMatrixRMaj(four.emission("a0", five)),
            new DMatrixRMaj(four.emission("a2", five)),
            null);
    assertArrayEquals(new DMatrixRMaj(four.exchange("a0", "a2")).data, product.data, 1e-13);
  }

  /** The tensor d vanishes in SU(2). */
  @Test
  void aBasisMayHaveElementsThatVanish() {
    ColourBasis basis = ColourBasis.parse(List.of("I*f(a,b,c)", "d(a,b,c)"));
    assertEquals(2, basis.orthonormal(3).size());
    assertArrayEquals(new double[] {1 / Math.sqrt(6), 0}, basis.orthonormal(2).vectors()[0], 1e-15);
    assertEquals(1, basis.orthonormal(2).size());
  }
}
