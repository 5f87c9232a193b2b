package org.coreep.bench.work;

import java.util.Arrays;
import org.coreep.Field;
import org.coreep.Matrix;

/**
 * Lets real code work on complex matrices, as [Re −Im; Im Re]. That form keeps products, adjoints
 * and every inverse. A real matrix is its own form.
 */
final class RealForm {
  private RealForm() {}

  static double[][] of(Matrix a) {
    if (a.field() == Field.REAL) {
      return a.toRows();
    }
    int m = a.rows();
    int n = a.columns();
    double[][] rows = new double[2 * m][2 * n];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] = a.real(i, j);
        rows[i][n + j] = -a.imaginary(i, j);
        rows[m + i][j] = a.imaginary(i, j);
        rows[m + i][n + j] = a.real(i, j);
      }
    }
    return rows;
  }

  static Matrix back(double[][] rows, Field field) {
    if (field == Field.REAL) {
      return Matrix.ofRows(rows);
    }
    int m = rows.length / 2;
    return Matrix.ofRows(leftHalf(rows, 0, m), leftHalf(rows, m, 2 * m));
  }

  private static double[][] leftHalf(double[][] rows, int from, int to) {
    return Arrays.stream(rows, from, to)
        .map(row -> Arrays.copyOf(row, row.length / 2))
        .toArray(double[][]::new);
  }
}
