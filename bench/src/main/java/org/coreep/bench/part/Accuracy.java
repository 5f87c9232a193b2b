package org.coreep.bench.part;

import org.coreep.Matrix;
import org.coreep.bench.work.Native;
import org.coreep.bench.work.Operands;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Svd;
import org.coreep.internal.lapack.Dense;

/**
 * The residuals of the paper's §6, in the 2-norm, and two things that it does not measure.
 *
 * @param r1 ‖XW(AW)^(k+1) − (AW)^k‖
 * @param r2 ‖AWXWX − X‖
 * @param r3 ‖(WAWX)* − WAWX‖
 * @param error the relative distance from the true inverse, in the Frobenius norm
 */
record Accuracy(double r1, double r2, double r3, double error, int rank) {
  static Accuracy of(Operands operands, int k, Matrix answer, Matrix truth) {
    double error = Native.error(answer, truth);
    return Native.compute(
        answer.field(),
        scope -> {
          Dense w = Native.load(scope.arena(), operands.w());
          Dense x = Native.load(scope.arena(), answer);
          Dense aw = scope.product(Native.load(scope.arena(), operands.a()), w);
          Dense power = scope.identity(aw.rows());
          for (int i = 0; i < k; i++) {
            power = scope.product(power, aw);
          }
          Dense xw = scope.product(x, w);
          Dense awx = scope.product(aw, x);
          Dense wawx = scope.product(w, awx);
          return new Accuracy(
              distance(scope, scope.product(xw, scope.product(power, aw)), power),
              distance(scope, scope.product(scope.product(aw, xw), x), x),
              distance(scope, scope.adjoint(wawx), wawx),
              error,
              Svd.rank(scope, x));
        });
  }

  private static double distance(Scope scope, Dense a, Dense b) {
    return Svd.norm(scope, scope.difference(a, b));
  }
}
