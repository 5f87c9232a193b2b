package org.coreep.internal.staircase;

import java.util.Optional;
import java.util.function.Function;
import org.coreep.internal.dense.Lu;
import org.coreep.internal.dense.Permutation;
import org.coreep.internal.dense.PivotedQr;
import org.coreep.internal.dense.Qr;
import org.coreep.internal.dense.Scope;
import org.coreep.internal.dense.Solver;
import org.coreep.internal.lapack.Dense;
import org.coreep.internal.lapack.Op;

/**
 * A singular m×n matrix, made square and nonsingular by a border of its null spaces:
 *
 * <pre>K = [A, sZ; sN*, 0],   where s = ‖A‖, A N ≈ 0 and Z*A ≈ 0.</pre>
 *
 * <p>K* [x; c] = s [y; e] says that A* x + s N c = s y and Z* x = e. So c = 0 exactly when y is in
 * the range of A*, and x is then a preimage. The border need not be accurate, so the rank behind it
 * is only a guess from an LU: if too high, K is ill-conditioned, and if too low, y = 0 gives c ≠ 0.
 */
final class Bordered {
  /** A relative pivot up to this is guessed to be zero. */
  private static final double ZERO_PIVOT = 1e-9;

  /** A guessed null space must leave a relative residual below this. */
  private static final double ROUGHLY_NULL = 1e-8;

  /**
   * The backward error of an LU whose pivots did not grow, which rises about linearly with its
   * size.
   */
  private static final double HEALTHY = Twins.SHAKE / 2;

  private final Operand a;
  private final int rank;
  private final Dense k;
  private final Solver adjoint;
  private final double condition;
  private final double backwardError;

  private Bordered(Scope scope, Operand a, Dense z, Dense n) {
    this.a = a;
    Dense matrix = a.matrix();
    rank = matrix.rows() - z.columns();
    k = scope.padded(matrix, size(), size());
    scope.blas().axpy(a.norm(), z, k.view(0, matrix.columns(), z.rows(), z.columns()));
    scope.blas().axpy(a.norm(), scope.adjoint(n), k.view(matrix.rows(), 0, n.columns(), n.rows()));
    adjoint = Lu.inPlace(scope, scope.copy(k)).adjoint();
    try (Scope work = scope.nested()) {
      Dense probes = Probes.of(work, size());
      Dense x = adjoint.solve(work, probes);
      condition = a.norm() * Probes.norm(work, x);
      backwardError = work.norm(residual(work, probes, x)) / (a.norm() * work.norm(x));
    }
  }

  /** Empty unless the nonzero singular values of A are clearly above {@code cut}. */
  static Optional<Bordered> of(Scope scope, Operand a, double cut) {
    // The columns of most dense matrices are independent as they come, which spares the pivoted QR.
    return scope
        .attempt(
            attempt -> guess(attempt, a, cut, Permutation.identity(a.matrix().columns()), a::lu))
        .or(() -> scope.attempt(attempt -> afterPivoting(attempt, a, cut)));
  }

  private static Optional<Bordered> afterPivoting(Scope scope, Operand a, double cut) {
    Permutation columns = scope.briefly(work -> PivotedQr.of(work, a.matrix()).p());
    return guess(
        scope,
        a,
        cut,
        columns,
        work -> Lu.inPlace(work, columns.ofColumns(work, a.matrix(), Op.PLAIN)));
  }

  /** {@code elimination} factors A with its columns in the given order. */
  private static Optional<Bordered> guess(
      Scope scope, Operand a, double cut, Permutation columns, Function<Scope, Lu> elimination) {
    Dense z;
    Dense n;
    try (Scope work = scope.nested()) {
      Lu lu = elimination.apply(work);
      int rank = lu.leadingPivotsAbove(ZERO_PIVOT * a.norm());
      Dense nullSpace = columns.times(work, lu.nullSpace(work, rank));
      Dense sample = work.product(nullSpace, Probes.of(work, nullSpace.columns()));
      if (!(work.norm(work.product(a.matrix(), sample))
          <= ROUGHLY_NULL * a.norm() * work.norm(sample))) {
        return Optional.empty();
      }
      n = Qr.orthonormalised(scope, nullSpace);
      z = Qr.orthonormalised(scope, lu.leftNullSpace(work, rank));
    }
    return Optional.of(new Bordered(scope, a, z, n))
        .filter(
            found ->
                found.condition * cut < 1
                    && found.backwardError < HEALTHY * (1 + found.size() / 256.0));
  }

  Operand operand() {
    return a;
  }

  int rank() {
    return rank;
  }

  /** The rows of K. */
  int size() {
    return a.matrix().rows() + a.matrix().columns() - rank;
  }

  /** An estimate, on the high side, of ‖A‖‖A†‖. */
  double condition() {
    return condition;
  }

  /**
   * Overwrites [y; e] with [x; c]. The rounding of a large LU is as strong as the twins' noise, so
   * the first {@code refined} columns, which must be clearly better than theirs, get a step of
   * refinement.
   */
  void solveInPlace(Scope parent, Dense sides, int refined) {
    try (Scope scope = parent.nested()) {
      scope.blas().scal(a.norm(), sides);
      Dense given = scope.copy(sides.columns(0, refined));
      adjoint.solveInPlace(scope, sides);
      Dense x = sides.columns(0, refined);
      scope.blas().axpy(1, adjoint.solve(scope, residual(scope, given, x)), x);
    }
  }

  private Dense residual(Scope scope, Dense sides, Dense x) {
    return scope.difference(sides, scope.product(Op.ADJOINT, k, Op.PLAIN, x));
  }
}
