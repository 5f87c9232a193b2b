package org.coreep;

import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.staircase.Operand;
import org.coreep.internal.staircase.Pair;

/**
 * A caller's matrices as native code sees them: in one field, and with finite entries. The call has
 * entered them, so they are read in ways that still work if another thread closes them.
 */
final class Input {
  private Input() {}

  static Pair pair(Scope scope, Problem problem) {
    return pair(scope, problem, false);
  }

  /** The pair in memory of the scope's own, which later changes by the caller do not reach. */
  static Pair copyOfPair(Scope scope, Problem problem) {
    return pair(scope, problem, true);
  }

  private static Pair pair(Scope scope, Problem problem, boolean copy) {
    Matrix w = problem.w();
    Dense a = load(scope, "A", problem.a(), copy);
    Operand weight = w == null ? null : Operand.of(scope, load(scope, "W", w, copy));
    return new Pair(Operand.of(scope, a), weight);
  }

  /** The entries, which must not be changed: they may be the caller's own. */
  static Dense load(Scope scope, String name, Matrix matrix) {
    return load(scope, name, matrix, false);
  }

  static Scaled scaled(Scope scope, String name, Matrix matrix) {
    Dense dense = load(scope, name, matrix);
    return Scaled.of(scope, dense, scope.blas().amax(dense));
  }

  /** A complex matrix as the real [Re Im], so that a real inverse stays in real arithmetic. */
  static Scaled sideBySide(Scope scope, String name, Matrix matrix) {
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

  private static Dense load(Scope scope, String name, Matrix matrix, boolean copy) {
    Dense dense;
    if (matrix.field().scalar() != scope.scalar()) {
      dense = promoted(scope, matrix);
    } else if (matrix instanceof NativeMatrix own) {
      dense = copy ? scope.copy(own.entries()) : own.entries();
    } else {
      dense = scope.allocate(matrix.rows(), matrix.columns());
      dense.copyFrom(((HeapMatrix) matrix).data());
    }
    requireFinite(scope, name, matrix, dense);
    return dense;
  }

  private static Dense promoted(Scope scope, Matrix real) {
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

  /** The norm finds out quickly whether a search is needed. It may also just have overflowed. */
  private static void requireFinite(Scope scope, String name, Matrix matrix, Dense loaded) {
    if (Double.isFinite(scope.norm(loaded))) {
      return;
    }
    for (int j = 0; j < matrix.columns(); j++) {
      for (int i = 0; i < matrix.rows(); i++) {
        for (int part = 0; part < matrix.field().width(); part++) {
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
