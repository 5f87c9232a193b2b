package org.coreep.internal.dense;

import java.util.Arrays;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Lapack;
import org.coreep.internal.lapack.Op;

/** The singular values and the range of a finite matrix, which must stay unchanged meanwhile. */
public final class Svd {
  private final Dense a;
  private final Dense vAdjoint;
  private final double[] values;

  private Svd(Dense a, Dense vAdjoint, double[] values) {
    this.a = a;
    this.vAdjoint = vAdjoint;
    this.values = values;
  }

  public static Svd of(Scope scope, Dense a) {
    int count = Math.min(a.rows(), a.columns());
    Dense vAdjoint = scope.allocate(count, a.columns());
    try (Scope work = scope.nested()) {
      Dense u = work.allocate(a.rows(), count);
      Lapack lapack = work.lapack();
      double[] values =
          lapack
              .gesdd(work.copy(a), u, vAdjoint)
              .or(() -> lapack.gesvd(work.copy(a), u, vAdjoint))
              .orElseThrow(
                  () ->
                      new IllegalStateException("the SVD of a " + a + " matrix did not converge"));
      return new Svd(a, vAdjoint, values);
    }
  }

  /** The singular values in descending order, as multiples of {@code unit}. */
  public double[] values(double unit) {
    return Arrays.stream(values).map(value -> value / unit).toArray();
  }

  /**
   * An orthonormal basis of the range, given the rank: the Q of A V₁. LAPACK's own left vectors can
   * stray from the range by 50 eps, as it deflates at that level; A V₁ lies in it to a few eps.
   */
  public Dense range(Scope scope, int rank) {
    Dense image = scope.product(Op.PLAIN, a, Op.ADJOINT, vAdjoint.corner(rank, a.columns()));
    return Qr.of(scope, image).q().expandColumns(scope, scope.identity(rank));
  }
}
