package org.coreep.bench.work;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.coreep.Matrix;
import org.coreep.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The matrices of one problem.
 *
 * @param weight null for the identity
 * @param truth its inverse, found with no method of the engine; it may be slow
 */
public record Operands(Matrix a, @Nullable Matrix weight, Supplier<Matrix> truth) {
  public Matrix w() {
    if (weight == null) {
      throw new IllegalStateException("this problem has no weight");
    }
    return weight;
  }

  /** The problem, with each matrix where {@code placement} puts it. */
  Problem problem(UnaryOperator<Matrix> placement) {
    return weight == null
        ? Problem.of(placement.apply(a))
        : Problem.of(placement.apply(a), placement.apply(weight));
  }
}
