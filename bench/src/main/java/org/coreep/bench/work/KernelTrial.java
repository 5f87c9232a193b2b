package org.coreep.bench.work;

import java.util.function.Function;
import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;
import org.coreep.internal.lapack.Supervisor;
import org.coreep.internal.memory.Arena;
import org.coreep.internal.memory.Budget;

/** One of the two operations in which the paper counts, on the engine's layer over OpenBLAS. */
final class KernelTrial implements Trial {
  /** As much freed memory as an engine keeps by default. */
  private static final long CACHE = 256L << 20;

  private final Budget budget = new Budget(Long.MAX_VALUE, CACHE, () -> {});
  private final Arena arena = new Arena(budget);
  private final Field field;
  private final Function<Scope, Dense> kernel;

  private KernelTrial(Field field, Function<Arena, Function<Scope, Dense>> loader) {
    this.field = field;
    this.kernel = loader.apply(arena);
  }

  static Trial gemm(Operands operands) {
    return new KernelTrial(
        operands.a().field(),
        arena -> {
          Dense a = Native.load(arena, operands.a());
          Dense w = Native.load(arena, operands.w());
          Dense product = Dense.allocate(arena, a.scalar(), a.rows(), a.rows());
          return scope -> {
            scope.blas().gemm(Op.PLAIN, a, Op.PLAIN, w, product);
            return product;
          };
        });
  }

  static Trial pinv(Matrix matrix) {
    return new KernelTrial(
        matrix.field(),
        arena -> {
          Dense a = Native.load(arena, matrix);
          return scope -> {
            Svd svd = Svd.of(scope, a);
            return svd.pseudoInverse(scope, svd.rank());
          };
        });
  }

  @Override
  public void run() {
    Scope.run(budget, Native.scalar(field), Supervisor.NONE, kernel);
  }

  @Override
  public void close() {
    arena.close();
    budget.close();
  }
}
