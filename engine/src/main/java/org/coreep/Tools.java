package org.coreep;

import java.util.List;
import java.util.function.Function;
import org.coreep.internal.dense.PivotedQr;
import org.coreep.internal.dense.Powers;
import org.coreep.internal.dense.Scaled;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;

/** The building blocks that are useful by themselves. None has an error estimate. */
final class Tools {
  private Tools() {}

  static Matrix product(Resources resources, Matrix a, Matrix b) {
    if (a.columns() != b.rows()) {
      throw new IllegalArgumentException(
          "a " + a.shape() + " matrix cannot multiply a " + b.shape() + " one");
    }
    return run(resources, List.of(a, b), out -> out.matrix(product(out.scope(), a, b)));
  }

  /** Scales only after an overflow, since scaling loses entries far below the largest. */
  private static Scaled product(Scope scope, Matrix a, Matrix b) {
    Dense plain = scope.product(Input.load(scope, "A", a), Input.load(scope, "B", b));
    return Double.isFinite(scope.norm(plain))
        ? new Scaled(plain, 0)
        : Input.scaled(scope, "A", a).times(scope, Input.scaled(scope, "B", b));
  }

  static Matrix power(Resources resources, Matrix a, int exponent) {
    if (a.rows() != a.columns() || exponent < 0) {
      throw new IllegalArgumentException(
          "a power needs a square matrix and an exponent of at least 0, not "
              + a.shape()
              + " and "
              + exponent);
    }
    return run(
        resources,
        List.of(a),
        out ->
            out.matrix(
                new Scaled(
                    Powers.unscaled(out.scope(), Input.load(out.scope(), "A", a), exponent), 0)));
  }

  static QrFactors pivotedQr(Resources resources, Matrix a) {
    int count = Math.min(a.rows(), a.columns());
    return run(
        resources,
        List.of(a),
        out -> {
          Scope scope = out.scope();
          Scaled scaled = Input.scaled(scope, "A", a);
          PivotedQr qr = PivotedQr.of(scope, scaled.matrix());
          return new QrFactors(
              out.matrix(new Scaled(qr.q(scope, count), 0)),
              out.matrix(new Scaled(qr.r(scope, count), scaled.exponent())),
              qr.p().order());
        });
  }

  private static <T> T run(Resources resources, List<Matrix> inputs, Function<Output, T> tool) {
    Field field = Field.common(inputs);
    return new Call(resources, Options.defaults())
        .reading(inputs)
        .run(field, scope -> tool.apply(new Output(scope, field, null, 0)));
  }
}
