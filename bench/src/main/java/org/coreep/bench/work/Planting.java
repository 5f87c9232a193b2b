package org.coreep.bench.work;

import java.util.SplittableRandom;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/** Random factors, from which a problem is built together with its answer. */
final class Planting {
  private final Scope scope;
  private final SplittableRandom random;

  Planting(Scope scope, long seed) {
    this.scope = scope;
    this.random = new SplittableRandom(seed);
  }

  /** Each part is uniform between −size and size. */
  Dense noise(int rows, int columns, double size) {
    Dense noise = scope.allocate(rows, columns);
    noise.copyFrom(random.doubles((long) noise.parts() * columns, -size, size).toArray());
    return noise;
  }

  Dense orthonormal(int rows, int columns) {
    return Qr.orthonormalised(scope, noise(rows, columns, 1));
  }

  /** Q Σ^power, where Σ falls geometrically from 1 to 1 / condition. */
  Dense graded(Dense q, double condition, int power) {
    Dense scaled = scope.copy(q);
    for (int j = 1; j < q.columns(); j++) {
      double exponent = -power * j / (q.columns() - 1.0);
      scope.blas().scal(Math.pow(condition, exponent), scaled.columns(j, 1));
    }
    return scaled;
  }

  /** U Σ^power V*, where Σ falls evenly from {@code most} towards {@code least}. */
  Dense spread(Dense u, Dense v, double most, double least, int power) {
    Dense scaled = scope.copy(u);
    for (int j = 0; j < u.columns(); j++) {
      double value = most - (most - least) * j / u.columns();
      scope.blas().scal(Math.pow(value, power), scaled.columns(j, 1));
    }
    return scope.product(Op.PLAIN, scaled, Op.ADJOINT, v);
  }
}
