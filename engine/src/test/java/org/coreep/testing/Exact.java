package org.coreep.testing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.fraction.BigFractionField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.FieldVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.coreep.Field;
import org.coreep.Matrix;
import org.ejml.simple.SimpleMatrix;

/**
 * Inverses in rational arithmetic, each from its range and null space. A complex matrix is held as
 * the real [Re −Im; Im Re], which keeps products and adjoints and doubles ranks.
 */
public final class Exact {
  private Exact() {}

  /** The core-EP inverse. The weight may be null. Neither dimension may be zero. */
  public static Case solve(Matrix a, Matrix w) {
    Pair pair = Pair.of(a, w);
    int width = width(pair.field);
    Matrix x =
        outer(pair.waw(), stablePower(pair.aw()), stablePower(pair.wa()).transpose(), pair.field);
    return new Case(a, w, x, ranksOfPowers(pair.aw(), width), ranksOfPowers(pair.wa(), width));
  }

  /** The Drazin inverse. The weight may be null. */
  public static Matrix drazin(Matrix a, Matrix w) {
    Pair pair = Pair.of(a, w);
    return outer(pair.waw(), stablePower(pair.aw()), stablePower(pair.wa()), pair.field);
  }

  public static Matrix pseudoinverse(Matrix a) {
    FieldMatrix<BigFraction> exact = rational(a, width(a.field()));
    return outer(exact, exact.transpose(), exact.transpose(), a.field());
  }

  private record Pair(FieldMatrix<BigFraction> a, FieldMatrix<BigFraction> w, Field field) {
    static Pair of(Matrix a, Matrix w) {
      Field field = w == null || w.field() == Field.REAL ? a.field() : Field.COMPLEX;
      int width = width(field);
      return new Pair(
          rational(a, width), w == null ? identity(a.rows() * width) : rational(w, width), field);
    }

    FieldMatrix<BigFraction> aw() {
      return a.multiply(w);
    }

    FieldMatrix<BigFraction> wa() {
      return w.multiply(a);
    }

    FieldMatrix<BigFraction> waw() {
      return wa().multiply(w);
    }
  }

  /** U (V M U)⁻¹ V, where U spans the columns of B and V the rows of C. */
  private static Matrix outer(
      FieldMatrix<BigFraction> m,
      FieldMatrix<BigFraction> b,
      FieldMatrix<BigFraction> c,
      Field field) {
    int width = width(field);
    SimpleMatrix x = Grids.zeros(m.getColumnDimension() / width, m.getRowDimension() / width);
    if (independentColumns(b).length > 0) {
      FieldMatrix<BigFraction> u = basis(b);
      FieldMatrix<BigFraction> v = basis(c.transpose()).transpose();
      FieldMatrix<BigFraction> middle = v.multiply(m).multiply(u);
      round(u.multiply(new FieldLUDecomposition<>(middle).getSolver().solve(v)), x, width);
    }
    return Grids.toMatrix(x, field);
  }

  private static FieldMatrix<BigFraction> basis(FieldMatrix<BigFraction> matrix) {
    return matrix.getSubMatrix(
        IntStream.range(0, matrix.getRowDimension()).toArray(), independentColumns(matrix));
  }

  private static FieldMatrix<BigFraction> stablePower(FieldMatrix<BigFraction> square) {
    return square.power(ranksOfPowers(square, 1).size() - 1);
  }

  private static int width(Field field) {
    return field == Field.REAL ? 1 : 2;
  }

  private static List<Integer> ranksOfPowers(FieldMatrix<BigFraction> square, int width) {
    List<Integer> ranks = new ArrayList<>();
    for (var power = identity(square.getRowDimension()); ; power = power.multiply(square)) {
      int rank = independentColumns(power).length / width;
      if (ranks.contains(rank)) {
        return ranks;
      }
      ranks.add(rank);
    }
  }

  /** By elimination: a column counts if something is left of it after those before it. */
  private static int[] independentColumns(FieldMatrix<BigFraction> matrix) {
    Map<Integer, FieldVector<BigFraction>> byPivot = new LinkedHashMap<>();
    IntStream.Builder columns = IntStream.builder();
    for (int j = 0; j < matrix.getColumnDimension(); j++) {
      FieldVector<BigFraction> rest = matrix.getColumnVector(j);
      for (var pivot : byPivot.entrySet()) {
        rest = rest.subtract(pivot.getValue().mapMultiply(rest.getEntry(pivot.getKey())));
      }
      for (int i = 0; i < rest.getDimension(); i++) {
        if (rest.getEntry(i).getNumerator().signum() != 0) {
          byPivot.put(i, rest.mapDivide(rest.getEntry(i)));
          columns.add(j);
          break;
        }
      }
    }
    return columns.build().toArray();
  }

  private static FieldMatrix<BigFraction> identity(int size) {
    return MatrixUtils.createFieldIdentityMatrix(BigFractionField.getInstance(), size);
  }

  private static FieldMatrix<BigFraction> rational(Matrix matrix, int width) {
    int m = matrix.rows();
    int n = matrix.columns();
    BigFraction[][] entries = new BigFraction[m * width][n * width];
    for (int i = 0; i < m * width; i++) {
      for (int j = 0; j < n * width; j++) {
        int block = i / m - j / n;
        double value =
            block == 0 ? matrix.real(i % m, j % n) : block * matrix.imaginary(i % m, j % n);
        entries[i][j] = value == 0 ? BigFraction.ZERO : new BigFraction(value);
      }
    }
    return MatrixUtils.createFieldMatrix(entries);
  }

  private static void round(FieldMatrix<BigFraction> exact, SimpleMatrix x, int width) {
    for (int i = 0; i < x.getNumRows(); i++) {
      for (int j = 0; j < x.getNumCols(); j++) {
        double imaginary = width == 1 ? 0 : nearest(exact.getEntry(x.getNumRows() + i, j));
        x.set(i, j, nearest(exact.getEntry(i, j)), imaginary);
      }
    }
  }

  private static double nearest(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }
}
