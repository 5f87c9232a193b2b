package org.coreep;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Scalar;
import org.coreep.internal.staircase.Operand;
import org.coreep.internal.staircase.Pair;
import org.jspecify.annotations.Nullable;

/** A caller's matrices, checked in Java before any native call sees them. */
final class Input {
  /** A matrix with finite entries, and the largest absolute value of their parts. */
  private record Finite(Matrix matrix, double largest) {}

  private final Finite a;
  private final @Nullable Finite w;

  private Input(Finite a, @Nullable Finite w) {
    this.a = a;
    this.w = w;
  }

  static Input of(Matrix a) {
    if (a.rows() != a.columns()) {
      throw new IllegalArgumentException(
          "A is "
              + shape(a)
              + ", so it needs a "
              + weightShape(a)
              + " weight: only a square matrix does without");
    }
    return new Input(finite("A", a), null);
  }

  static Input of(Matrix a, Matrix w) {
    if (w.rows() != a.columns() || w.columns() != a.rows()) {
      boolean transposed = w.rows() == a.rows() && w.columns() == a.columns();
      throw new IllegalArgumentException(
          "A is "
              + shape(a)
              + ", so W must be "
              + weightShape(a)
              + ", but it is "
              + shape(w)
              + (transposed ? " and may need transposing" : ""));
    }
    Input input = new Input(finite("A", a), finite("W", w));
    // Promotion can make the result twice the size of A.
    Matrix.length(a.rows(), a.columns(), input.field());
    return input;
  }

  Field field() {
    boolean complex =
        a.matrix.field() == Field.COMPLEX || (w != null && w.matrix.field() == Field.COMPLEX);
    return complex ? Field.COMPLEX : Field.REAL;
  }

  /** Runs a computation on native copies, promoted to one field. */
  <T> T compute(BiFunction<Scope, Pair, T> computation) {
    return Scope.run(
        field() == Field.REAL ? Scalar.REAL : Scalar.COMPLEX,
        scope ->
            computation.apply(scope, new Pair(load(scope, a), w == null ? null : load(scope, w))));
  }

  private Operand load(Scope scope, Finite source) {
    Matrix matrix = source.matrix;
    Dense copy = scope.allocate(matrix.rows(), matrix.columns());
    if (matrix.field() == field()) {
      copy.copyFrom(matrix.data());
    } else {
      for (int j = 0; j < matrix.columns(); j++) {
        for (int i = 0; i < matrix.rows(); i++) {
          copy.setPart(2 * i, j, matrix.real(i, j));
          copy.setPart(2 * i + 1, j, 0);
        }
      }
    }
    return Operand.of(scope, copy, source.largest);
  }

  private static Finite finite(String name, Matrix matrix) {
    double[] data = matrix.data();
    double largest = Doubles.largestMagnitude(data);
    if (!Double.isFinite(largest)) {
      int at =
          IntStream.range(0, data.length)
              .filter(i -> !Double.isFinite(data[i]))
              .findFirst()
              .orElseThrow();
      int entry = at / matrix.field().width();
      throw new IllegalArgumentException(
          name
              + "["
              + entry % matrix.rows()
              + "]["
              + entry / matrix.rows()
              + "] is "
              + data[at]
              + ", but every entry must be finite");
    }
    return new Finite(matrix, largest);
  }

  private static String shape(Matrix matrix) {
    return matrix.rows() + "x" + matrix.columns();
  }

  private static String weightShape(Matrix a) {
    return a.columns() + "x" + a.rows();
  }
}
