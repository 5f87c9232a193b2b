package org.coreep.bench.work;

import java.util.function.Function;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Scalar;
import org.coreep.internal.lapack.Supervisor;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.memory.Budget;

/** Goes between the public matrices and the engine's own layer over OpenBLAS. */
public final class Native {
  private Native() {}

  public static <T> T compute(Field field, Function<Scope, T> computation) {
    return compute(field, Supervisor.NONE, computation);
  }

  public static <T> T compute(Field field, Supervisor supervisor, Function<Scope, T> computation) {
    Budget budget = Budget.unlimited();
    try {
      return Scope.run(budget, scalar(field), supervisor, computation);
    } finally {
      budget.close();
    }
  }

  public static Dense load(Arena arena, Matrix matrix) {
    Dense dense = Dense.allocate(arena, scalar(matrix.field()), matrix.rows(), matrix.columns());
    dense.copyFrom(matrix.toColumnMajor());
    return dense;
  }

  /** ‖X − truth‖ / ‖truth‖ in the Frobenius norm. */
  public static double error(Matrix x, Matrix truth) {
    return compute(
        x.field(), scope -> scope.distance(load(scope.arena(), x), load(scope.arena(), truth)));
  }

  static Matrix store(Dense dense) {
    Field field = dense.scalar() == Scalar.REAL ? Field.REAL : Field.COMPLEX;
    return Matrix.ofColumnMajor(dense.rows(), dense.columns(), field, dense.toArray());
  }

  static Scalar scalar(Field field) {
    return field == Field.REAL ? Scalar.REAL : Scalar.COMPLEX;
  }
}
