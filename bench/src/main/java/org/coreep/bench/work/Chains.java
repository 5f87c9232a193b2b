package org.coreep.bench.work;

import org.coreep.Field;
import org.coreep.Matrix;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/**
 * A = U [T S; 0 N] U* without a weight, so that X = U₁ T⁻¹ U₁*. T has singular values between 1 and
 * 2, and N holds the zero eigenvalues in Jordan chains as long as the index.
 */
public record Chains(int order, Field field, int zeros, int index) implements Input {
  @Override
  public Shape shape() {
    return Shape.square(order);
  }

  @Override
  public Operands operands(long seed) {
    return Native.compute(field, scope -> plant(scope, new Planting(scope, seed)));
  }

  private Operands plant(Scope scope, Planting planting) {
    int t = order - zeros;
    Dense left = planting.orthonormal(t, t);
    Dense right = planting.orthonormal(t, t);
    Dense core = planting.spread(left, right, 2, 1, 1);
    Dense coupling = planting.noise(t, zeros, 1 / Math.sqrt(t));
    Dense blocks = scope.padded(scope.beside(core, coupling), order, order);
    for (int link = 1; link < zeros; link++) {
      if (link % index != 0) {
        blocks.setPart((t + link - 1) * scope.scalar().width(), t + link, 1);
      }
    }
    Dense u = planting.orthonormal(order, order);
    Matrix x = rotated(scope, u.columns(0, t), planting.spread(right, left, 2, 1, -1));
    return new Operands(rotated(scope, u, blocks), null, () -> x);
  }

  private static Matrix rotated(Scope scope, Dense u, Dense m) {
    return Native.store(scope.product(Op.PLAIN, scope.product(u, m), Op.ADJOINT, u));
  }

  @Override
  public String toString() {
    return shape() + " with " + zeros + " zero eigenvalues at index " + index;
  }
}
