package org.coreep.bench.work;

import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.internal.lapack.Dense;

/**
 * A = U Σ V* and W = A*, so that X = U Σ⁻³ V*. Σ is close to I, so even the 1000th power of AW
 * keeps its rank. The powers of uniform input fall to rank 1, which makes their SVD cheaper and so
 * would hide what the power costs.
 */
public record Conditioned(Shape shape, Field field, int rank) implements Input {
  private static final double LEAST_VALUE = 0.995;

  public Conditioned(Shape shape, Field field) {
    this(shape, field, shape.least());
  }

  @Override
  public int index() {
    return rank == Math.max(shape.m(), shape.n()) ? 0 : 1;
  }

  @Override
  public Operands operands(long seed) {
    return Native.compute(
        field,
        scope -> {
          Planting planting = new Planting(scope, seed);
          Dense u = planting.orthonormal(shape.m(), rank);
          Dense v = planting.orthonormal(shape.n(), rank);
          Dense a = planting.spread(u, v, 1, LEAST_VALUE, 1);
          Matrix x = Native.store(planting.spread(u, v, 1, LEAST_VALUE, -3));
          return new Operands(Native.store(a), Native.store(scope.adjoint(a)), () -> x);
        });
  }

  @Override
  public String toString() {
    return shape + " of rank " + rank;
  }
}
