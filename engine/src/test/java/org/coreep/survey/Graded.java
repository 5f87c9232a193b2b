package org.coreep.survey;

import java.util.Random;
import org.coreep.Kind;
import org.coreep.Matrix;
import org.coreep.testing.Exact;

/** Sparse integer problems of up to 6 rows, with rows and columns scaled by up to 2^±40. */
final class Graded {
  private Graded() {}

  static Trial draw(Random random) {
    boolean weighted = random.nextBoolean();
    int rows = random.nextInt(2, 7);
    int columns = weighted ? random.nextInt(2, 7) : rows;
    int reach = 10 * random.nextInt(1, 5);
    Matrix a = scaled(random, rows, columns, reach);
    Matrix w = weighted ? scaled(random, columns, rows, reach) : null;
    return Trial.of(Exact.solve(a, w), Kind.CORE_EP, Trial.UNKNOWN);
  }

  private static Matrix scaled(Random random, int rows, int columns, int reach) {
    int[] ofRow = random.ints(rows, -reach, reach + 1).toArray();
    int[] ofColumn = random.ints(columns, -reach, reach + 1).toArray();
    double density = random.nextDouble(0.2, 0.6);
    double[][] entries = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        double entry = random.nextDouble() < density ? random.nextInt(-3, 4) : 0;
        entries[i][j] = Math.scalb(entry, ofRow[i] + ofColumn[j]);
      }
    }
    return Matrix.ofRows(entries);
  }
}
