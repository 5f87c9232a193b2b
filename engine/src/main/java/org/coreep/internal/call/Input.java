package org.coreep.internal.call;

import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;

/**
 * Copies a caller's matrix into a computation: in the scope's scalar type, and with finite entries.
 * The running {@link Call} must be {@linkplain Call#reading reading} the matrix.
 */
public final class Input {
  private Input() {}

  /** The entries in the scope's own memory, which later changes by the caller do not reach. */
  public static Dense copy(Scope scope, String name, Storage matrix) {
    return load(scope, name, matrix, true);
  }

  /** The entries, which must not be changed: they may be the caller's own. */
  public static Dense load(Scope scope, String name, Storage matrix) {
    return load(scope, name, matrix, false);
  }

  public static Scaled scaled(Scope scope, String name, Storage matrix) {
    Dense dense = load(scope, name, matrix);
    return Scaled.of(scope, dense, scope.blas().amax(dense));
  }

  /** A complex matrix as the real [Re Im], so that a real inverse stays in real arithmetic. */
  public static Scaled sideBySide(Scope scope, String name, Storage matrix) {
    Dense dense = scope.allocate(matrix.rows(), Math.multiplyExact(2, matrix.columns()));
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = 0; i < matrix.rows(); i++) {
        dense.setPart(i, j, matrix.part(i, j, 0));
        dense.setPart(i, matrix.columns() + j, matrix.part(i, j, 1));
      }
    }
    requireFinite(scope, name, matrix, dense);
    return Scaled.inPlace(scope, dense, 0);
  }

  private static Dense load(Scope scope, String name, Storage matrix, boolean copy) {
    Dense dense =
        matrix.scalar() == scope.scalar() ? matrix.toDense(scope, copy) : toComplex(scope, matrix);
    requireFinite(scope, name, matrix, dense);
    return dense;
  }

  private static Dense toComplex(Scope scope, Storage real) {
    Dense dense = scope.zeros(real.rows(), real.columns());
    double[] column = new double[dense.isEmpty() ? 0 : real.rows()];
    for (int j = 0; j < real.columns() && column.length > 0; j++) {
      real.copyBlock(0, j, real.rows(), 1, column);
      for (int i = 0; i < column.length; i++) {
        dense.setPart(2 * i, j, column[i]);
      }
    }
    return dense;
  }

  /**
   * A finite norm proves all entries finite. An infinite one may only be an overflow of the sum.
   */
  private static void requireFinite(Scope scope, String name, Storage matrix, Dense loaded) {
    if (Double.isFinite(scope.norm(loaded))) {
      return;
    }
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = 0; i < matrix.rows(); i++) {
        for (int part = 0; part < matrix.scalar().width(); part++) {
          double value = matrix.part(i, j, part);
          if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(
                name + "[" + i + "][" + j + "] is " + value + ", but every entry must be finite");
          }
        }
      }
    }
  }
}
