package org.coreep.internal.formula;

import org.coreep.internal.dense.Powers;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;
import org.jspecify.annotations.Nullable;

/**
 * What the formulas are made of.
 *
 * @param w null for the identity, by which nothing is multiplied
 * @param l the power, at least the index
 * @param t the rank of the inverse, or the largest integer if it is not known
 */
public record Terms(Scope scope, Dense a, @Nullable Dense w, int l, int t) {
  Dense aw() {
    return w == null ? a : scope.product(a, w);
  }

  Dense wa() {
    return wTimes(a);
  }

  Dense wTimes(Dense b) {
    return w == null ? b : scope.product(w, b);
  }

  Dense wawTimes(Dense b) {
    return wTimes(product(a, wTimes(b)));
  }

  Dense product(Dense left, Dense right) {
    return scope.product(left, right);
  }

  /** M^l times a power of two that keeps it in range, and that cancels in every formula. */
  Dense power(Dense m) {
    return Powers.of(scope, Scaled.of(scope, m, scope.blas().amax(m)), l).matrix();
  }

  Svd svd(Dense m) {
    if (!Double.isFinite(scope.norm(m))) {
      throw new IllegalArgumentException(
          "the formula overflows double precision: use the default method");
    }
    return Svd.of(scope, m);
  }

  /** The usual cut, or the rank of the inverse if that keeps less. */
  int held(int rank) {
    return Math.min(rank, t);
  }

  /** M†. */
  Dense pinv(Dense m) {
    Svd svd = svd(m);
    return svd.pseudoInverse(scope, held(svd.rank()));
  }

  /** The terms for a square M without a weight, held to the same power and rank. */
  Terms of(Dense m) {
    return new Terms(scope, m, null, l, t);
  }

  /** G = A (WA)^l [(WA)^l]† of Theorem 2.6, which has the range and null space of the inverse. */
  Dense g() {
    Dense power = power(wa());
    return product(product(a, power), pinv(power));
  }

  /** U (V WAW U)⁻¹ V, the shape of Lemma 2.5. */
  Dense outer(Dense u, Dense v) {
    Solver middle = Qr.of(scope, product(v, wawTimes(u))).solver();
    return product(u, middle.solve(scope, v));
  }
}
