package org.coreep.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.internal.lapack.Dense;
import org.ejml.data.MatrixType;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.ejml.simple.SimpleMatrix;

/** Complex matrices in pure Java, so that no expected answer passes through OpenBLAS. */
public final class Grids {
  public static final double EPS = Math.ulp(1.0);

  private Grids() {}

  public static SimpleMatrix zeros(int rows, int columns) {
    return new SimpleMatrix(rows, columns, MatrixType.ZDRM);
  }

  public static SimpleMatrix diagonal(double... values) {
    SimpleMatrix grid = zeros(values.length, values.length);
    for (int i = 0; i < values.length; i++) {
      grid.set(i, i, values[i], 0);
    }
    return grid;
  }

  public static SimpleMatrix identity(int size) {
    return diagonal(DoubleStream.generate(() -> 1).limit(size).toArray());
  }

  public static SimpleMatrix gaussian(Random random, int rows, int columns, Field field) {
    SimpleMatrix grid = zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        grid.set(i, j, random.nextGaussian(), field == Field.REAL ? 0 : random.nextGaussian());
      }
    }
    return grid;
  }

  public static SimpleMatrix unitary(Random random, int size, Field field) {
    if (size == 0) {
      return zeros(0, 0);
    }
    var qr = DecompositionFactory_ZDRM.qr(size, size);
    ZMatrixRMaj source = gaussian(random, size, size, field).getZDRM();
    assertThat(qr.decompose(source)).isTrue();
    return SimpleMatrix.wrap(qr.getQ(null, false));
  }

  public static SimpleMatrix product(SimpleMatrix... factors) {
    return Stream.of(factors).reduce(Grids::times).orElseThrow();
  }

  /** EJML's product does not take an empty inner dimension. */
  private static SimpleMatrix times(SimpleMatrix a, SimpleMatrix b) {
    return a.getNumCols() == 0 ? zeros(a.getNumRows(), b.getNumCols()) : a.mult(b);
  }

  /** Overwrites the part of the target whose first entry is at (row, column). */
  public static void place(SimpleMatrix part, SimpleMatrix target, int row, int column) {
    for (int i = 0; i < part.getNumRows(); i++) {
      for (int j = 0; j < part.getNumCols(); j++) {
        target.set(row + i, column + j, part.getReal(i, j), part.getImaginary(i, j));
      }
    }
  }

  public static SimpleMatrix of(Matrix matrix) {
    SimpleMatrix grid = zeros(matrix.rows(), matrix.columns());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        grid.set(i, j, matrix.real(i, j), matrix.imaginary(i, j));
      }
    }
    return grid;
  }

  public static Matrix toMatrix(SimpleMatrix grid, Field field) {
    // The rows of the transpose are the columns, with the parts interleaved as Matrix wants them.
    double[] entries = grid.transpose().getZDRM().data;
    Matrix complex =
        Matrix.ofColumnMajor(grid.getNumRows(), grid.getNumCols(), Field.COMPLEX, entries);
    return field == Field.COMPLEX ? complex : complex.realPart();
  }

  public static Matrix toMatrix(Dense dense) {
    Field field = Field.valueOf(dense.scalar().name());
    return Matrix.ofColumnMajor(dense.rows(), dense.columns(), field, dense.toArray());
  }

  public static Matrix real(double[]... rows) {
    return Matrix.ofRows(rows);
  }

  public static double[] row(double... entries) {
    return entries;
  }

  public static Matrix realDiagonal(double... values) {
    return toMatrix(diagonal(values), Field.REAL);
  }

  /** The distance in the Frobenius norm, relative unless the truth is zero. */
  public static double error(Matrix actual, Matrix truth) {
    assertThat(actual).as("shape and field").hasToString(truth.toString());
    double[] x = actual.toColumnMajor();
    double[] y = truth.toColumnMajor();
    double distance =
        IntStream.range(0, x.length).mapToDouble(i -> x[i] - y[i]).reduce(0, Math::hypot);
    double size = Arrays.stream(y).reduce(0, Math::hypot);
    return size == 0 ? distance : distance / size;
  }
}
