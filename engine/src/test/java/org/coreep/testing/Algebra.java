package org.coreep.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coreep.testing.Grids.product;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;

/** Linear algebra on small {@link Grids} whose entries and nonzero singular values are near 1. */
public final class Algebra {
  /** What rounding leaves of a zero, with room for products of several powers. */
  public static final double ZERO = 1e-10;

  private Algebra() {}

  public static SimpleMatrix adjoint(SimpleMatrix a) {
    return a.transposeConjugate();
  }

  public static SimpleMatrix part(SimpleMatrix a, int row, int column, int height, int width) {
    SimpleMatrix part = Grids.zeros(height, width);
    for (int i = 0; i < height; i++) {
      for (int j = 0; j < width; j++) {
        part.set(i, j, a.getReal(row + i, column + j), a.getImaginary(row + i, column + j));
      }
    }
    return part;
  }

  public static SimpleMatrix power(SimpleMatrix a, int exponent) {
    return exponent == 0 ? Grids.identity(a.getNumRows()) : product(a, power(a, exponent - 1));
  }

  public static SimpleMatrix pinv(SimpleMatrix a) {
    var svd = realForm(a).svd(true);
    SimpleMatrix reciprocals = svd.getW().elementOp(Algebra::reciprocal);
    SimpleMatrix inverse = svd.getV().mult(reciprocals).mult(svd.getU().transpose());
    SimpleMatrix x = Grids.zeros(a.getNumCols(), a.getNumRows());
    for (int i = 0; i < x.getNumRows(); i++) {
      for (int j = 0; j < x.getNumCols(); j++) {
        x.set(i, j, inverse.get(i, j), inverse.get(x.getNumRows() + i, j));
      }
    }
    return x;
  }

  /** The orthogonal projector onto the range. */
  public static SimpleMatrix onRange(SimpleMatrix a) {
    return product(a, pinv(a));
  }

  public static int rank(SimpleMatrix a) {
    return (int) Arrays.stream(singularValues(a)).filter(value -> value > ZERO).count() / 2;
  }

  /** The 2-norm. */
  public static double norm(SimpleMatrix a) {
    return singularValues(a)[0];
  }

  /** In the Frobenius norm, relative to the expected matrix unless that is small. */
  public static double distance(SimpleMatrix actual, SimpleMatrix expected) {
    return actual.minus(expected).normF() / Math.max(1, expected.normF());
  }

  public static void assertEqual(SimpleMatrix actual, SimpleMatrix expected) {
    assertThat(distance(actual, expected)).isLessThan(ZERO);
  }

  public static void assertDifferent(SimpleMatrix actual, SimpleMatrix other) {
    assertThat(distance(actual, other)).isGreaterThan(1e-3);
  }

  public static void assertSameRange(SimpleMatrix actual, SimpleMatrix expected) {
    assertEqual(onRange(actual), onRange(expected));
  }

  public static void assertSameNullSpace(SimpleMatrix actual, SimpleMatrix expected) {
    assertSameRange(adjoint(actual), adjoint(expected));
  }

  private static double reciprocal(int unusedRow, int unusedColumn, double value) {
    return value > ZERO ? 1 / value : 0;
  }

  /** Each comes twice. */
  private static double[] singularValues(SimpleMatrix a) {
    return realForm(a).svd(true).getSingularValues();
  }

  /** [Re −Im; Im Re], since EJML's SVD is real. */
  private static SimpleMatrix realForm(SimpleMatrix a) {
    SimpleMatrix real = a.real();
    SimpleMatrix imaginary = a.imaginary();
    return real.concatColumns(imaginary.negative()).concatRows(imaginary.concatColumns(real));
  }
}
