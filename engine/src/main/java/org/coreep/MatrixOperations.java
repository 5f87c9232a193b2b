package org.coreep;

import java.util.List;
import java.util.function.Function;
import org.coreep.internal.call.EngineContext;
import org.coreep.internal.call.Input;
import org.coreep.internal.dense.PivotedQr;
import org.coreep.internal.dense.Powers;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;

/** Products, powers and the pivoted QR decomposition. None has an error estimate. */
final class MatrixOperations {
  private MatrixOperations() {}

  static Matrix product(EngineContext context, Matrix a, Matrix b) {
    if (a.columns() != b.rows()) {
      throw new IllegalArgumentException(
          "a " + a.shape() + " matrix cannot multiply a " + b.shape() + " one");
    }
    return run(context, List.of(a, b), results -> results.matrix(product(results.scope(), a, b)));
  }

  /** Scales only after an overflow, since scaling loses entries far below the largest. */
  private static Scaled product(Scope scope, Matrix a, Matrix b) {
    Dense plain =
        scope.product(Input.load(scope, "A", a.storage()), Input.load(scope, "B", b.storage()));
    return Double.isFinite(scope.norm(plain))
        ? new Scaled(plain, 0)
        : Input.scaled(scope, "A", a.storage()).times(scope, Input.scaled(scope, "B", b.storage()));
  }

  static Matrix power(EngineContext context, Matrix a, int exponent) {
    if (a.rows() != a.columns() || exponent < 0) {
      throw new IllegalArgumentException(
          "a power needs a square matrix and an exponent of at least 0, not "
              + a.shape()
              + " and "
              + exponent);
    }
    return run(
        context,
        List.of(a),
        results ->
            results.matrix(
                new Scaled(
                    Powers.unscaled(
                        results.scope(), Input.load(results.scope(), "A", a.storage()), exponent),
                    0)));
  }

  static QrFactors pivotedQr(EngineContext context, Matrix a) {
    int count = Math.min(a.rows(), a.columns());
    return run(
        context,
        List.of(a),
        results -> {
          Scope scope = results.scope();
          Scaled scaled = Input.scaled(scope, "A", a.storage());
          PivotedQr qr = PivotedQr.of(scope, scaled.matrix());
          return new QrFactors(
              results.matrix(new Scaled(qr.q(scope, count), 0)),
              results.matrix(new Scaled(qr.r(scope, count), scaled.exponent())),
              qr.p().order());
        });
  }

  private static <T> T run(
      EngineContext context, List<Matrix> inputs, Function<ResultBuilder, T> operation) {
    Field field = Matrix.commonField(inputs);
    return new CallBuilder(context, Options.defaults())
        .reading(inputs)
        .build()
        .run(field.scalar(), scope -> operation.apply(new ResultBuilder(scope, field, null, 0)));
  }
}
