package org.coreep.internal.dense;

import java.util.stream.IntStream;
import org.coreep.internal.lapack.Dense;

/** A P = Q R, with the diagonal of R in descending order of size. */
public final class PivotedQr {
  private final Dense factors;
  private final Dense tau;
  private final Permutation permutation;

  private PivotedQr(Scope scope, Dense a) {
    factors = scope.copy(a);
    tau = scope.allocate(Math.min(a.rows(), a.columns()), 1);
    permutation = new Permutation(scope.lapack().geqp3(factors, tau));
  }

  public static PivotedQr of(Scope scope, Dense a) {
    return new PivotedQr(scope, a);
  }

  public Permutation p() {
    return permutation;
  }

  /** How many entries of R's diagonal are above max(m, n)·eps times the first. */
  public int rank() {
    double[] diagonal =
        IntStream.range(0, tau.rows()).mapToDouble(i -> factors.magnitude(i, i)).toArray();
    return Svd.aboveRounding(diagonal, factors);
  }

  /** The first columns of Q. */
  public Dense q(Scope scope, int count) {
    Dense q = scope.copy(factors.columns(0, count));
    scope.lapack().ungqr(q, tau);
    return q;
  }

  /** The first rows of R. */
  public Dense r(Scope scope, int count) {
    return scope.upper(factors.rows(0, count));
  }
}
